<?xml version="1.0" encoding="UTF-8"?>
<!-- Build with Maven 3.9: mvn verify -Dcaudal.site=URL_OF_CAUDAL'S_UPDATE_SITE -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<groupId>com.example</groupId>
	<artifactId>bonferroni</artifactId>
	<version>1.0.0-SNAPSHOT</version>
	<packaging>pom</packaging>

	<properties>
		<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
	</properties>

	<modules>
		<module>plugin</module>
		<module>plugin.tests</module>
		<module>feature</module>
		<module>site</module>
	</modules>

	<repositories>
		<repository>
			<id>caudal</id>
			<layout>p2</layout>
			<url>${caudal.site}</url>
		</repository>
	</repositories>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-maven-plugin</artifactId>
				<version>4.0.13</version>
				<extensions>true</extensions>
			</plugin>
		</plugins>
	</build>
</project>
