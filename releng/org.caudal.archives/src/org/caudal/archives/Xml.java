package org.caudal.archives;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads POMs and the target platform. */
final class Xml {
	private Xml() {
	}

	static Element read(Path file) throws IOException {
		try {
			DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
			factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
			return factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
		} catch (ParserConfigurationException | SAXException e) {
			throw new IOException(file + " cannot be read", e);
		}
	}

	static List<Element> descendants(Element parent, String tag) {
		return elements(parent.getElementsByTagName(tag)).toList();
	}

	static List<Element> children(Element parent, String tag) {
		return elements(parent.getChildNodes()).filter(child -> child.getTagName().equals(tag)).toList();
	}

	/** The text of a child, or an empty string. A Maven property is replaced by the value that the same file gives. */
	static String text(Element parent, String tag) {
		String text = children(parent, tag).stream().findFirst().map(Element::getTextContent).orElse("").strip();
		return text.startsWith("${") ? descendants(parent.getOwnerDocument().getDocumentElement(),
				text.substring(2, text.length() - 1)).stream().findFirst().map(Element::getTextContent).orElse(text)
				: text;
	}

	private static Stream<Element> elements(NodeList nodes) {
		return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).filter(Element.class::isInstance)
				.map(Element.class::cast);
	}
}
