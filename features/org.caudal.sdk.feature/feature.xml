<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.sdk.feature" label="Caudal contract tests" version="1.0.0.qualifier" provider-name="Caudal">
	<description>What a plug-in needs to be built and tested against this site alone. Planners do not need it.</description>
	<requires>
		<import plugin="org.caudal.solver.ojalgo"/>
		<import plugin="org.eclipse.equinox.launcher"/>
	</requires>
	<plugin id="org.caudal.optimization.contracts" version="0.0.0"/>
	<plugin id="junit-jupiter-engine" version="0.0.0"/>
	<plugin id="junit-jupiter-params" version="0.0.0"/>
</feature>
