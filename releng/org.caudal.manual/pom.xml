<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.manual</artifactId>
	<description>Turns the pages under docs into the manual that ships with the product.</description>

	<properties>
		<maven.compiler.release>17</maven.compiler.release>
		<maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
		<commonmark.version>0.27.0</commonmark.version>
	</properties>

	<dependencies>
		<dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version></dependency>
		<dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
		<dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version></dependency>
	</dependencies>

	<build>
		<sourceDirectory>src</sourceDirectory>
		<resources>
			<resource>
				<directory>src</directory>
				<excludes><exclude>**/*.java</exclude></excludes>
			</resource>
		</resources>
		<plugins>
			<plugin>
				<!-- With these, ./caudal makes the manual again after an edit, and needs no Maven for it. -->
				<artifactId>maven-dependency-plugin</artifactId>
				<executions>
					<execution>
						<goals>
							<goal>copy-dependencies</goal>
						</goals>
					</execution>
				</executions>
			</plugin>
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
							<mainClass>org.caudal.manual.MakeManual</mainClass>
							<arguments>
								<argument>${caudal.root}</argument>
								<argument>${project.build.directory}/manual</argument>
							</arguments>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
