<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.reformulations">
		<reformulation id="pattern" name="%pattern.name" description="%pattern.description" exact="true" priority="90"
			class="org.caudal.reformulation.pattern.PatternReformulation"/>
	</extension>
</plugin>
