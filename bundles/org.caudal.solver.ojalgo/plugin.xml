<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.solvers">
		<solver id="ojalgo" name="%ojalgo.name" description="%ojalgo.description" priority="10"
			reportsProgress="true" keepsBestOnCancel="true" class="org.caudal.solver.ojalgo.OjAlgoSolver"/>
	</extension>
</plugin>
