package org.caudal.sirius;

import org.apache.commons.lang3.math.NumberUtils;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Makes the strip under the editors taller while Sirius's Properties shows in it. As it is, one field fits. */
final class PropertiesRoom implements IPartListener2 {
	/** Of the height that the strip shares with the editors. */
	private static final double SHARE = 0.45;

	private Runnable restore = () -> {
	};

	@Override
	public void partVisible(IWorkbenchPartReference reference) {
		if (reference.getId().equals(IPageLayout.ID_PROP_SHEET) && reference.getPart(false) != null) {
			MPart part = reference.getPart(false).getSite().getService(MPart.class);
			grow((part.getCurSharedRef() == null ? part : part.getCurSharedRef()).getParent());
		}
	}

	@Override
	public void partHidden(IWorkbenchPartReference reference) {
		if (reference.getId().equals(IPageLayout.ID_PROP_SHEET)) {
			restore.run();
		}
	}

	private void grow(MUIElement strip) {
		MUIElement parent = strip.getParent();
		if (!(parent instanceof MPartSashContainer column) || column.isHorizontal()) {
			return;
		}
		int others = column.getChildren().stream().filter(child -> child != strip)
				.mapToInt(PropertiesRoom::weight).sum();
		int wanted = (int) (others * SHARE / (1 - SHARE));
		int before = weight(strip);
		if (before < wanted) {
			strip.setContainerData(Integer.toString(wanted));
			restore = () -> {
				// A height that the user has chosen since then stays.
				if (weight(strip) == wanted) {
					strip.setContainerData(Integer.toString(before));
				}
			};
		}
	}

	private static int weight(MUIElement element) {
		return NumberUtils.toInt(element.getContainerData());
	}
}
