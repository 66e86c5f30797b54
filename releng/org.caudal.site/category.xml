<?xml version="1.0" encoding="UTF-8"?>
<site>
	<feature id="org.caudal.scip.feature">
		<category name="solvers"/>
	</feature>
	<feature id="org.caudal.external.feature">
		<category name="solvers"/>
	</feature>
	<category-def name="solvers" label="%solvers"/>
	<feature id="org.caudal.sirius.feature">
		<category name="editors"/>
	</feature>
	<category-def name="editors" label="%editors"/>
	<feature id="org.caudal.sdk.feature">
		<category name="authors"/>
	</feature>
	<category-def name="authors" label="%authors"/>
	<!-- Where Sirius and all that it needs come from; docs/sirius.md says what each has. They are disabled, or p2 would
		contact them in every install. Caudal reads them for a feature that lacks something. -->
	<repository-reference location="https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09" enabled="false"/>
	<repository-reference location="https://download.eclipse.org/acceleo/updates/releases/4.2/R202510230846"
		enabled="false"/>
	<repository-reference location="https://download.eclipse.org/releases/2025-12" enabled="false"/>
</site>
