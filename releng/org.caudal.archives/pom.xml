<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.archives</artifactId>
	<description>Makes an archive of each product that was built. It comes after the product and the update site.</description>

	<properties>
		<maven.compiler.release>17</maven.compiler.release>
		<maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
		<caudal.withJava>false</caudal.withJava>
	</properties>

	<dependencies>
		<dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
		<dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version></dependency>
		<dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
		<dependency>
			<!-- Only for its copy of the standard licence texts, which many jars lack. -->
			<groupId>org.spdx</groupId>
			<artifactId>java-spdx-library</artifactId>
			<version>1.1.12</version>
			<exclusions>
				<exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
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
						<phase>package</phase>
						<goals>
							<goal>java</goal>
						</goals>
						<configuration>
							<mainClass>org.caudal.archives.MakeArchives</mainClass>
							<arguments>
								<argument>${caudal.root}</argument>
								<argument>${settings.localRepository}</argument>
								<argument>${project.version}</argument>
								<argument>${caudal.withJava}</argument>
							</arguments>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
