<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.solvers">
		<solver id="highs" name="%highs.name" description="%highs.description" priority="100"
			reportsProgress="true" keepsBestOnCancel="true" class="org.caudal.solver.highs.HighsSolver"/>
	</extension>
</plugin>
