package org.caudal.tests.install;

import static org.caudal.tests.Fixtures.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import javax.net.ServerSocketFactory;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;

import org.caudal.cli.KeyPrompt;
import org.caudal.provisioning.Feature;
import org.caudal.provisioning.Installation;
import org.caudal.provisioning.ProvisioningException;
import org.caudal.provisioning.UpdateSite;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Whose sites and signatures are trusted: real p2 and real HTTPS, with tiny sites and an empty product. */
class InstallTest {
	private static final String PROFILE = "test";
	private static final SSLSocketFactory USUAL = HttpsURLConnection.getDefaultSSLSocketFactory();

	private static Identity identity;
	private static SSLContext tls;
	private static Publisher office;
	private static Publisher other;

	@TempDir
	private Path folder;

	private final StringWriter said = new StringWriter();
	private Optional<Supplier<String>> keyboard = Optional.empty();
	private IProvisioningAgent agent;
	private Installation installation;
	private TinySite own;
	private LoopbackServer named;
	private LoopbackServer stranger;

	@BeforeAll
	static void makeKeys(@TempDir Path keys) throws Exception {
		identity = Identity.create(keys);
		tls = identity.context();
		office = new Publisher("Planning office\u001b[2J", true);
		other = new Publisher("Someone else");
	}

	@BeforeEach
	void start() throws Exception {
		HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
		named = new LoopbackServer(folder.resolve("named"), tls.getServerSocketFactory());
		stranger = new LoopbackServer(folder.resolve("stranger"), tls.getServerSocketFactory());
		startAgent();
		String product = folder.resolve("product").toString();
		agent.getService(IProfileRegistry.class).addProfile(PROFILE,
				Map.of(IProfile.PROP_INSTALL_FOLDER, product, IProfile.PROP_CACHE, product));
		own = new TinySite(folder.resolve("own"));
		own.write();
	}

	private void startAgent() throws ProvisionException {
		BundleContext p2 = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
		agent = p2.getService(p2.getServiceReference(IProvisioningAgentProvider.class))
				.createAgent(folder.resolve("p2").toUri());
	}

	@AfterEach
	void stop() throws IOException {
		HttpsURLConnection.setDefaultSSLSocketFactory(USUAL);
		agent.stop();
		named.close();
		stranger.close();
	}

	/** The feature {@code tiny}, with its bundle {@code a}. */
	private TinySite tiny() throws IOException {
		return new TinySite(named.folder("/site/")).feature("tiny", "a").bundle("a");
	}

	/** Takes sites and fingerprints, in any order. */
	private void install(String... options) throws ProvisioningException, ProvisionException {
		// As with commands, nothing is left in memory from the one before.
		agent.stop();
		startAgent();
		installation = new Installation(agent, PROFILE, UpdateSite.at(folder.resolve("own").toString()));
		List<UpdateSite> sites = new ArrayList<>();
		List<String> keys = new ArrayList<>();
		for (String option : options) {
			if (option.contains("/")) {
				sites.add(UpdateSite.at(option));
			} else {
				keys.add(option);
			}
		}
		installation.install("tiny", sites, new KeyPrompt(keys, new PrintWriter(said), keyboard),
				new NullProgressMonitor());
	}

	private void assertInstalls(List<String> bundles, String... options) throws Exception {
		install(options);
		assertEquals(List.of("tiny"), installation.installed().stream().map(Feature::name).toList());
		assertEquals(bundles, files());
	}

	/** Returns why it was refused, having checked that no trace is left. */
	private String refusal(String... options) throws IOException {
		String message = assertThrows(ProvisioningException.class, () -> install(options)).getMessage();
		assertEquals(List.of(), installation.installed());
		assertEquals(List.of(), files());
		return message;
	}

	private List<String> files() throws IOException {
		try (Stream<Path> jars = Files.walk(Files.createDirectories(folder.resolve("product")))) {
			return jars.map(jar -> jar.getFileName().toString()).filter(name -> name.endsWith(".jar"))
					.map(name -> name.split("_")[0]).sorted().toList();
		}
	}

	@Test
	void aNamedSiteMayRedirectAndBeMadeOfOthersOnItsServer() throws Exception {
		TinySite.composite(named.folder("/all/"), "../site", named.address("/more/"));
		new TinySite(named.folder("/site/")).feature("tiny", "a", "b").bundle("a").write();
		new TinySite(stranger.folder("/store/")).bundle("b").write();
		named.redirect("/latest/", named.address("/all/"));
		named.redirect("/more/", stranger.address("/store/"));
		assertInstalls(List.of("a", "b"), named.address("/latest"));
		assertMentions(said.toString(), "Nobody has signed", "a, b");
	}

	@Test
	void aChildOnAnotherServerIsNotContactedUntilItIsNamed() throws Exception {
		TinySite.composite(named.folder("/all/"), stranger.address("/site/"));
		new TinySite(stranger.folder("/site/")).feature("tiny", "a").bundle("a").write();
		assertMentions(refusal(named.address("/all")), "did not name", stranger.address("/site/"), "--site");
		assertEquals(0, stranger.visits());
		assertInstalls(List.of("a"), named.address("/all"), stranger.address("/site/"));
	}

	@Test
	void referencesAreFollowedOnTheSameServerAndOtherwiseOnlyNamed() throws Exception {
		new TinySite(named.folder("/site/")).feature("tiny", "near", "far").referringTo(named.address("/near/"))
				.referringTo(stranger.address("/far/")).write();
		new TinySite(named.folder("/near/")).bundle("near").write();
		new TinySite(stranger.folder("/far/")).bundle("far").write();
		String message = refusal(named.address("/site"));
		assertMentions(message, "\n  far 0.0.0", "did not name", stranger.address("/far/"));
		assertFalse(message.contains("near 0.0.0") || message.contains("could not be reached"), message);
		assertEquals(0, stranger.visits());
		assertInstalls(List.of("far", "near"), named.address("/site"), stranger.address("/far"));
	}

	@Test
	void mirrorsAndReferencesThatAreNotNeededAreLeftAlone() throws Exception {
		tiny().with("p2.mirrorsURL", stranger.address("/mirrors.xml")).referringTo(stranger.address("/far/")).write();
		assertInstalls(List.of("a"), named.address("/site"));
		assertEquals(0, stranger.visits());
	}

	@Test
	void caudalsOwnSiteVouchesForItsFilesAndForTheSitesThatItRefersTo() throws Exception {
		own.feature("tiny", "a", "far").bundle("a").referringTo(stranger.address("/far/")).write();
		assertMentions(refusal(), "\n  far 0.0.0", "could not be reached", stranger.address("/far/"), "--site FOLDER");
		int visits = stranger.visits();
		new TinySite(folder.resolve("mirror")).bundle("far").write();
		assertInstalls(List.of("a", "far"), folder.resolve("mirror").toString());
		assertEquals(visits, stranger.visits());
		assertTrue(said.toString().strip().endsWith(": far"), said::toString);
	}

	@Test
	void aFileIsCaudalsOnlyIfEveryByteIs() throws Exception {
		own.feature("tiny", "a").bundle("a").write();
		assertInstalls(List.of("a"));
		IArtifactKey key = agent.getService(IProfileRegistry.class).getProfile(PROFILE)
				.query(QueryUtil.createIUQuery("a"), null).iterator().next().getArtifacts().iterator().next();
		Path unpacked = folder.resolve("unpacked");
		try (FileSystem jar = FileSystems.newFileSystem(own.jar("a"))) {
			Files.copy(jar.getPath("META-INF/MANIFEST.MF"),
					Files.createDirectories(unpacked.resolve("META-INF")).resolve("MANIFEST.MF"));
			Files.copy(jar.getPath("about.txt"), unpacked.resolve("about.txt"));
		}
		assertTrue(installation.ownSite().supplied(key, unpacked.toFile()));
		Files.writeString(unpacked.resolve("extra"), "");
		assertFalse(installation.ownSite().supplied(key, unpacked.toFile()));
		assertFalse(installation.ownSite().supplied(key, tiny().bundle("b").jar("b").toFile()));
		assertEquals("", said.toString());
	}

	@Test
	void aZipInstallsFromAServer() throws Exception {
		tiny().write();
		try (FileSystem zip = FileSystems.newFileSystem(named.folder("/site.zip"), Map.of("create", "true"))) {
			Files.createDirectory(zip.getPath("plugins"));
			for (String file : List.of("content.xml", "artifacts.xml", "plugins/a_7.5.0.jar")) {
				Files.copy(named.folder("/site/" + file), zip.getPath(file));
			}
		}
		assertInstalls(List.of("a"), named.address("/site.zip"));
	}

	@Test
	void nothingComesOverAConnectionThatIsNotSecure() throws Exception {
		tiny().write();
		try (LoopbackServer plain = new LoopbackServer(named.folder("/"), ServerSocketFactory.getDefault())) {
			named.redirect("/down/", plain.address("/site/").replace("https", "http"));
			refusal(named.address("/down"));
			assertEquals(0, plain.visits());
		}
		HttpsURLConnection.setDefaultSSLSocketFactory(USUAL);
		assertMentions(refusal(named.address("/site")), "certificate");
	}

	@Test
	void aKeyIsShownAndTakenOnlyByItsWholeFingerprint() throws Exception {
		tiny().signed("a", office).keyOf(office).write();
		String site = named.address("/site");
		String message = refusal(site);
		assertMentions(message, "was not installed", "Planning office", "--trust-key " + office.fingerprint());
		assertFalse(message.contains("\u001b"));
		refusal(site, other.fingerprint(), office.fingerprint().substring(24));
		assertInstalls(List.of("a"), site, office.fingerprint().toLowerCase(Locale.ROOT).replaceAll("(.{4})", "$1 "));
	}

	@Test
	void aTerminalAsksAboutAKey() throws Exception {
		tiny().signed("a", office).keyOf(office).write();
		keyboard = Optional.of(Arrays.asList("", null, " Yes").iterator()::next);
		refusal(named.address("/site"));
		refusal(named.address("/site"));
		assertMentions(said.toString(), "Planning office", office.fingerprint(), "(yes/no)");
		assertInstalls(List.of("a"), named.address("/site"));
	}

	@Test
	void aFileThatChangedAfterSigningIsRefusedWithAllThatCameWithIt() throws Exception {
		TinySite site = new TinySite(named.folder("/site/")).feature("tiny", "a", "b").bundle("a").bundle("b");
		site.signed("a", office).signed("b", office).keyOf(office).write();
		Files.write(site.jar("b"), new byte[1], StandardOpenOption.APPEND);
		assertMentions(refusal(named.address("/site"), office.fingerprint()), "was not installed", "signature");
	}

	@Test
	void aSignatureByAnotherKeyThanThePublishedOneIsRefused() throws Exception {
		tiny().signed("a", other).keyOf(office).write();
		assertMentions(refusal(named.address("/site")), "not signed with any key that their site publishes: a");
	}

	@Test
	void aSignatureWithNoKeyCountsAsNoneAndNamingAKeyAsksForOne() throws Exception {
		tiny().signed("a", office).write();
		assertMentions(refusal(named.address("/site"), office.fingerprint()), "it has signed nothing here");
		assertInstalls(List.of("a"), named.address("/site"));
		assertMentions(said.toString(), "Nobody has signed");
	}

	@Test
	void aJarSignedWithAnUnknownCertificateIsTakenByItsFingerprint() throws Exception {
		TinySite site = tiny();
		identity.sign(site.jar("a"));
		site.write();
		assertMentions(refusal(named.address("/site")), "CN=Test publisher");
		assertInstalls(List.of("a"), named.address("/site"), identity.fingerprint());
	}
}
