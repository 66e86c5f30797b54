<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
	<extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
	<extension-point id="reformulations" name="Reformulations" schema="schema/reformulations.exsd"/>
</plugin>
