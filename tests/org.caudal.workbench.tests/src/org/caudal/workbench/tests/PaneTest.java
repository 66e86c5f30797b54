package org.caudal.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;

import org.caudal.application.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kept layout is used only if it is whole. */
class PaneTest {
	@Test
	void aLayoutReadsBack() {
		Pane pane = new Pane.Split(false, 0.25, new Pane.Stack(List.of("runs", "outline", "problems")),
				new Pane.Split(true, 0.5, new Pane.Editors(), new Pane.Stack(List.of("properties"))));
		assertEquals("above 0.25 runs+outline+problems beside 0.5 editors properties", pane.toString());
		assertEquals(Optional.of(pane), Pane.parse(pane.toString()));
		String usual = Pane.usual(960).toString();
		assertEquals(Optional.of(usual), Pane.parse(usual).map(Pane::toString));
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "editors", "beside 0.5 editors", "beside NaN editors outline+runs+properties+problems",
			"beside 0.5 editors outline+runs+properties", "beside 0.5 editors outline+runs+properties+problems+runs",
			"beside 0.5 editors+runs outline+properties+problems",
			"beside 0.5 editors outline+runs+properties+problems runs", "<?xml version=\"1.0\"?>" })
	void aDamagedOneIsDropped(String text) {
		assertEquals(Optional.empty(), Pane.parse(text));
	}
}
