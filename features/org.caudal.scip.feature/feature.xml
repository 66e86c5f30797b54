<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.scip.feature" label="%label" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<plugin id="org.caudal.solver.scip" version="0.0.0"/>
	<plugin id="org.caudal.solver.scip.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
	<plugin id="org.caudal.solver.scip.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
	<plugin id="org.caudal.solver.scip.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
	<plugin id="org.caudal.solver.scip.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
	<plugin id="org.caudal.solver.scip.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>
