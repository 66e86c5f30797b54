<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension id="workbench" point="org.eclipse.core.runtime.applications">
		<application>
			<run class="org.caudal.application.WorkbenchApplication"/>
		</application>
	</extension>
	<extension id="product" point="org.eclipse.core.runtime.products">
		<product application="org.caudal.cli.application" name="Caudal">
			<property name="appName" value="Caudal"/>
			<!-- WindowMemory keeps the layout. A saved model would bring back what is added at each start. -->
			<property name="persistState" value="false"/>
			<property name="preferenceCustomization" value="plugin_customization.ini"/>
		</product>
	</extension>
	<extension point="org.eclipse.ui.perspectives">
		<perspective id="org.caudal.application.perspective" name="%perspective" fixed="true"
			class="org.caudal.application.PlanningPerspective"/>
	</extension>
	<!-- The IDE's category, which secure storage complains of if it is missing. It is hidden with the platform's pages. -->
	<extension point="org.eclipse.ui.preferencePages">
		<page id="org.eclipse.ui.preferencePages.Workbench" name="General"
			class="org.caudal.workbench.preferences.CaudalPreferencePage"/>
	</extension>
	<extension point="org.eclipse.ui.commands">
		<command id="org.caudal.application.outline" name="%command.outline"
			defaultHandler="org.caudal.application.LayoutCommands:outline"/>
		<command id="org.caudal.application.properties" name="%command.properties"
			defaultHandler="org.caudal.application.LayoutCommands:properties"/>
		<command id="org.caudal.application.problems" name="%command.problems"
			defaultHandler="org.caudal.application.LayoutCommands:problems"/>
		<command id="org.caudal.application.runs" name="%command.runs"
			defaultHandler="org.caudal.application.LayoutCommands:runs"/>
		<command id="org.caudal.application.reset" name="%command.reset"
			defaultHandler="org.caudal.application.LayoutCommands:reset"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:org.eclipse.ui.main.menu">
			<menu id="file" label="%menu.file" mnemonic="%menu.file.mnemonic">
				<command commandId="org.caudal.workbench.new"/>
				<command commandId="org.caudal.workbench.open"/>
				<command commandId="org.caudal.workbench.openFolder"/>
				<menu id="recent" label="%menu.recent" mnemonic="%menu.recent.mnemonic">
					<dynamic id="recentFiles" class="org.caudal.application.RecentMenu"/>
				</menu>
				<separator name="editors" visible="true"/>
				<separator name="group1" visible="true"/>
				<command commandId="org.eclipse.ui.file.close" label="%command.close"/>
				<command commandId="org.eclipse.ui.file.save" label="%command.save"/>
				<command commandId="org.eclipse.ui.file.saveAs" label="%command.saveAs"/>
				<command commandId="org.caudal.workbench.savePlan"/>
				<command commandId="org.caudal.workbench.savePolicy"/>
				<command commandId="org.caudal.workbench.loadPolicy"/>
				<command commandId="org.caudal.workbench.import"/>
				<command commandId="org.caudal.workbench.years"/>
				<command commandId="org.caudal.workbench.join"/>
				<menu id="export" label="%menu.export" mnemonic="%menu.export.mnemonic">
					<command commandId="org.caudal.workbench.exportWorkbook"/>
					<command commandId="org.caudal.workbench.exportFolder"/>
					<command commandId="org.caudal.workbench.exportResults"/>
					<command commandId="org.caudal.workbench.exportReport"/>
				</menu>
				<separator name="group2" visible="true"/>
				<command commandId="org.eclipse.ui.file.exit" label="%command.exit"/>
			</menu>
			<menu id="edit" label="%menu.edit" mnemonic="%menu.edit.mnemonic">
				<command commandId="org.caudal.workbench.undo"/>
				<command commandId="org.caudal.workbench.redo"/>
				<separator name="group3" visible="true"/>
				<command commandId="org.eclipse.ui.edit.cut" label="%command.cut"/>
				<command commandId="org.eclipse.ui.edit.copy" label="%command.copy"/>
				<command commandId="org.eclipse.ui.edit.paste" label="%command.paste"/>
				<command commandId="org.eclipse.ui.edit.selectAll" label="%command.selectAll"/>
			</menu>
			<separator name="additions"/>
			<menu id="solve" label="%menu.solve" mnemonic="%menu.solve.mnemonic">
				<command commandId="org.caudal.workbench.solve"/>
				<command commandId="org.caudal.workbench.policy"/>
				<command commandId="org.caudal.workbench.stop"/>
				<separator name="solvers" visible="true"/>
			</menu>
			<menu id="caudalWindow" label="%menu.window" mnemonic="%menu.window.mnemonic">
				<command commandId="org.eclipse.ui.window.activateEditor" label="%command.study"/>
				<command commandId="org.caudal.application.outline"/>
				<command commandId="org.caudal.application.properties"/>
				<command commandId="org.caudal.application.problems"/>
				<command commandId="org.caudal.application.runs"/>
				<separator name="layout" visible="true"/>
				<command commandId="org.eclipse.ui.window.nextEditor" label="%command.nextStudy"/>
				<command commandId="org.eclipse.ui.window.maximizePart" label="%command.maximize"/>
				<command commandId="org.caudal.application.reset"/>
				<separator name="preferences" visible="true"/>
				<command commandId="org.eclipse.ui.window.preferences" label="%command.preferences">
					<parameter name="preferencePageId" value="org.caudal.workbench.preferences"/>
				</command>
			</menu>
			<!-- Not "help", into which p2 would put a second Install entry that does not know our site. -->
			<menu id="caudalHelp" label="%menu.help" mnemonic="%menu.help.mnemonic">
				<command commandId="org.caudal.workbench.help"/>
				<command commandId="org.caudal.workbench.manual"/>
				<command commandId="org.caudal.workbench.guide"/>
				<command commandId="org.caudal.workbench.start"/>
				<separator name="group4" visible="true"/>
				<command commandId="org.caudal.workbench.install"/>
				<command commandId="org.caudal.workbench.installed"/>
				<command commandId="org.caudal.workbench.about"/>
			</menu>
		</menuContribution>
		<menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
			<toolbar id="org.caudal.workbench.fileBar">
				<command commandId="org.caudal.workbench.new" icon="platform:/plugin/org.caudal.workbench/icons/new.svg"/>
				<command commandId="org.caudal.workbench.open" icon="platform:/plugin/org.caudal.workbench/icons/open.svg"/>
				<command commandId="org.eclipse.ui.file.save" label="%command.save" icon="platform:/plugin/org.caudal.workbench/icons/save.svg"/>
				<command commandId="org.caudal.workbench.undo" icon="platform:/plugin/org.caudal.workbench/icons/undo.svg"/>
				<command commandId="org.caudal.workbench.redo" icon="platform:/plugin/org.caudal.workbench/icons/redo.svg"/>
			</toolbar>
		</menuContribution>
	</extension>
	<!-- A scheme of its own, so that no key opens a part of Eclipse that a planner has no use for. -->
	<extension point="org.eclipse.ui.bindings">
		<scheme id="org.caudal.application.keys" name="Caudal"/>
		<key sequence="M1+N" commandId="org.caudal.workbench.new" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+O" commandId="org.caudal.workbench.open" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+Z" commandId="org.caudal.workbench.undo" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+Y" commandId="org.caudal.workbench.redo" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.caudal.application.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.caudal.application.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.caudal.application.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.caudal.application.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
		<key sequence="M1+M2+O" commandId="org.caudal.application.outline" schemeId="org.caudal.application.keys"/>
		<key sequence="M3+CR" commandId="org.caudal.application.properties" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+M2+M" commandId="org.caudal.application.problems" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+M2+R" commandId="org.caudal.application.runs" schemeId="org.caudal.application.keys"/>
		<key sequence="F12" commandId="org.eclipse.ui.window.activateEditor" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor" schemeId="org.caudal.application.keys"/>
		<key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.caudal.application.keys"/>
		<key sequence="F5" commandId="org.caudal.workbench.solve" schemeId="org.caudal.application.keys"/>
		<key sequence="F6" commandId="org.caudal.workbench.policy" schemeId="org.caudal.application.keys"/>
		<key sequence="M2+F5" commandId="org.caudal.workbench.stop" schemeId="org.caudal.application.keys"/>
		<key sequence="F1" commandId="org.caudal.workbench.help" schemeId="org.caudal.application.keys"
			contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
	</extension>
</plugin>
