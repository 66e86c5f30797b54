<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.solvers">
		<solver id="scip" name="%scip.name" description="%scip.description" priority="80" keepsBestOnCancel="true"
			class="org.caudal.solver.scip.ScipSolver"/>
	</extension>
</plugin>
