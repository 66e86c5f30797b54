<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
	<modelVersion>4.0.0</modelVersion>
	<parent>
		<groupId>org.caudal</groupId>
		<artifactId>caudal</artifactId>
		<version>1.0.0-SNAPSHOT</version>
		<relativePath>../..</relativePath>
	</parent>
	<artifactId>spanish</artifactId>
	<packaging>pom</packaging>
	<description>A fragment for each bundle of Eclipse and Sirius whose texts a planner commonly meets.</description>

	<modules>
		<module>org.caudal.spanish.commands</module>
		<module>org.caudal.spanish.gef</module>
		<module>org.caudal.spanish.install</module>
		<module>org.caudal.spanish.install.pages</module>
		<module>org.caudal.spanish.install.progress</module>
		<module>org.caudal.spanish.jface</module>
		<module>org.caudal.spanish.sirius.actions</module>
		<module>org.caudal.spanish.sirius.diagram</module>
		<module>org.caudal.spanish.sirius.menus</module>
		<module>org.caudal.spanish.sirius.palette</module>
		<module>org.caudal.spanish.sirius.table</module>
		<module>org.caudal.spanish.sirius.views</module>
		<module>org.caudal.spanish.tabs</module>
		<module>org.caudal.spanish.trim</module>
		<module>org.caudal.spanish.workbench</module>
	</modules>

	<profiles>
		<profile>
			<!-- The target platform has no Sirius, so a fragment of it names its host only once it is packed. -->
			<id>absent-host</id>
			<activation>
				<file>
					<exists>META-INF/p2.inf</exists>
				</file>
			</activation>
			<build>
				<plugins>
					<plugin>
						<groupId>org.eclipse.tycho</groupId>
						<artifactId>tycho-packaging-plugin</artifactId>
						<configuration>
							<archive>
								<manifestEntries>
									<Fragment-Host>${fragment.host}</Fragment-Host>
								</manifestEntries>
							</archive>
						</configuration>
					</plugin>
				</plugins>
			</build>
		</profile>
	</profiles>
</project>
