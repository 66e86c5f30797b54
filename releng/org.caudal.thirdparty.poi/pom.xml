<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>org.caudal.thirdparty.poi</artifactId>
	<packaging>eclipse-plugin</packaging>
	<description>POI's jars find each other's resources by class loader, so they share one bundle.</description>

	<properties>
		<poi.version>5.5.1</poi.version>
	</properties>

	<build>
		<plugins>
			<plugin>
				<artifactId>maven-dependency-plugin</artifactId>
				<executions>
					<execution>
						<phase>initialize</phase>
						<goals>
							<goal>copy</goal>
						</goals>
						<configuration>
							<outputDirectory>${project.build.directory}/lib</outputDirectory>
							<stripVersion>true</stripVersion>
							<artifactItems>
								<item><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>${poi.version}</version></item>
								<item><groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>${poi.version}</version></item>
								<item><groupId>org.apache.poi</groupId><artifactId>poi-ooxml-lite</artifactId><version>${poi.version}</version></item>
								<item><groupId>org.apache.xmlbeans</groupId><artifactId>xmlbeans</artifactId><version>5.3.0</version></item>
								<item><groupId>org.apache.commons</groupId><artifactId>commons-collections4</artifactId><version>4.5.0</version></item>
								<item><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></item>
								<item><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-api</artifactId><version>2.24.3</version></item>
								<item><groupId>com.zaxxer</groupId><artifactId>SparseBitSet</artifactId><version>1.3</version></item>
							</artifactItems>
						</configuration>
					</execution>
				</executions>
			</plugin>
		</plugins>
	</build>
</project>
