<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.platform.feature" label="%name" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<plugin id="org.apache.batik.constants" version="0.0.0"/>
	<plugin id="org.apache.batik.i18n" version="0.0.0"/>
	<plugin id="org.apache.batik.util" version="0.0.0"/>
	<plugin id="org.apache.felix.scr" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.event" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
	<plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
	<plugin id="org.eclipse.swt.svg" version="0.0.0"/>
	<plugin id="org.caudal.thirdparty.gef" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.director" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.garbagecollector" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
	<plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
	<plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
	<plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
	<plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
	<plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
	<plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
	<plugin id="org.caudal.spanish.commands" version="0.0.0"/>
	<plugin id="org.caudal.spanish.gef" version="0.0.0"/>
	<plugin id="org.caudal.spanish.install" version="0.0.0"/>
	<plugin id="org.caudal.spanish.install.pages" version="0.0.0"/>
	<plugin id="org.caudal.spanish.install.progress" version="0.0.0"/>
	<plugin id="org.caudal.spanish.jface" version="0.0.0"/>
	<plugin id="org.caudal.spanish.tabs" version="0.0.0"/>
	<plugin id="org.caudal.spanish.trim" version="0.0.0"/>
	<plugin id="org.caudal.spanish.workbench" version="0.0.0"/>
</feature>
