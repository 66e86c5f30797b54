package org.caudal.tests.language;

import java.util.Locale;

import org.junit.jupiter.api.function.ThrowingSupplier;

/** Runs some code as the product does in Spanish. */
final class Spanish {
	private Spanish() {
	}

	static <T> T get(ThrowingSupplier<T> code) throws Throwable {
		Locale before = Locale.getDefault();
		Locale.setDefault(Locale.forLanguageTag("es"));
		try {
			return code.get();
		} finally {
			Locale.setDefault(before);
		}
	}
}
