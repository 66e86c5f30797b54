<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
	"https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
	<property name="charset" value="UTF-8"/>
	<property name="tabWidth" value="4"/>
	<module name="NewlineAtEndOfFile"/>
	<module name="FileLength">
		<property name="max" value="350"/>
	</module>
	<module name="LineLength">
		<property name="max" value="120"/>
	</module>
	<module name="RegexpSingleline">
		<property name="format" value="\s+$"/>
		<property name="message" value="Trailing white space."/>
	</module>
	<module name="TreeWalker">
		<module name="AvoidStarImport"/>
		<module name="RedundantImport"/>
		<module name="UnusedImports"/>
		<module name="ConstantName"/>
		<module name="LocalVariableName"/>
		<module name="MemberName"/>
		<module name="MethodName"/>
		<module name="ParameterName"/>
		<module name="TypeName">
			<property name="format" value="^(?!I[A-Z][a-z])[A-Z][A-Za-z0-9]*(?&lt;!Impl|Manager|Util|Utils)$"/>
		</module>
		<module name="MissingJavadocType"/>
		<module name="InvalidJavadocPosition"/>
		<module name="MethodLength">
			<property name="max" value="50"/>
		</module>
		<module name="CyclomaticComplexity">
			<property name="max" value="15"/>
			<property name="switchBlockAsSingleDecisionPoint" value="true"/>
		</module>
		<module name="ParameterNumber">
			<property name="ignoreOverriddenMethods" value="true"/>
			</module>
		<!-- The signatures of a C library are not ours to choose. -->
		<module name="SuppressionXpathSingleFilter">
			<property name="files" value="HighsApi\.java"/>
			<property name="checks" value="ParameterNumber"/>
		</module>
		<module name="NeedBraces"/>
		<module name="LeftCurly"/>
		<module name="RightCurly"/>
		<module name="OneStatementPerLine"/>
		<module name="OneTopLevelClass"/>
		<module name="MultipleVariableDeclarations"/>
		<module name="ModifierOrder"/>
		<module name="RedundantModifier"/>
		<module name="EmptyCatchBlock"/>
		<module name="EqualsHashCode"/>
		<module name="FinalClass"/>
		<module name="HideUtilityClassConstructor"/>
		<module name="SimplifyBooleanExpression"/>
		<module name="SimplifyBooleanReturn"/>
		<module name="StringLiteralEquality"/>
		<module name="UnusedLocalVariable"/>
		<module name="UpperEll"/>
		<module name="TodoComment">
			<property name="format" value="TODO|FIXME"/>
		</module>
		<module name="RegexpSinglelineJava">
			<property name="format" value="printStackTrace\(\)|to(Lower|Upper)Case\(\)"/>
			<property name="message" value="Users never see a stack trace, and letter case never depends on the locale."/>
		</module>
	</module>
</module>
