<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.solvers">
		<solver id="cbc" name="%cbc.name" description="%cbc.description" priority="50"
			class="org.caudal.solver.external.CbcSolver"/>
		<solver id="glpk" name="%glpk.name" description="%glpk.description" priority="20"
			class="org.caudal.solver.external.GlpkSolver"/>
		<solver id="gurobi" name="%gurobi.name" description="%gurobi.description" priority="5"
			class="org.caudal.solver.external.GurobiSolver"/>
		<solver id="cplex" name="%cplex.name" description="%cplex.description" priority="4"
			class="org.caudal.solver.external.CplexSolver"/>
	</extension>
</plugin>
