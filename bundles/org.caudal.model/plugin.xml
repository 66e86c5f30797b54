<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.eclipse.emf.ecore.generated_package">
		<package uri="http://caudal.org/study" class="org.caudal.model.CaudalPackage" genModel="model/caudal.genmodel"/>
	</extension>
	<extension point="org.eclipse.emf.ecore.extension_parser">
		<parser type="caudal" class="org.caudal.model.storage.StudyResource$Factory"/>
	</extension>
</plugin>
