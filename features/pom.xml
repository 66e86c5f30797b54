<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>..</relativePath>
	</parent>
	<artifactId>features</artifactId>
	<packaging>pom</packaging>

	<modules>
		<module>org.caudal.core.feature</module>
		<module>org.caudal.feature</module>
		<module>org.caudal.platform.feature</module>
		<module>org.caudal.scip.feature</module>
		<module>org.caudal.external.feature</module>
		<module>org.caudal.sdk.feature</module>
		<module>org.caudal.sirius.feature</module>
	</modules>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>target-platform-configuration</artifactId>
				<configuration>
					<!-- Features list the fragments of every platform, whichever one the build runs on. -->
					<environments>
						<environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
						<environment><os>linux</os><ws>gtk</ws><arch>aarch64</arch></environment>
						<environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
						<environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
						<environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
					</environments>
				</configuration>
			</plugin>
		</plugins>
	</build>
</project>
