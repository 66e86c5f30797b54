<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>features</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<!-- For its list of platforms. -->
		<relativePath>../../features</relativePath>
	</parent>
	<artifactId>org.caudal.site</artifactId>
	<packaging>eclipse-repository</packaging>
	<name>Caudal Update Site</name>

	<build>
		<finalName>caudal-site</finalName>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-p2-repository-plugin</artifactId>
				<version>${tycho.version}</version>
				<configuration>
					<includeAllDependencies>true</includeAllDependencies>
				</configuration>
			</plugin>
		</plugins>
	</build>
</project>
