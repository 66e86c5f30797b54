package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.schema.StudyTable;
import org.caudal.optimization.ReformulationContext;
import org.caudal.report.policy.PolicySheets;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/**
 * All that users' programs may rely on, against the record of it in {@code tests/cases/promises.txt}. A line may be
 * added to that record, but never changed or removed.
 */
class PromisesTest {
	private static final Pattern EXPORTED = Pattern.compile("(org\\.caudal[\\w.]*);version=");
	private static final String IMPLEMENTED = "to implement ";

	@TempDir
	Path folder;

	@Test
	void nothingPromisedHasChanged() throws Exception {
		SortedSet<String> now = new TreeSet<>();
		for (Path bundle : ArchitectureTest.bundles()) {
			addPackages(bundle, now);
		}
		addExtensionPoints(now);
		addCommands(now);
		addResults(now);
		StudyTable.all()
				.forEach(table -> table.columns().forEach(column -> now.add("column " + table.name() + "."
						+ column.name()
						+ (column.isRequired() ? " needed" : " blank " + column.defaultText()).stripTrailing())));
		Path file = Project.study("promises.txt");
		SortedSet<String> promised = new TreeSet<>(Files.readAllLines(file));
		if (Project.REWRITE && promised.addAll(now)) {
			Files.write(file, promised);
		}
		assertEquals(List.of(), promised.stream().filter(line -> !now.contains(line)).toList(),
				"These were promised, and are gone or changed");
		now.removeAll(promised);
		assertEquals(Set.of(), now, "These are new. If they are meant to be kept for ever, run ./check --rewrite");
	}

	private static void addPackages(Path bundle, Set<String> lines) throws IOException, ClassNotFoundException {
		for (String name : EXPORTED.matcher(Files.readString(bundle.resolve("META-INF/MANIFEST.MF"))).results()
				.map(match -> match.group(1)).toList()) {
			for (String sources : List.of("src", "src-gen")) {
				for (String file : Objects.requireNonNullElse(bundle.resolve(sources).resolve(name.replace('.', '/'))
						.toFile().list((parent, each) -> each.endsWith(".java")), new String[0])) {
					addType(Class.forName(name + "." + file.replace(".java", "")), lines);
				}
			}
		}
	}

	private static void addType(Class<?> type, Set<String> lines) {
		// EMF's numbers and literals for the metamodel are for generated code.
		if (!Modifier.isPublic(type.getModifiers()) || type == CaudalPackage.class) {
			return;
		}
		lines.add(type.toGenericString());
		Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
				.filter(parent -> parent != Object.class)
				.forEach(parent -> lines.add(type.getName() + " is " + parent.getName()));
		Stream.of(type.getDeclaredMethods(), type.getDeclaredConstructors()).flatMap(Arrays::stream)
				.filter(PromisesTest::isVisible).map(Executable::toGenericString).forEach(lines::add);
		Arrays.stream(type.getDeclaredFields()).filter(PromisesTest::isVisible).map(Field::toGenericString)
				.forEach(lines::add);
		// One line for them all, so that one more is a change. Caudal alone implements the model and the context.
		if (Modifier.isAbstract(type.getModifiers()) && !type.getPackageName().endsWith("model")
				&& type != ReformulationContext.class) {
			lines.add(IMPLEMENTED + type.getName()
					+ Arrays.stream(type.getDeclaredMethods())
							.filter(method -> Modifier.isAbstract(method.getModifiers())).map(Method::getName).sorted()
							.toList());
		}
		Arrays.stream(type.getDeclaredClasses()).forEach(inner -> addType(inner, lines));
	}

	private static boolean isVisible(Member member) {
		return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
	}

	private static void addExtensionPoints(Set<String> lines) throws IOException {
		for (String point : List.of("solvers", "reformulations")) {
			String schema = Files
					.readString(Project.ROOT.resolve("bundles/org.caudal.optimization/schema/" + point + ".exsd"));
			List<MatchResult> attributes = Pattern.compile("<attribute name=\"(\\w+)\"[^>]*>").matcher(schema).results()
					.toList();
			attributes.forEach(attribute -> lines.add("extension " + point + " " + attribute.group(1)));
			lines.add("extension " + point + " needs "
					+ attributes.stream().filter(attribute -> attribute.group().contains("required"))
							.map(attribute -> attribute.group(1)).sorted().toList());
		}
	}

	private static void addCommands(Set<String> lines) {
		Stream<String> listed = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ").matcher(CommandRun.of("--help").out())
				.results().map(match -> match.group(1));
		Stream.concat(listed, Stream.of("plugins list", "plugins install", "plugins remove"))
				.forEach(command -> Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
						.matcher(CommandRun.of((Object[]) (command + " --help").split(" ")).out()).results()
						.forEach(option -> lines.add("command " + command + " " + option.group(1))));
	}

	private void addResults(Set<String> lines) throws IOException {
		Path study = Project.study("colombia-2013");
		Path history = Files.writeString(folder.resolve("history.csv"),
				"date,MW\n2013-07-01,1\n2013-07-02,3\n2013-07-03,4\n");
		for (List<Object> command : List.<List<Object>>of(
				List.of("solve", study, "--set", "confidence=0.9", "--out", folder.resolve("solve")),
				List.of("solve", Project.study("short-of-capacity")),
				List.of("validate", folder.resolve("solve"), "--sample", 9),
				List.of("compare", study, "--methods", "mean", "--out", folder.resolve("compare")),
				List.of("sweep", Project.study("hedge"), "--frontier", "--out", folder.resolve("frontier")),
				List.of("solve", Project.study("hedge"), "--out", folder.resolve("hedge")),
				List.of("policy", Project.study("three-weeks"), "--set", "T.max_mw=0", "--backtest", "--out",
						folder.resolve("policy")),
				List.of("sweep", Project.study("three-weeks"), "--policy", "--vary", "seed=1", "--out",
						folder.resolve("policies")),
				List.of("diff", folder.resolve("solve"), folder.resolve("hedge"), "--out", folder.resolve("diff")),
				List.of("history", history), List.of("fit", history),
				List.of("firm-energy", Project.study("dry-years")))) {
			addFields("json " + command.get(0) + " ",
					CommandRun.of(Stream.concat(command.stream(), Stream.of("--json")).toArray()).json(), lines);
		}
		for (String table : Stream
				.concat(PolicySheets.names().map(name -> "policy/" + name + ".csv"),
						Stream.of("policies/runs.csv", "solve/summary.csv", "solve/profit_by_scenario.csv",
								"compare/runs.csv", "hedge/profit_by_scenario.csv", "hedge/profit_by_plant.csv",
								"hedge/profit_by_period.csv", "hedge/profit_by_contract.csv", "frontier/frontier.csv",
								"diff/compared_runs.csv", "diff/compared_inputs.csv", "diff/compared_accounts.csv",
								"diff/compared_plants.csv", "diff/compared_output.csv", "diff/compared_periods.csv"))
				.toList()) {
			Arrays.stream(Files.readAllLines(folder.resolve(table)).get(0).split(","))
					.forEach(column -> lines.add("table " + table + " " + column));
		}
	}

	/** The names of elements begin with a capital in these studies, and are left out. */
	private static void addFields(String path, JsonElement json, Set<String> lines) {
		if (json instanceof JsonArray array) {
			array.forEach(item -> addFields(path, item, lines));
		} else if (json instanceof JsonObject object) {
			object.keySet().stream().filter(field -> !Character.isUpperCase(field.charAt(0))).forEach(field -> {
				lines.add(path + field);
				addFields(path + field + ".", object.get(field), lines);
			});
		}
	}
}
