package org.caudal.workbench.commands;

import java.io.File;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.bouncycastle.openpgp.PGPPublicKey;
import org.caudal.provisioning.OwnSite;
import org.eclipse.equinox.internal.p2.ui.ValidationDialogServiceUI;
import org.eclipse.equinox.p2.metadata.IArtifactKey;

/** p2's questions about trust, without the one about files that came with Caudal. */
@SuppressWarnings("restriction")
final class OwnSiteTrust extends ValidationDialogServiceUI {
	private final OwnSite own;

	OwnSiteTrust(OwnSite own) {
		super(own.agent());
		this.own = own;
	}

	@Override
	public TrustInfo getTrustInfo(Map<List<Certificate>, Set<IArtifactKey>> chains,
			Map<PGPPublicKey, Set<IArtifactKey>> keys, Set<IArtifactKey> unsigned, Map<IArtifactKey, File> files) {
		return super.getTrustInfo(chains, keys,
				unsigned.stream().filter(key -> !own.supplied(key, files.get(key))).collect(Collectors.toSet()), files);
	}
}
