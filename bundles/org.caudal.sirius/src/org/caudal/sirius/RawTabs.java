package org.caudal.sirius;

import java.util.Set;

import org.caudal.model.schema.Studies;
import org.caudal.workbench.session.ActiveStudy;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;

/**
 * Hides, for studies alone, the tabs of Sirius's Properties that set any feature of an object directly, under none of
 * Caudal's rules. Other models in the same Eclipse keep them.
 */
public final class RawTabs implements IExecutableExtensionFactory {
	/** Those of diagrams, of tables, and of the Model Explorer. */
	private static final Set<String> IDS = Set.of("property.tab.semantic", "property.tab.semantic.extension",
			"property.tab.extension", "org.eclipse.sirius.table.ui.tab.semantic",
			"org.eclipse.sirius.ui.tools.views.model.explorer.tab");

	@Override
	public Object create() {
		return Sirius.implement("org.eclipse.eef.properties.ui", "api.IEEFTabDescriptorFilter",
				(method, arguments) -> arguments.length == 1 || !hides((String) Sirius.call(arguments[0], "getId"),
						(IWorkbenchPart) arguments[1], (ISelection) arguments[2]));
	}

	/** Whether a tab is hidden for what is selected in a part. */
	public static boolean hides(String tab, IWorkbenchPart part, ISelection selection) {
		return IDS.contains(tab) && (part instanceof IEditorPart editor && ActiveStudy.of(editor).isPresent()
				|| selection instanceof IStructuredSelection objects && objects.stream().anyMatch(RawTabs::isOfStudy));
	}

	private static boolean isOfStudy(Object selected) {
		EObject object = Adapters.adapt(selected, EObject.class);
		return object != null && Studies.containing(Sirius.target(object, EObject.class).orElse(object)).isPresent();
	}
}
