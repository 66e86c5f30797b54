package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.text.LpFormat;
import org.junit.jupiter.api.Test;

/** Programs are kept compactly, which must not show. */
class LargeProgramTest {
	private static final int MANY = 150_000;

	private final Random random = new Random(3);
	private final ProgramBuilder builder = new ProgramBuilder();

	private List<Variable> variables(int count) {
		return IntStream.range(0, count).mapToObj(j -> builder.continuous("x" + j / 2, 0, 1)).toList();
	}

	@Test
	void aSumEqualsItsTermsAddedInOrder() {
		List<Variable> x = variables(40);
		Sum sum = new Sum();
		double[] expected = new double[x.size()];
		for (int step = 0; step < 3000; step++) {
			int j = random.nextInt(x.size());
			double coefficient = random.nextInt(5) == 0 ? -expected[j] : random.nextGaussian();
			expected[j] += coefficient;
			Terms terms = sum.plus(coefficient, x.get(j)).terms();
			assertArrayEquals(expected, terms.dense(x.size()));
			assertArrayEquals(IntStream.range(0, x.size()).filter(k -> expected[k] != 0).toArray(),
					IntStream.range(0, terms.size()).map(terms::variable).toArray());
		}
	}

	@Test
	void rowsComeBackAsTheyWentIn() {
		List<Variable> x = variables(50);
		List<Row> expected = new ArrayList<>();
		for (int i = 0; i < MANY; i++) {
			Sum sum = new Sum();
			random.ints(i % 4, 0, x.size()).forEach(j -> sum.plus(1 + j % 3, x.get(j)));
			expected.add(new Row(i % 7 == 0 ? "" : "Peñol ≥ " + i, sum.terms(), -i, i));
			builder.between(expected.get(i).name(), sum, -i, i);
		}
		Program program = builder.build(Sense.MINIMIZE, new Sum());
		builder.atMost("later", new Sum(), 0);
		new ProgramBuilder(program).atMost("elsewhere", new Sum(), 0);
		assertEquals(expected, program.rows());
		assertEquals(expected, program.withRows(expected).rows());
		assertThrows(UnsupportedOperationException.class, () -> program.rows().add(expected.get(0)));
	}

	@Test
	void everyVariableGetsANameOfItsOwn() throws IOException {
		variables(MANY);
		List<String> names = LpFormat.write(builder.build(Sense.MINIMIZE, new Sum()), Writer.nullWriter());
		assertEquals(MANY, names.stream().distinct().count());
		assertEquals(List.of("x0", "x74999"), List.of(names.get(0), names.get(MANY - 2)));
	}
}
