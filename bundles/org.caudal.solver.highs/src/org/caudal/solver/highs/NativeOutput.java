package org.caudal.solver.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/** HiGHS prints a few stray lines whatever its options say. On standard output they would spoil a command's JSON. */
final class NativeOutput {
	private NativeOutput() {
	}

	/** Sends what C code prints to standard error. Java writes to the descriptor itself, and is not affected. */
	static void divert() {
		if (Platform.isWindows()) {
			// Its C library has no variable to replace.
			return;
		}
		try {
			NativeLibrary process = NativeLibrary.getProcess();
			process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout").setPointer(0,
					process.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr").getPointer(0));
		} catch (UnsatisfiedLinkError e) {
			// An unusual C library: the stray lines are rare, and no reason to go without the solver.
		}
	}
}
