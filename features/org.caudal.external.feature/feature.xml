<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.external.feature" label="%label" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<plugin id="org.caudal.solver.external" version="0.0.0"/>
	<plugin id="org.caudal.solver.external.ui" version="0.0.0"/>
</feature>
