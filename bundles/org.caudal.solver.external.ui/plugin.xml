<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.ui.commands">
		<command id="org.caudal.solver.external.ui.programs" name="%command.programs"
			defaultHandler="org.caudal.solver.external.ui.SolverProgramsHandler"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:solve?after=solvers">
			<command commandId="org.caudal.solver.external.ui.programs"/>
		</menuContribution>
	</extension>
</plugin>
