<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension-point id="pages" name="Study Pages" schema="schema/pages.exsd"/>
	<extension point="org.eclipse.ui.editors">
		<editor id="org.caudal.workbench.studyEditor" name="%editor.study" icon="icons/caudal.svg"
			class="org.caudal.workbench.editor.StudyEditor"/>
		<editor id="org.caudal.workbench.startPage" name="%editor.start" icon="icons/caudal.svg"
			class="org.caudal.workbench.start.StartPage"/>
	</extension>
	<extension point="org.eclipse.ui.views">
		<view id="org.caudal.workbench.views.outline" name="%view.outline" icon="icons/outline.svg"
			class="org.caudal.workbench.views.OutlineView"/>
		<view id="org.caudal.workbench.views.runs" name="%view.runs" icon="icons/results.svg"
			class="org.caudal.workbench.views.RunsView"/>
		<view id="org.caudal.workbench.views.properties" name="%view.properties" icon="icons/properties.svg"
			class="org.caudal.workbench.views.PropertiesView"/>
		<view id="org.caudal.workbench.views.problems" name="%view.problems" icon="icons/problems.svg"
			class="org.caudal.workbench.views.ProblemsView"/>
	</extension>
	<extension point="org.eclipse.ui.preferencePages">
		<page id="org.caudal.workbench.preferences" name="Caudal"
			class="org.caudal.workbench.preferences.CaudalPreferencePage"/>
	</extension>
	<extension point="org.eclipse.ui.commands">
		<command id="org.caudal.workbench.new" name="%command.new"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:NEW"/>
		<command id="org.caudal.workbench.open" name="%command.open"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:OPEN"/>
		<command id="org.caudal.workbench.openFolder" name="%command.openFolder"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:OPEN_FOLDER"/>
		<command id="org.caudal.workbench.start" name="%command.start"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:START"/>
		<command id="org.caudal.workbench.help" name="%command.help"
			defaultHandler="org.caudal.workbench.help.ManualHandler:HERE"/>
		<command id="org.caudal.workbench.manual" name="%command.manual"
			defaultHandler="org.caudal.workbench.help.ManualHandler"/>
		<command id="org.caudal.workbench.guide" name="%command.guide"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:GUIDE"/>
		<command id="org.caudal.workbench.install" name="%command.install"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:INSTALL"/>
		<command id="org.caudal.workbench.installed" name="%command.installed"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:INSTALLED"/>
		<command id="org.caudal.workbench.about" name="%command.about"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:ABOUT"/>
		<command id="org.caudal.workbench.solve" name="%command.solve"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:SOLVE"/>
		<command id="org.caudal.workbench.policy" name="%command.policy"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:POLICY"/>
		<command id="org.caudal.workbench.savePolicy" name="%command.savePolicy"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:SAVE_POLICY"/>
		<command id="org.caudal.workbench.loadPolicy" name="%command.loadPolicy"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:LOAD_POLICY"/>
		<command id="org.caudal.workbench.stop" name="%command.stop"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:STOP"/>
		<command id="org.caudal.workbench.savePlan" name="%command.savePlan"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:SAVE_PLAN"/>
		<command id="org.caudal.workbench.import" name="%command.import"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:IMPORT"/>
		<command id="org.caudal.workbench.years" name="%command.years"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:YEARS"/>
		<command id="org.caudal.workbench.join" name="%command.join"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:JOIN"/>
		<command id="org.caudal.workbench.exportResults" name="%command.exportResults"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_RESULTS"/>
		<command id="org.caudal.workbench.exportReport" name="%command.exportReport"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_REPORT"/>
		<command id="org.caudal.workbench.exportWorkbook" name="%command.exportWorkbook"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_WORKBOOK"/>
		<command id="org.caudal.workbench.exportFolder" name="%command.exportFolder"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_FOLDER"/>
		<command id="org.caudal.workbench.undo" name="%command.undo"
			defaultHandler="org.caudal.workbench.commands.UndoCommands:UNDO"/>
		<command id="org.caudal.workbench.redo" name="%command.redo"
			defaultHandler="org.caudal.workbench.commands.UndoCommands:REDO"/>
	</extension>
</plugin>
