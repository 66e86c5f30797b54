<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.sirius.componentization">
		<component id="org.caudal.sirius" name="Caudal" class="org.caudal.sirius.ViewpointActivator"/>
	</extension>
	<extension point="org.eclipse.core.runtime.adapters">
		<factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
			class="org.caudal.sirius.SessionAdapterFactory">
			<adapter type="org.caudal.workbench.session.StudySession"/>
		</factory>
	</extension>
	<extension point="org.eclipse.eef.properties.ui.eefTabDescriptorFilter">
		<descriptor id="org.caudal.sirius.rawTabs" label="%rawTabs.label" description="%rawTabs.description"
			class="org.caudal.sirius.RawTabs"/>
	</extension>
	<extension point="org.eclipse.sirius.common.ui.savedialogextension">
		<saveExtensionDescription class="org.caudal.sirius.SaveQuestion"/>
	</extension>
	<extension point="org.eclipse.ui.editors">
		<editor id="org.caudal.sirius.tables" name="%editor.tables" class="org.caudal.sirius.TablesEditor"
			icon="platform:/plugin/org.caudal.workbench/icons/caudal.svg"/>
	</extension>
	<extension point="org.eclipse.ui.perspectiveExtensions">
		<perspectiveExtension targetID="org.caudal.application.perspective">
			<view id="org.eclipse.ui.views.PropertySheet" relative="org.caudal.workbench.views.problems"
				relationship="stack" visible="false"/>
		</perspectiveExtension>
	</extension>
	<extension point="org.eclipse.ui.commands">
		<command id="org.caudal.sirius.open" name="%command.open" defaultHandler="org.caudal.sirius.OpenHandler"/>
		<command id="org.caudal.sirius.leave" name="%command.leave" defaultHandler="org.caudal.sirius.LeaveHandler"/>
	</extension>
	<extension point="org.eclipse.ui.menus">
		<menuContribution locationURI="menu:file?after=editors">
			<command commandId="org.caudal.sirius.open"/>
			<command commandId="org.caudal.sirius.leave">
				<visibleWhen>
					<with variable="activeEditor">
						<or>
							<instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
							<instanceof value="org.caudal.sirius.TablesEditor"/>
						</or>
					</with>
				</visibleWhen>
			</command>
		</menuContribution>
		<menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
			<command commandId="org.caudal.sirius.open">
				<visibleWhen>
					<with variable="activeMenuSelection">
						<count value="1"/>
						<iterate>
							<instanceof value="org.eclipse.core.resources.IFile"/>
							<test property="org.eclipse.core.resources.extension" value="caudal"/>
						</iterate>
					</with>
				</visibleWhen>
			</command>
		</menuContribution>
	</extension>
</plugin>
