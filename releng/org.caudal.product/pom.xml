<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.product</artifactId>
	<packaging>eclipse-repository</packaging>

	<build>
		<plugins>
			<plugin>
				<groupId>org.eclipse.tycho</groupId>
				<artifactId>tycho-p2-director-plugin</artifactId>
				<version>${tycho.version}</version>
				<executions>
					<execution>
						<goals>
							<goal>materialize-products</goal>
						</goals>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>

	<profiles>
		<profile>
			<!-- Without it, the product is made only for the platform that the build runs on. -->
			<id>archives</id>
			<build>
				<plugins>
					<plugin>
						<groupId>org.eclipse.tycho</groupId>
						<artifactId>target-platform-configuration</artifactId>
						<configuration>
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
		</profile>
	</profiles>
</project>
