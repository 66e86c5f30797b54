<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.bonferroni.feature" label="Bonferroni method" version="1.0.0.qualifier">
	<plugin id="com.example.bonferroni" version="0.0.0"/>
</feature>
