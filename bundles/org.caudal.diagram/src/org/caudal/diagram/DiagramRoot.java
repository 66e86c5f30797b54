package org.caudal.diagram;

import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayeredPane;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;

/** The layers of a diagram, with the links under the cards. */
final class DiagramRoot extends ScalableFreeformRootEditPart {
	@Override
	protected LayeredPane createPrintableLayers() {
		FreeformLayeredPane layers = new FreeformLayeredPane();
		layers.add(new ConnectionLayer(), CONNECTION_LAYER);
		layers.add(new FreeformLayer(), PRIMARY_LAYER);
		return layers;
	}
}
