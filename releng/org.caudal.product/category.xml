<?xml version="1.0" encoding="UTF-8"?>
<site>
	<feature id="org.caudal.feature">
		<category name="caudal"/>
	</feature>
	<category-def name="caudal" label="Caudal"/>
</site>
