package org.caudal.sirius;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.dialogs.MessageDialog;

/** Attached to a study that Sirius holds, to give the toolbar, the views and the services one session of it. */
public final class SharedStudy extends EContentAdapter {
	private final StudySession session;
	private final PendingValues values;
	private final AtomicBoolean announcing = new AtomicBoolean();

	private SharedStudy(Study study) {
		EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(study);
		session = new StudySession(study, domain == null ? new EditHistory(study)
				: new SharedUndoStack(study, (BasicCommandStack) domain.getCommandStack()));
		values = new PendingValues(session);
	}

	/** The session of the study that an object is in, which is made when first asked for. */
	public static StudySession sessionOf(EObject object) {
		return of(object).session;
	}

	/** What takes the values that are typed for the study that an object is in. */
	static PendingValues valuesOf(EObject object) {
		return of(object).values;
	}

	private static synchronized SharedStudy of(EObject object) {
		Study study = Studies.containing(object).orElseThrow();
		SharedStudy shared = (SharedStudy) EcoreUtil.getExistingAdapter(study, SharedStudy.class);
		if (shared == null) {
			shared = new SharedStudy(study);
			study.eAdapters().add(shared);
			// In an Eclipse IDE, the study may have been opened from a modeling project and not by Open in Sirius.
			Controls.later(() -> StudyWindow.followIfShown(study));
		}
		return shared;
	}

	/** Whether a study is one that Sirius holds. */
	static boolean isShared(Study study) {
		return EcoreUtil.getExistingAdapter(study, SharedStudy.class) != null;
	}

	/** Makes a change from inside one of Sirius's commands. A refusal changes nothing, and is explained. */
	static void change(EObject object, Change change) {
		try {
			EditHistory.record(Studies.containing(object).orElseThrow(), "", change);
		} catch (ValueException e) {
			abandonCommand(object);
			Controls.later(() -> explain(e.getMessage()));
		}
	}

	/** Keeps the command that Sirius is running off the undo stack, where it would be a step that does nothing. */
	static void abandonCommand(EObject object) {
		Optional.ofNullable(AdapterFactoryEditingDomain.getEditingDomainFor(object))
				.map(domain -> Sirius.call(domain, "getActiveTransaction"))
				.ifPresent(transaction -> Sirius.call(transaction, "abort", Status.CANCEL_STATUS));
	}

	/** Says why nothing was changed. */
	static void explain(String refusal) {
		MessageDialog.openError(Controls.dialogParent(), Messages.text("edit.refused"), Controls.literal(refusal));
	}

	@Override
	public boolean isAdapterForType(Object type) {
		return type == SharedStudy.class;
	}

	/** Diagram tools bypass the command stack's listeners, so the study itself is watched. */
	@Override
	public void notifyChanged(Notification notification) {
		super.notifyChanged(notification);
		if (!notification.isTouch() && announcing.compareAndSet(false, true)) {
			Controls.later(() -> {
				announcing.set(false);
				session.changed();
			});
		}
	}
}
