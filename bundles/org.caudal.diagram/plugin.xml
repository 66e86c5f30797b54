<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.workbench.pages">
		<page class="org.caudal.diagram.DiagramPage:network"/>
		<page class="org.caudal.diagram.DiagramPage:basin"/>
	</extension>
</plugin>
