package org.caudal.workbench.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.caudal.diagram.DiagramViewer;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.schema.Studies;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Prints how drawing time grows with the size of a study. Run it with {@code ./check -Dtest=WorkbenchBenchmark}. */
@ExtendWith(RunningWorkbench.class)
class WorkbenchBenchmark {
	private static final int STEPS = 100;

	@TempDir
	private Path folder;

	@Test
	void dragging() throws Exception {
		drag(5);
		report("Drag step", "5 elements", drag(5), "200 elements", drag(200));
	}

	@Test
	void scrolling() {
		scroll("year-200");
		report("Page down", "200 scenarios", scroll("year-200"), "10,000 scenarios", scroll("year-10000"));
	}

	private double drag(int elements) throws Exception {
		Study study = Fixtures.named("exact-threshold");
		while (Studies.elements(study).size() < elements) {
			new Clipping(List.of(study.getThermalPlants().get(0))).pasteInto(study);
		}
		List<Element> all = Studies.elements(study);
		IntStream.range(0, all.size()).forEach(
				i -> Places.move(all.get(i), DiagramKind.NETWORK, new Position(32 + i % 14 * 192, 32 + i / 14 * 64)));
		StudyFiles.write(study, folder.resolve("study.caudal"));
		Pilot pilot = Pilot.open(folder.resolve("study.caudal"));
		DiagramViewer viewer = pilot.viewer();
		Point start = pilot.centre("G");
		pilot.grab(start);
		double millis = millisPerStep(step -> {
			Ui.mouse(viewer.getControl(), SWT.MouseMove, new Point(start.x + step % 10 * 16, start.y + step % 13 * 16),
					0, SWT.BUTTON1);
			Ui.run(viewer::flush);
			awaitPaint(viewer.getControl());
		});
		pilot.release(start);
		Ui.run(() -> Ui.window().getActivePage().closeAllEditors(false));
		return millis;
	}

	private static double scroll(String name) {
		SheetView sheet = ((TablePage) Pilot.open(Project.study(name)).table("Demand")).sheet();
		double millis = millisPerStep(step -> {
			Ui.key(sheet, step % 20 < 10 ? SWT.PAGE_DOWN : SWT.PAGE_UP);
			awaitPaint(sheet);
		});
		Ui.run(() -> Ui.window().getActivePage().closeAllEditors(false));
		return millis;
	}

	/** Waits until the control has painted what the step changed, so that the time is that of a whole frame. */
	private static void awaitPaint(Control control) {
		CompletableFuture<Event> painted = new CompletableFuture<>();
		Listener listener = painted::complete;
		Ui.run(() -> {
			control.addListener(SWT.Paint, listener);
			control.redraw(0, 0, 1, 1, false);
		});
		painted.orTimeout(10, TimeUnit.SECONDS).join();
		Ui.run(() -> control.removeListener(SWT.Paint, listener));
	}

	private static double millisPerStep(IntConsumer step) {
		long begun = System.nanoTime();
		IntStream.range(0, STEPS).forEach(step);
		return (System.nanoTime() - begun) / 1e6 / STEPS;
	}

	private static void report(String what, String small, double smallMillis, String large, double largeMillis) {
		System.out.printf(Locale.ROOT, "%s: %.1f ms with %s, %.1f ms with %s, ratio %.2f%n", what, smallMillis, small,
				largeMillis, large, largeMillis / smallMillis);
	}
}
