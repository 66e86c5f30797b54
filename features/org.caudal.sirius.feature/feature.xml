<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.sirius.feature" label="Sirius editors" version="1.0.0.qualifier" provider-name="Caudal">
	<description>Diagrams and tables of a study in Sirius Desktop 7, which is fetched from its own update site.</description>
	<requires>
		<import feature="org.caudal.core.feature"/>
	</requires>
	<plugin id="org.caudal.sirius" version="0.0.0"/>
</feature>
