package org.caudal.model.storage;

import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;

import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Brings a saved study up to the present format, one version at a time, before EMF sees it.
 * <p>
 * To change the format, add a step to {@link #ALL}, which also raises the version, and keep a saved file of the new
 * version beside the others in {@code tests/cases}.
 *
 * @param steps the first takes version 1 to version 2, and so on
 */
public record Migrations(List<Step> steps) {
	/** Those of this version of Caudal. */
	public static final Migrations ALL = new Migrations(List.of(Step.ONLY_ADDS));

	/** Rewrites the XML of one version as that of the next. */
	@FunctionalInterface
	public interface Step {
		/** Leads to a version that only adds tables and columns, whose blanks mean what the older one did. */
		Step ONLY_ADDS = study -> {
		};

		/** Takes the root element, and changes it. */
		void apply(org.w3c.dom.Element study);
	}

	/** The version that the last step leads to. */
	public int latest() {
		return steps.size() + 1;
	}

	/** A document of some version, as one that reads as the latest. */
	public byte[] upgrade(byte[] document, int version) throws IOException {
		// Left as it is, a document opens faster, and a fault in it is given its own line.
		if (steps.subList(version - 1, steps.size()).stream().allMatch(step -> step == Step.ONLY_ADDS)) {
			return document;
		}
		try {
			DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
			factory.setFeature(SafeXmlLoad.NO_DOCTYPE, true);
			DocumentBuilder builder = factory.newDocumentBuilder();
			// Unlike the default, this one does not print.
			builder.setErrorHandler(new DefaultHandler());
			org.w3c.dom.Element study = builder.parse(new ByteArrayInputStream(document)).getDocumentElement();
			steps.subList(version - 1, steps.size()).forEach(step -> step.apply(study));
			study.setAttribute(STUDY__FORMAT_VERSION.getName(), Integer.toString(latest()));
			ByteArrayOutputStream upgraded = new ByteArrayOutputStream();
			TransformerFactory.newDefaultInstance().newTransformer().transform(new DOMSource(study),
					new StreamResult(upgraded));
			return upgraded.toByteArray();
		} catch (ParserConfigurationException | SAXException | TransformerException e) {
			throw new IOException(e);
		}
	}
}
