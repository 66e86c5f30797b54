package org.caudal.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

import org.caudal.io.FileException;
import org.caudal.io.Replaceable;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;
import org.caudal.optimization.Program;
import org.caudal.optimization.Sense;
import org.caudal.optimization.text.LpFormat;
import org.caudal.optimization.text.MpsFormat;
import org.caudal.planning.PlanningException;
import org.caudal.planning.solving.Planner;

/** Writes a study's program as an {@code .mps} or {@code .lp} file, which for a year of hours can take minutes. */
final class ModelExport {
	private static final long BYTES_PER_MB = 1_000_000;

	private final Commands commands;
	private final Path target;
	private final boolean mps;
	private final AtomicLong bytes = new AtomicLong();

	ModelExport(Commands commands, Path target, boolean mps) {
		this.commands = commands;
		this.target = target;
		this.mps = mps;
	}

	void write(Planner planner) throws FileException, PlanningException {
		Replaceable.require(target, file -> Replaceable.beginsWith(file, mps ? "NAME caudal " : "imize\n objective:"));
		try (Ticker ticker = new Ticker(commands.err(),
				seconds -> Messages.text("export.building", seconds))) {
			Program program = planner.program();
			ticker.show(seconds -> Messages.text("export.writing", seconds, bytes.get() / BYTES_PER_MB,
					program.variables().size(), program.rows().size()));
			// From here there is a draft, which Ctrl-C must not leave behind.
			commands.interruption().listen();
			AtomicFile.write(target,
					out -> write(program, watched(new OutputStreamWriter(out, StandardCharsets.US_ASCII))));
			if (mps && program.sense() == Sense.MAXIMIZE) {
				commands.err().println(Messages.text("mps.negated"));
			}
		} catch (IOException e) {
			throw FileException.writing(target, e);
		}
	}

	private void write(Program program, Writer text) throws IOException {
		if (mps) {
			MpsFormat.write(program, text);
		} else {
			LpFormat.write(program, text);
		}
		text.flush();
	}

	private Writer watched(Writer file) {
		return new FilterWriter(file) {
			@Override
			public void write(String text, int offset, int length) throws IOException {
				if (commands.interruption().isRequested()) {
					throw new CancellationException();
				}
				super.write(text, offset, length);
				bytes.addAndGet(length);
			}
		};
	}
}
