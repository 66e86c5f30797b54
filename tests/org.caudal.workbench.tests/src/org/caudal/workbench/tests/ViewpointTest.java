package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;

import org.caudal.model.CaudalPackage;
import org.caudal.model.DiagramKind;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.StudyTable;
import org.caudal.tests.Project;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** {@code caudal.odesign} against the metamodel, the services and the built-in diagrams. It needs no Sirius. */
class ViewpointTest {
	private static final Path BUNDLE = Project.ROOT.resolve("bundles/org.caudal.sirius");
	private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\(([^()]*)\\)");
	private static final Pattern FEATURE = Pattern.compile("aql:self\\.(\\w+)");
	private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)'\\]|\\.(\\d+))?");
	private static final Set<String> BUILT_INTO_AQL = Set.of("eContainer", "eContents");

	private final Document design;
	private final Properties texts = new Properties();

	ViewpointTest() throws Exception {
		design = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
				.parse(BUNDLE.resolve("description/caudal.odesign").toFile());
		texts.load(new StringReader(Files.readString(BUNDLE.resolve("plugin.properties"))));
	}

	/** Fails unless something matches, so that no check below passes for want of anything to check. */
	private List<String> values(String path, Object... parts) throws XPathExpressionException {
		List<String> values = new ArrayList<>();
		XPathFactory.newDefaultInstance().newXPath().evaluateExpression(path.formatted(parts), design, XPathNodes.class)
				.forEach(node -> values.add(node.getNodeValue()));
		assertFalse(values.isEmpty(), () -> "Nothing matches " + path.formatted(parts));
		return values;
	}

	/** Follows a reference of EMF's, whose steps are XML elements. */
	private String pathOf(String reference) {
		return "/*" + STEP.matcher(reference).results()
				.map(step -> "/" + step.group(1)
						+ (step.group(2) != null ? "[@name='" + step.group(2).replace("%20", " ") + "']"
								: step.group(3) != null ? "[" + (Integer.parseInt(step.group(3)) + 1) + "]" : ""))
				.collect(Collectors.joining());
	}

	private int colour(String reference) throws XPathExpressionException {
		int rgb = 0;
		for (String part : List.of("red", "green", "blue")) {
			rgb = rgb << 8 | Integer.parseInt(values("%s/@%s", pathOf(reference), part).get(0));
		}
		return rgb;
	}

	private static EClass type(String name) {
		return assertInstanceOf(EClass.class, CaudalPackage.eINSTANCE.getEClassifier(name.replace("model::", "")),
				name);
	}

	@Test
	void everyClassAndFeatureIsInTheMetamodel() throws Exception {
		assertEquals(Set.of(CaudalPackage.eNS_URI + "#/"), Set.copyOf(values("//@href")));
		values("//@domainClass | //@targetClass").forEach(ViewpointTest::type);
		for (String candidates : values("//@semanticCandidatesExpression")) {
			EStructuralFeature feature = CaudalPackage.Literals.STUDY
					.getEStructuralFeature(candidates.replace("aql:self.", ""));
			for (String name : values("//*[@semanticCandidatesExpression='%s']/@domainClass", candidates)) {
				assertEquals(type(name), feature.getEType());
			}
		}
		values("//*[@name='rename']/@inputLabelExpression | //@featureName"
				+ " | //ownedLineMappings/@headerLabelExpression")
				.forEach(expression -> assertNotNull(CaudalPackage.Literals.ELEMENT
						.getEStructuralFeature(FEATURE.matcher(expression).replaceFirst("$1")), expression));
	}

	@Test
	void whatTheDiagramsOfTheFirstReleaseReferToIsStillThere() throws Exception {
		Map<String, List<String>> mappings = Map.of("network",
				List.of("MARKET", "THERMAL", "HYDRO", "RENEWABLE", "PUMP", "SALE"), "basin",
				List.of("RESERVOIR", "HYDRO", "PUMP", "WATER", "SPILLWAY", "PUMPING"));
		for (Map.Entry<String, List<String>> diagram : mappings.entrySet()) {
			String path = "//ownedRepresentations[@name='" + diagram.getKey() + "']";
			assertTrue(values("%s/defaultLayer[@name='plants']/*[style]/@name", path).containsAll(diagram.getValue()));
			values("%s/additionalLayers[@name='results']", path);
		}
		values("//nodeMappings[@name='RESERVOIR']/conditionnalStyles[1][contains(@predicateExpression, 'INTAKE')]");
		assertEquals(List.of("THERMAL", "RESERVOIR"), values("//ownedLineMappings/@name"));
	}

	@Test
	void theServicesThatAreCalledAreThoseThatExist() throws Exception {
		Set<String> offered = new TreeSet<>();
		for (String name : values("//@qualifiedClassName")) {
			Arrays.stream(Class.forName(name).getDeclaredMethods())
					.filter(method -> Modifier.isPublic(method.getModifiers()))
					.forEach(method -> offered.add(method.getName() + "/" + (method.getParameterCount() - 1)));
		}
		assertEquals(offered, values("//@*[starts-with(., 'aql:')]").stream()
				.flatMap(expression -> CALL.matcher(expression).results())
				.filter(call -> !BUILT_INTO_AQL.contains(call.group(1)))
				.map(call -> call.group(1) + "/" + (call.group(2).isEmpty() ? 0 : call.group(2).split(",").length))
				.collect(Collectors.toCollection(TreeSet::new)));
	}

	@Test
	void everyIconTextAndReferenceExists() throws Exception {
		for (String icon : values("//@iconPath")) {
			String[] parts = icon.substring(1).split("/", 2);
			assertNotNull(Platform.getBundle(parts[0]).getEntry(parts[1]), icon);
		}
		values("//@label | //@*[contains(., 'localised')]")
				.forEach(key -> assertTrue(texts.containsKey(key.replaceAll(".*%|'\\)", "")), key));
		for (String references : values("//@*[starts-with(., '//@')]")) {
			for (String reference : references.split(" ")) {
				values("%s", pathOf(reference));
			}
		}
	}

	@ParameterizedTest
	@EnumSource(DiagramKind.class)
	void everyKindIsDrawnAndMadeAsOnTheBuiltInDiagram(DiagramKind diagram) throws Exception {
		String layer = "//ownedRepresentations[@name='" + diagram.getLiteral() + "']/defaultLayer";
		for (ElementKind kind : ElementKind.on(diagram)) {
			String tool = layer + "//ownedTools[.//@browseExpression=\"aql:container.addElement('" + kind + "')\"]";
			assertEquals(kind.label(), texts.get(values("%s/@label", tool).get(0).substring(1)));
			String mapping = pathOf(values("%s/@nodeMappings", tool).get(0));
			assertEquals(kind.type(),
					type(values("%s[@deletionDescription and @labelDirectEdit]/@domainClass", mapping).get(0)));
			assertEquals(kind.colour(), colour(values("%s//style[@iconPath='/org.caudal.model.edit%s']/@borderColor",
					mapping, kind.icon().getPath()).get(0)));
		}
	}

	@Test
	void everyElementOfTheMetamodelHasAMapping() throws Exception {
		assertEquals(
				CaudalPackage.eINSTANCE.getEClassifiers().stream()
						.filter(type -> type instanceof EClass kind && !kind.isAbstract()
								&& CaudalPackage.Literals.ELEMENT.isSuperTypeOf(kind))
						.collect(Collectors.toSet()),
				values("//nodeMappings/@domainClass").stream().map(ViewpointTest::type)
						.collect(Collectors.toSet()));
	}

	@ParameterizedTest
	@EnumSource(LinkTool.class)
	void everyLinkIsDrawnMadeMovedAndDeleted(LinkTool link) throws Exception {
		String layer = "//ownedRepresentations[@name='" + link.diagram().getLiteral() + "']/defaultLayer";
		String tool = layer + "//ownedTools[.//@browseExpression=\"aql:source.link(target, '" + link + "')\"]";
		assertEquals(link.label(), texts.get(values("%s/@label", tool).get(0).substring(1)));
		String mapping = pathOf(values("%s/@edgeMappings", tool).get(0));
		assertEquals(link.colour(), colour(values("%s[@deletionDescription]/style/@strokeColor", mapping).get(0)));
		assertEquals(2, values("%s/@reconnections", mapping).get(0).split(" ").length);
	}

	@ParameterizedTest
	@ValueSource(strings = { "thermal", "reservoirs" })
	void theTablesEditEveryColumn(String table) throws Exception {
		assertEquals(
				Column.namesOf(StudyTable.named(table).orElseThrow().rowType()).stream()
						.map(column -> "aql:lineSemantic.enter('" + column + "', arg0)").toList(),
				values("//ownedRepresentations[@name='%s']/ownedColumnMappings//@browseExpression", table));
	}
}
