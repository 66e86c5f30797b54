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
	<feature id="org.caudal.sirius.feature">
		<category name="editors"/>
	</feature>
	<category-def name="editors" label="Editors"/>
	<feature id="org.caudal.sdk.feature">
		<category name="authors"/>
	</feature>
	<category-def name="authors" label="Tools for plug-in authors"/>
<!-- Sirius, and the Eclipse release of the target platform for what Sirius needs: GMF, GEF and EMF Transaction. -->
	<repository-reference location="https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09" enabled="true"/>
	<repository-reference location="https://download.eclipse.org/releases/2025-12" enabled="true"/>
</site>
