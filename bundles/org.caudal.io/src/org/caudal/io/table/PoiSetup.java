package org.caudal.io.table;

/** What must be settled before Apache POI is first used. */
final class PoiSetup {
	private PoiSetup() {
	}

	/** With no logging library, Log4j's interface would complain on the console. */
	static void silenceLogging() {
		System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
		System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
	}
}
