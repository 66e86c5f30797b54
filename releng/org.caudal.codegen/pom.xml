<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.codegen</artifactId>
	<description>Runs EMF's generator. It comes first in the build, ahead of the model bundle.</description>

	<properties>
		<maven.compiler.release>17</maven.compiler.release>
		<maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
	</properties>

	<!-- EMF's poms give version ranges for these, so each is pinned. -->
	<dependencyManagement>
		<dependencies>
			<dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.34.100</version></dependency>
			<dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.23.100</version></dependency>
			<dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.14.500</version></dependency>
			<dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.44.0</version></dependency>
		</dependencies>
	</dependencyManagement>
	<dependencies>
		<dependency>
			<groupId>org.eclipse.emf</groupId>
			<artifactId>org.eclipse.emf.codegen.ecore</artifactId>
			<version>2.44.0</version>
			<exclusions>
				<exclusion><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.launching</artifactId></exclusion>
				<exclusion><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.debug.core</artifactId></exclusion>
			</exclusions>
		</dependency>
	</dependencies>

	<build>
		<sourceDirectory>src</sourceDirectory>
		<plugins>
			<plugin>
				<groupId>org.codehaus.mojo</groupId>
				<artifactId>exec-maven-plugin</artifactId>
				<version>3.6.2</version>
				<executions>
					<execution>
						<phase>process-classes</phase>
						<goals>
							<goal>java</goal>
						</goals>
						<configuration>
							<mainClass>org.caudal.codegen.GenerateModel</mainClass>
							<arguments>
								<argument>${caudal.root}/bundles/org.caudal.model</argument>
							</arguments>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
