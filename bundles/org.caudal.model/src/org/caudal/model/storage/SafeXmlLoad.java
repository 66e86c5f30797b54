package org.caudal.model.storage;

import java.util.List;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.caudal.messages.Messages;
import org.caudal.model.CaudalPackage;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.TooLargeException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads XMI without ever reading another file or address, which EMF would do for entities, packages and proxies. */
final class SafeXmlLoad extends XMILoadImpl {
	static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
	/** Prices and demand at their longest, with room for all else. */
	private static final int MOST_OBJECTS = 3 * Limits.ROWS;

	SafeXmlLoad(XMLHelper helper) {
		super(helper);
	}

	static SAXParser parser(boolean namespaceAware) throws ParserConfigurationException, SAXException {
		SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
		factory.setNamespaceAware(namespaceAware);
		factory.setFeature(NO_DOCTYPE, true);
		return factory.newSAXParser();
	}

	@Override
	protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
		return parser(false);
	}

	@Override
	protected DefaultHandler makeDefaultHandler() {
		return new SAXXMIHandler(resource, helper, options) {
			private int count;

			@Override
			public void startElement(String namespace, String localName, String name, Attributes attributes)
					throws SAXException {
				if (++count > MOST_OBJECTS || getErrors().size() > 0) {
					throw new SAXException(
							getErrors().isEmpty() ? new TooLargeException(Messages.text("limit.objects", MOST_OBJECTS))
									: (Exception) getErrors().get(0));
				}
				super.startElement(namespace, localName, name, attributes);
			}

			private List<Resource.Diagnostic> getErrors() {
				return xmlResource.getErrors();
			}

			@Override
			protected EPackage getPackageForURI(String location) {
				return CaudalPackage.eNS_URI.equals(location) ? CaudalPackage.eINSTANCE : null;
			}

			@Override
			protected void handleProxy(InternalEObject proxy, String reference) {
				error(new UnresolvedReferenceException(reference, getLocation(), getLineNumber(), getColumnNumber()));
			}
		};
	}
}
