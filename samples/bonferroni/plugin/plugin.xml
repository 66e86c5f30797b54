<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension point="org.caudal.optimization.reformulations">
		<reformulation id="bonferroni" name="Bonferroni" exact="false" class="com.example.bonferroni.Bonferroni"
			description="Shares the risk equally among the periods. Safe, but dearer than an exact method."/>
	</extension>
</plugin>
