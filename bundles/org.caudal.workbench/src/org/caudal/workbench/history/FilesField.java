package org.caudal.workbench.history;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.history.HistoryFiles;
import org.caudal.io.history.HistoryQuery;
import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A field that takes files of history and reads them, with links to correct how, and to do without them. */
final class FilesField {
	private final YearsPage page;
	private final Fields fields;
	private final Runnable changed;
	private final Button chooser;
	private final Composite links;
	private List<Path> files = List.of();
	private Optional<ReadFiles> read = Optional.empty();
	private String failure = "";

	/** Takes what to run once other files have been read, or removed. */
	FilesField(YearsPage page, Fields fields, String label, Runnable changed) {
		this.page = page;
		this.fields = fields;
		this.changed = changed;
		chooser = fields.add(label, form -> new Button(form, SWT.PUSH));
		chooser.addListener(SWT.Selection, event -> choose(page.askFiles()));
		links = fields.add("", form -> new Composite(form, SWT.NONE));
		GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(links);
		Controls.link(links, Messages.text("years.check"), this::correct);
		Controls.link(links, Messages.text("years.remove"), () -> take(List.of(), Optional.empty(), ""));
		show(true);
	}

	/** The files, unless there are none or they were not understood. */
	Optional<ReadFiles> content() {
		return read;
	}

	/** The same, refusing files that were not understood. */
	Optional<ReadFiles> required() throws ValueException {
		if (!failure.isEmpty()) {
			throw new ValueException(failure + "\n\n" + Messages.text("years.correctHint"));
		}
		return read;
	}

	/** Fills a list with the series to choose from after a blank, and shows it only if there is a choice. */
	void offer(Fields form, Combo list) {
		List<String> names = read.map(ReadFiles::names).orElse(List.of());
		Controls.offer(list, Stream.concat(Stream.of(""), names.stream()).toList(), names.indexOf(list.getText()) + 1);
		form.show(list, names.size() > 1 && chooser.getVisible());
	}

	void show(boolean visible) {
		chooser.setText(files.isEmpty() ? Messages.text("years.choose") : HistoryPage.caption(files));
		fields.show(chooser, visible);
		fields.show(links, visible && !files.isEmpty());
	}

	/** Reads files behind the wizard's progress bar. If that is stopped, the field stays as it was. */
	private void choose(List<Path> chosen) {
		if (chosen.isEmpty()) {
			return;
		}
		AtomicReference<ReadFiles> outcome = new AtomicReference<>();
		try {
			page.getWizard().getContainer().run(true, true, monitor -> outcome.set(read(chosen, monitor)));
			take(chosen, Optional.of(outcome.get()), "");
		} catch (InvocationTargetException e) {
			take(chosen, Optional.empty(), e.getCause() instanceof FileException refusal ? refusal.getMessage()
					: Messages.text("solve.fault", e.getCause()));
		} catch (InterruptedException e) {
			changed.run();
		}
	}

	private static ReadFiles read(List<Path> chosen, IProgressMonitor monitor) throws InvocationTargetException {
		SubMonitor progress = SubMonitor.convert(monitor, chosen.size());
		try {
			ReadFiles content = new ReadFiles(new HistoryFiles(chosen, HistoryQuery.ALL, index -> {
				progress.setTaskName(
						Messages.text("years.reading", chosen.get(index).getFileName(), index + 1, chosen.size()));
				progress.split(1);
			}), HistoryQuery.ALL);
			progress.checkCanceled();
			return content;
		} catch (FileException e) {
			throw new InvocationTargetException(e);
		}
	}

	private void correct() {
		HistoryPage history = new HistoryPage(page.session(), files);
		Wizard wizard = new Wizard() {
			@Override
			public boolean performFinish() {
				take(history.files(), Optional.of(new ReadFiles(history.content(), history.query())), "");
				return true;
			}
		};
		wizard.addPage(history);
		ImportWizard.show(chooser.getShell(), wizard, Messages.text("years.title"), 480);
	}

	private void take(List<Path> chosen, Optional<ReadFiles> content, String reason) {
		files = chosen;
		read = content;
		failure = reason;
		show(true);
		changed.run();
	}
}
