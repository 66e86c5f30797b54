<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.reformulations">
		<reformulation id="mixing" name="%mixing.name" description="%mixing.description" exact="true" priority="100"
			class="org.caudal.reformulation.mixing.MixingReformulation"/>
		<reformulation id="big-m" name="%big-m.name" description="%big-m.description" exact="true" priority="80"
			class="org.caudal.reformulation.mixing.BigMReformulation"/>
	</extension>
</plugin>
