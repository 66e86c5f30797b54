package org.caudal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** The process's output. Files and pipes get UTF-8, whatever the locale; a terminal gets its own encoding. */
public enum StandardStream {
	/** For results. */
	OUT("stdout", FileDescriptor.out),
	/** For messages. */
	ERR("stderr", FileDescriptor.err);

	private static final int FILE_TYPE_BITS = 0xF000;
	private static final int CHARACTER_DEVICE = 0x2000;

	private final String systemName;
	private final FileDescriptor descriptor;

	StandardStream(String systemName, FileDescriptor descriptor) {
		this.systemName = systemName;
		this.descriptor = descriptor;
	}

	PrintWriter writer() {
		return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor),
				charset(System.getProperties(), this::isDevice)), true);
	}

	/**
	 * Java 17 sets {@code sun.stdout.encoding}, and only for a terminal. Since 19 there is always a
	 * {@code stdout.encoding}, which for a file or a pipe repeats {@code native.encoding}. On Windows a terminal's has
	 * another name; elsewhere it is the same, so the system is asked.
	 */
	public Charset charset(Properties system, BooleanSupplier isDevice) {
		String name = system.getProperty("sun." + systemName + ".encoding");
		if (name == null) {
			name = system.getProperty(systemName + ".encoding");
			if (name == null || name.equals(system.getProperty("native.encoding")) && !isDevice.getAsBoolean()) {
				return StandardCharsets.UTF_8;
			}
		}
		try {
			return Charset.forName(name);
		} catch (IllegalArgumentException unknown) {
			return StandardCharsets.UTF_8;
		}
	}

	private boolean isDevice() {
		try {
			return Files.getAttribute(Path.of("/dev", systemName), "unix:mode") instanceof Integer mode
					&& (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE;
		} catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
			return false;
		}
	}
}
