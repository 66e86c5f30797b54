package org.caudal.model.storage;

import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.io.ByteArrayInputStream;
import java.io.IOException;

import javax.xml.parsers.ParserConfigurationException;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The version of the {@code .caudal} format, which is read before anything else in a file is trusted. */
public final class FormatVersion {
	/** The version that is written, and the newest that can be read. */
	public static final int CURRENT = Migrations.ALL.latest();

	private FormatVersion() {
	}

	/** The version of a document that can be read. */
	static int of(byte[] document) throws StudyFormatException {
		String version = rootAttribute(document);
		if (version == null || !version.matches("[1-9]\\d{0,8}")) {
			throw new StudyFormatException(Messages.text("format.noVersion"));
		}
		if (Integer.parseInt(version) > CURRENT) {
			throw new StudyFormatException(Messages.text("format.newer", version, CURRENT));
		}
		return Integer.parseInt(version);
	}

	private static String rootAttribute(byte[] document) throws StudyFormatException {
		String[] version = new String[1];
		boolean[] isStudy = new boolean[1];
		DefaultHandler rootOnly = new DefaultHandler() {
			@Override
			public void startElement(String namespace, String name, String qualifiedName, Attributes attributes)
					throws SAXException {
				isStudy[0] = CaudalPackage.eNS_URI.equals(namespace)
						&& CaudalPackage.Literals.STUDY.getName().equals(name);
				version[0] = attributes.getValue(STUDY__FORMAT_VERSION.getName());
				throw new SAXException("The root is all that is needed");
			}
		};
		try {
			SafeXmlLoad.parser(true).parse(new ByteArrayInputStream(document), rootOnly);
		} catch (SAXException | IOException | ParserConfigurationException e) {
			if (!isStudy[0]) {
				throw new StudyFormatException(
						document.length == 0 ? Messages.text("format.empty") : Messages.text("format.foreign"));
			}
		}
		return version[0];
	}
}
