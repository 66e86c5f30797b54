<?xml version="1.0" encoding="UTF-8"?>
<site>
	<feature id="org.caudal.scip.feature">
		<category name="solvers"/>
	</feature>
	<feature id="org.caudal.external.feature">
		<category name="solvers"/>
	</feature>
	<category-def name="solvers" label="Solvers">
		<description>More solvers for Caudal.</description>
	</category-def>
	<!-- What a plug-in needs to be built and tested against this site alone. Install New Software does not list it. -->
	<bundle id="org.caudal.optimization.contracts"/>
	<bundle id="org.caudal.solver.ojalgo"/>
	<bundle id="junit-jupiter-engine"/>
	<bundle id="junit-jupiter-params"/>
	<bundle id="org.eclipse.equinox.launcher"/>
</site>
