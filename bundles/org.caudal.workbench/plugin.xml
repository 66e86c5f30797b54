<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension id="application" point="org.eclipse.core.runtime.applications">
		<application>
			<run class="org.caudal.workbench.application.WorkbenchApplication"/>
		</application>
	</extension>
	<extension id="product" point="org.eclipse.core.runtime.products">
		<product application="org.caudal.cli.application" name="Caudal"/>
	</extension>
	<extension point="org.eclipse.ui.perspectives">
		<perspective id="org.caudal.workbench.perspective" name="Planning"
			class="org.caudal.workbench.application.PlanningPerspective"/>
	</extension>
	<extension point="org.eclipse.ui.editors">
		<editor id="org.caudal.workbench.studyEditor" name="Study" class="org.caudal.workbench.editor.StudyEditor"/>
	</extension>
</plugin>
