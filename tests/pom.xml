<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>..</relativePath>
	</parent>
	<artifactId>tests</artifactId>
	<packaging>pom</packaging>

	<properties>
		<!-- Tests reach into internal packages, which the compiler warns of. -->
		<caudal.failOnWarning>false</caudal.failOnWarning>
		<caudal.rewrite>false</caudal.rewrite>
	</properties>

	<modules>
		<module>org.caudal.tests</module>
		<module>org.caudal.workbench.tests</module>
	</modules>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-compiler-plugin</artifactId>
				<configuration>
					<showWarnings>false</showWarnings>
					<compilerArgs combine.self="override"/>
				</configuration>
			</plugin>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>target-platform-configuration</artifactId>
				<configuration>
					<dependency-resolution>
						<extraRequirements>
							<requirement><type>eclipse-feature</type><id>org.caudal.feature</id><versionRange>0.0.0</versionRange></requirement>
							<requirement><type>eclipse-feature</type><id>org.caudal.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
						<requirement><type>eclipse-feature</type><id>org.caudal.scip.feature</id><versionRange>0.0.0</versionRange></requirement>
							<requirement><type>eclipse-feature</type><id>org.caudal.external.feature</id><versionRange>0.0.0</versionRange></requirement>
						</extraRequirements>
					</dependency-resolution>
				</configuration>
			</plugin>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-surefire-plugin</artifactId>
				<version>${tycho.version}</version>
				<configuration>
					<forkedProcessTimeoutInSeconds>1500</forkedProcessTimeoutInSeconds>
					<trimStackTrace>false</trimStackTrace>
					<product>org.caudal.application.product</product>
					<bundleStartLevel>
						<bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
						<bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
					</bundleStartLevel>
					<environmentVariables>
						<CAUDAL_HOME>${project.build.directory}/home</CAUDAL_HOME>
						<!-- In the C locale Java cannot name files with accents. -->
						<LC_ALL>C.UTF-8</LC_ALL>
						<CAUDAL_LANG>en</CAUDAL_LANG>
					</environmentVariables>
					<systemProperties>
						<osgi.nl>en</osgi.nl>
						<user.language.format>en</user.language.format>
						<user.country.format>US</user.country.format>
						<caudal.root>${caudal.root}</caudal.root>
						<caudal.rewrite>${caudal.rewrite}</caudal.rewrite>
						<caudal.maven>${maven.home}/bin/mvn</caudal.maven>
						<caudal.mavenRepository>${settings.localRepository}</caudal.mavenRepository>
						<caudal.manual>${caudal.root}/releng/org.caudal.manual/target/manual</caudal.manual>
						<caudal.examples>${caudal.root}/examples</caudal.examples>
					</systemProperties>
				</configuration>
			</plugin>
		</plugins>
	</build>
</project>
