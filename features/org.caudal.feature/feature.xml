<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.feature" label="%name" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<includes id="org.caudal.core.feature" version="0.0.0"/>
	<plugin id="org.caudal.application" version="0.0.0"/>
	<plugin id="org.caudal.cli" version="0.0.0"/>
</feature>
