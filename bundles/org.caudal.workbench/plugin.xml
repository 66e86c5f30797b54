<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension-point id="pages" name="Study Pages" schema="schema/pages.exsd"/>
	<extension id="application" point="org.eclipse.core.runtime.applications">
		<application>
			<run class="org.caudal.workbench.application.WorkbenchApplication"/>
		</application>
	</extension>
	<extension id="product" point="org.eclipse.core.runtime.products">
		<product application="org.caudal.cli.application" name="Caudal">
			<property name="appName" value="Caudal"/>
			<!-- The layout is fixed, and a saved one would bring back what is added at each start. -->
			<property name="persistState" value="false"/>
			<property name="preferenceCustomization" value="plugin_customization.ini"/>
		</product>
	</extension>
	<extension point="org.eclipse.ui.perspectives">
		<perspective id="org.caudal.workbench.perspective" name="%perspective" fixed="true"
			class="org.caudal.workbench.application.PlanningPerspective"/>
	</extension>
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
	<extension point="org.eclipse.ui.commands">
		<command id="org.caudal.workbench.new" name="%command.new"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:NEW"/>
		<command id="org.caudal.workbench.open" name="%command.open"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:OPEN"/>
		<command id="org.caudal.workbench.openFolder" name="%command.openFolder"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:OPEN_FOLDER"/>
		<command id="org.caudal.workbench.start" name="%command.start"
			defaultHandler="org.caudal.workbench.commands.WindowCommands:START"/>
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
		<command id="org.caudal.workbench.stop" name="%command.stop"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:STOP"/>
		<command id="org.caudal.workbench.savePlan" name="%command.savePlan"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:SAVE_PLAN"/>
		<command id="org.caudal.workbench.exportResults" name="%command.exportResults"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_RESULTS"/>
		<command id="org.caudal.workbench.exportWorkbook" name="%command.exportWorkbook"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_WORKBOOK"/>
		<command id="org.caudal.workbench.exportFolder" name="%command.exportFolder"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:EXPORT_FOLDER"/>
		<command id="org.caudal.workbench.undo" name="%command.undo"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:UNDO"/>
		<command id="org.caudal.workbench.redo" name="%command.redo"
			defaultHandler="org.caudal.workbench.commands.StudyCommands:REDO"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.eclipse.ui.main.menu">
			<menu id="file" label="%menu.file" mnemonic="%menu.file.mnemonic">
				<command commandId="org.caudal.workbench.new" label="%command.new"/>
				<command commandId="org.caudal.workbench.open" label="%command.open"/>
				<command commandId="org.caudal.workbench.openFolder" label="%command.openFolder"/>
				<menu id="recent" label="%menu.recent" mnemonic="%menu.recent.mnemonic">
					<dynamic id="recentFiles" class="org.caudal.workbench.commands.RecentMenu"/>
				</menu>
				<separator name="group1" visible="true"/>
				<command commandId="org.eclipse.ui.file.close" label="%command.close"/>
				<command commandId="org.eclipse.ui.file.save" label="%command.save"/>
				<command commandId="org.eclipse.ui.file.saveAs" label="%command.saveAs"/>
				<command commandId="org.caudal.workbench.savePlan" label="%command.savePlan"/>
				<menu id="export" label="%menu.export" mnemonic="%menu.export.mnemonic">
					<command commandId="org.caudal.workbench.exportWorkbook" label="%command.exportWorkbook"/>
					<command commandId="org.caudal.workbench.exportFolder" label="%command.exportFolder"/>
					<command commandId="org.caudal.workbench.exportResults" label="%command.exportResults"/>
				</menu>
				<separator name="group2" visible="true"/>
				<command commandId="org.eclipse.ui.file.exit" label="%command.exit"/>
			</menu>
			<menu id="edit" label="%menu.edit" mnemonic="%menu.edit.mnemonic">
				<command commandId="org.caudal.workbench.undo" label="%command.undo"/>
				<command commandId="org.caudal.workbench.redo" label="%command.redo"/>
				<separator name="group3" visible="true"/>
				<command commandId="org.eclipse.ui.edit.cut" label="%command.cut"/>
				<command commandId="org.eclipse.ui.edit.copy" label="%command.copy"/>
				<command commandId="org.eclipse.ui.edit.paste" label="%command.paste"/>
				<command commandId="org.eclipse.ui.edit.selectAll" label="%command.selectAll"/>
			</menu>
			<menu id="solve" label="%menu.solve" mnemonic="%menu.solve.mnemonic">
				<command commandId="org.caudal.workbench.solve" label="%command.solve"/>
				<command commandId="org.caudal.workbench.stop" label="%command.stop"/>
				<separator name="solvers" visible="true"/>
			</menu>
			<!-- Not "help", into which p2 would put a second Install entry that does not know our site. -->
			<menu id="caudalHelp" label="%menu.help" mnemonic="%menu.help.mnemonic">
				<command commandId="org.caudal.workbench.guide" label="%command.guide"/>
				<command commandId="org.caudal.workbench.start" label="%command.start"/>
				<separator name="group4" visible="true"/>
				<command commandId="org.caudal.workbench.install" label="%command.install"/>
				<command commandId="org.caudal.workbench.installed" label="%command.installed"/>
				<command commandId="org.caudal.workbench.about" label="%command.about"/>
			</menu>
		</menuContribution>
		<menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
			<toolbar id="org.caudal.workbench.fileBar">
				<command commandId="org.caudal.workbench.new" label="%command.new" icon="icons/new.svg"/>
				<command commandId="org.caudal.workbench.open" label="%command.open" icon="icons/open.svg"/>
				<command commandId="org.eclipse.ui.file.save" label="%command.save" icon="icons/save.svg"/>
				<command commandId="org.caudal.workbench.undo" label="%command.undo" icon="icons/undo.svg"/>
				<command commandId="org.caudal.workbench.redo" label="%command.redo" icon="icons/redo.svg"/>
			</toolbar>
		</menuContribution>
	</extension>
	<!-- A scheme of its own, so that no key opens a part of Eclipse that a planner has no use for. -->
	<extension point="org.eclipse.ui.bindings">
		<scheme id="org.caudal.workbench.keys" name="Caudal"/>
		<key sequence="M1+N" commandId="org.caudal.workbench.new" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+O" commandId="org.caudal.workbench.open" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+Z" commandId="org.caudal.workbench.undo" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+Y" commandId="org.caudal.workbench.redo" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.caudal.workbench.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.caudal.workbench.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.caudal.workbench.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.caudal.workbench.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="F5" commandId="org.caudal.workbench.solve" schemeId="org.caudal.workbench.keys"/>
		<key sequence="M2+F5" commandId="org.caudal.workbench.stop" schemeId="org.caudal.workbench.keys"/>
		<key sequence="F1" commandId="org.caudal.workbench.guide" schemeId="org.caudal.workbench.keys"/>
	</extension>
</plugin>
