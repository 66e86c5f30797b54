package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;

import org.caudal.cli.StandardStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The encoding of standard output, from the properties that each Java sets. */
class StandardStreamTest {
	@ParameterizedTest(name = "{0}")
	@CsvSource(delimiter = '|', textBlock = """
			Java 17, a terminal|sun.stdout.encoding=cp850;native.encoding=Cp1252|false|IBM850
			Java 17, a pipe|native.encoding=Cp1252;sun.stderr.encoding=cp850|false|UTF-8
			Java 25, a Windows terminal|stdout.encoding=cp850;native.encoding=Cp1252|false|IBM850
			Java 25, a Windows pipe|stdout.encoding=Cp1252;native.encoding=Cp1252|false|UTF-8
			Java 25, a Unix terminal|stdout.encoding=ISO-8859-1;native.encoding=ISO-8859-1|true|ISO-8859-1
			Java 25, a Unix pipe|stdout.encoding=ISO-8859-1;native.encoding=ISO-8859-1|false|UTF-8
			an unknown name|stdout.encoding=no such thing|true|UTF-8
			""")
	void isTheTerminalsOrElseUtf8(String situation, String properties, boolean device, Charset expected)
			throws IOException {
		Properties system = new Properties();
		system.load(new StringReader(properties.replace(';', '\n')));
		assertEquals(expected, StandardStream.OUT.charset(system, () -> device));
	}
}
