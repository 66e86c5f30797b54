package org.caudal.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.dialogs.MessageDialog;

/** Tells the user when a file cannot be written. Sirius catches that failure, and only logs it. */
final class SaveFailures {
	private SaveFailures() {
	}

	/** From now on, whatever Sirius logs while it saves this session is looked at. Tells whether each save worked. */
	static void explain(Aird aird, Consumer<Boolean> saved) {
		Object policy = Sirius.call(aird.session(), "getSavingPolicy");
		Sirius.call(aird.session(), "setSavingPolicy", Sirius.implement(Sirius.CORE,
				"business.api.session.SavingPolicy", (method, arguments) -> save(aird, policy, arguments, saved)));
	}

	private static Object save(Aird aird, Object policy, Object[] arguments, Consumer<Boolean> saved) {
		ILog log = Platform.getLog(Platform.getBundle(Sirius.CORE));
		List<IOException> failures = new CopyOnWriteArrayList<>();
		ILogListener listener = (status, bundle) -> {
			if (status.getException() instanceof IOException failure) {
				failures.add(failure);
			}
		};
		log.addLogListener(listener);
		try {
			return Sirius.call(policy, "save", arguments);
		} finally {
			log.removeLogListener(listener);
			saved.accept(failures.isEmpty());
			failures.stream().findFirst()
					.ifPresent(failure -> tell(unsaved(aird, (Iterable<?>) arguments[0]), failure));
		}
	}

	/** Sirius stops at the first file that fails. */
	private static Path unsaved(Aird aird, Iterable<?> resources) {
		URI location = StreamSupport.stream(resources.spliterator(), false).map(Resource.class::cast)
				.filter(Resource::isModified).findFirst().orElse(aird.study().eResource()).getURI();
		return Path.of(location.isFile() ? location.toFileString() : URI.decode(location.lastSegment()));
	}

	private static void tell(Path file, IOException failure) {
		Controls.later(() -> MessageDialog.openError(Controls.dialogParent(), Messages.text("save.title"),
				Controls.literal(Messages.text("save.failed", FileException.writing(file, failure).getMessage()))));
	}
}
