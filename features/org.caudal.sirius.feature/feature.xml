<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.sirius.feature" label="%label" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<requires>
		<import feature="org.caudal.core.feature"/>
	</requires>
	<plugin id="org.caudal.sirius" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.actions" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.diagram" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.menus" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.palette" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.table" version="0.0.0"/>
	<plugin id="org.caudal.spanish.sirius.views" version="0.0.0"/>
</feature>
