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
	<feature id="org.caudal.sdk.feature">
		<category name="authors"/>
	</feature>
	<category-def name="authors" label="Tools for plug-in authors"/>
</site>
