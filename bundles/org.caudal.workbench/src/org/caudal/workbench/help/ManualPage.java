package org.caudal.workbench.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A page as the build wrote it.
 *
 * @param navigation the headings and links of the list beside it
 * @param text its content
 */
record ManualPage(List<Element> navigation, Element text) {
	static ManualPage read(Path file) throws IOException {
		try {
			DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
			factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
			DocumentBuilder builder = factory.newDocumentBuilder();
			// Without one, the parser prints what it also throws.
			builder.setErrorHandler(new DefaultHandler());
			Document page = builder.parse(file.toFile());
			if (page.getElementsByTagName("nav").item(0) instanceof Element list
					&& page.getElementsByTagName("main").item(0) instanceof Element text) {
				return new ManualPage(elements(list.getChildNodes()), text);
			}
			throw new IOException(file + " is no page of the manual");
		} catch (ParserConfigurationException | SAXException e) {
			throw new IOException(e);
		}
	}

	static List<Node> nodes(NodeList list) {
		return IntStream.range(0, list.getLength()).mapToObj(list::item).toList();
	}

	static List<Element> elements(NodeList list) {
		return nodes(list).stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
	}
}
