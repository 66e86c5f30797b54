package org.caudal.model.storage;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.caudal.model.CaudalPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads XMI without ever reading another file or address, which EMF would do for entities, packages and proxies. */
final class SafeXmlLoad extends XMILoadImpl {
	SafeXmlLoad(XMLHelper helper) {
		super(helper);
	}

	static SAXParser parser(boolean namespaceAware) throws ParserConfigurationException, SAXException {
		SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
		factory.setNamespaceAware(namespaceAware);
		factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
		return factory.newSAXParser();
	}

	@Override
	protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
		return parser(false);
	}

	@Override
	protected DefaultHandler makeDefaultHandler() {
		return new SAXXMIHandler(resource, helper, options) {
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
