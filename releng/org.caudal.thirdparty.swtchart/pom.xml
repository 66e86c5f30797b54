<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.thirdparty.swtchart</artifactId>
	<packaging>eclipse-plugin</packaging>
	<description>SWTChart is published for Java 21 only, so its unchanged sources are compiled here for Java 17.</description>

	<properties>
		<caudal.failOnWarning>false</caudal.failOnWarning>
	</properties>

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
				<artifactId>maven-dependency-plugin</artifactId>
				<executions>
					<execution>
						<phase>generate-sources</phase>
						<goals>
							<goal>unpack</goal>
						</goals>
						<configuration>
							<artifactItems>
								<item>
									<groupId>org.eclipse.swtchart</groupId>
									<artifactId>org.eclipse.swtchart</artifactId>
									<version>1.1.0</version>
									<classifier>sources</classifier>
								</item>
							</artifactItems>
							<includes>org/**</includes>
							<outputDirectory>${project.build.directory}/sources</outputDirectory>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
