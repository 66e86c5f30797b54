<?xml version="1.0" encoding="UTF-8"?>
<site>
	<feature id="com.example.bonferroni.feature">
		<category name="methods"/>
	</feature>
	<category-def name="methods" label="Methods"/>
</site>
