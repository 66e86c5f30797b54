package org.eclipse.jface.util;

/** Stands in for a class that JFace has dropped and GEF 3.2 still calls. */
public final class Assert {
	private Assert() {
	}

	/** Fails on null. */
	public static void isNotNull(Object object) {
		isNotNull(object, "");
	}

	/** Fails on null. */
	public static void isNotNull(Object object, String message) {
		org.eclipse.core.runtime.Assert.isNotNull(object, message);
	}

	/** Fails unless the condition holds. */
	public static boolean isTrue(boolean condition) {
		return isTrue(condition, "");
	}

	/** Fails unless the condition holds. */
	public static boolean isTrue(boolean condition, String message) {
		return org.eclipse.core.runtime.Assert.isTrue(condition, message);
	}
}
