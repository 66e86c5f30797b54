<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.reformulations">
		<reformulation id="classical" name="%classical.name" description="%classical.description" exact="false" priority="70"
			class="org.caudal.reformulation.classical.ClassicalReformulation"/>
		<reformulation id="classical-joint" name="%classical-joint.name" description="%classical-joint.description"
			exact="false" priority="60" class="org.caudal.reformulation.classical.JointReformulation"/>
		<reformulation id="mean" name="%mean.name" description="%mean.description" exact="false" priority="50"
			class="org.caudal.reformulation.classical.MeanReformulation"/>
	</extension>
</plugin>
