<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.caudal.core.feature" label="%name" version="1.0.0.qualifier" provider-name="Caudal">
	<description>%description</description>
	<plugin id="org.caudal.diagram" version="0.0.0"/>
	<plugin id="org.caudal.io" version="0.0.0"/>
	<plugin id="org.caudal.messages" version="0.0.0"/>
	<plugin id="org.caudal.model" version="0.0.0"/>
	<plugin id="org.caudal.model.edit" version="0.0.0"/>
	<plugin id="org.caudal.multistage" version="0.0.0"/>
	<plugin id="org.caudal.optimization" version="0.0.0"/>
	<plugin id="org.caudal.planning" version="0.0.0"/>
	<plugin id="org.caudal.provisioning" version="0.0.0"/>
	<plugin id="org.caudal.reformulation.classical" version="0.0.0"/>
	<plugin id="org.caudal.reformulation.mixing" version="0.0.0"/>
	<plugin id="org.caudal.reformulation.pattern" version="0.0.0"/>
	<plugin id="org.caudal.report" version="0.0.0"/>
	<plugin id="org.caudal.solver.highs" version="0.0.0"/>
	<plugin id="org.caudal.solver.ojalgo" version="0.0.0"/>
	<plugin id="org.caudal.statistics" version="0.0.0"/>
	<plugin id="org.caudal.workbench" version="0.0.0"/>
	<plugin id="org.caudal.solver.highs.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
	<plugin id="org.caudal.solver.highs.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
	<plugin id="org.caudal.solver.highs.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
	<plugin id="org.caudal.solver.highs.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
	<plugin id="org.caudal.solver.highs.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>
