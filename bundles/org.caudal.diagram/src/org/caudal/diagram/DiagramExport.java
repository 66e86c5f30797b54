package org.caudal.diagram;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.layout.DiagramSvg;
import org.caudal.model.storage.AtomicFile;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.Look;
import org.caudal.workbench.Theme;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;

/** Saves a diagram as a picture, on white paper in any theme. */
public record DiagramExport(DiagramViewer viewer) {
	private static final int MARGIN = 24;
	private static final double LONGEST_SIDE = 16_000;
	private static final double MOST_PIXELS = 6e7;

	void ask(String name, String extension) {
		FileDialogs.save(viewer.getControl().getShell(), Messages.text("bar.export"), name, extension)
				.ifPresent(this::write);
	}

	/** Writes SVG if the file's name ends so, and else PNG. */
	public void write(Path file) {
		Study study = EcoreUtil.copy(viewer.session().study());
		FileDialogs.write(viewer.getControl().getShell(), file, StudyForm.extension(file).equals("svg")
				? out -> out.write(DiagramSvg.of(study, viewer.kind()).getBytes(StandardCharsets.UTF_8))
				: png());
	}

	/** At twice the screen's resolution, as far as the size of an image allows. */
	private AtomicFile.Content png() {
		List<Element> selection = viewer.session().selection();
		viewer.session().select(List.of());
		viewer.diagram().setTheme(Theme.LIGHT);
		viewer.flush();
		Rectangle area = drawnArea();
		double scale = Math.min(2, Math.min(LONGEST_SIDE / Math.max(area.width, area.height),
				Math.sqrt(MOST_PIXELS / area.width / area.height)));
		Image image = new Image(viewer.getControl().getDisplay(), (int) (area.width * scale),
				(int) (area.height * scale));
		GC gc = new GC(image);
		Graphics graphics = new SWTGraphics(gc);
		graphics.scale(scale);
		graphics.translate(-area.x, -area.y);
		viewer.root().getLayer(LayerConstants.PRINTABLE_LAYERS).paint(graphics);
		graphics.dispose();
		gc.dispose();
		ImageLoader picture = new ImageLoader();
		picture.data = new ImageData[] { image.getImageData() };
		image.dispose();
		viewer.diagram().setTheme(Look.THEME);
		viewer.session().select(selection);
		return out -> picture.save(out, SWT.IMAGE_PNG);
	}

	private Rectangle drawnArea() {
		Map<?, ?> parts = viewer.getEditPartRegistry();
		return parts.values().stream().filter(part -> part instanceof CardPart || part instanceof LinkPart)
				.map(part -> ((GraphicalEditPart) part).getFigure().getBounds().getCopy()).reduce(Rectangle::union)
				.orElseGet(Rectangle::new).expand(MARGIN, MARGIN);
	}
}
