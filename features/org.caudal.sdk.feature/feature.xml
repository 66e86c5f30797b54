<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.sdk.feature" label="%label" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<requires>
		<import plugin="org.caudal.solver.ojalgo"/>
		<import plugin="org.eclipse.equinox.launcher"/>
	</requires>
	<plugin id="org.caudal.optimization.contracts" version="0.0.0"/>
	<plugin id="junit-jupiter-engine" version="0.0.0"/>
	<plugin id="junit-jupiter-params" version="0.0.0"/>
</feature>
