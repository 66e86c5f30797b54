package org.caudal.model.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.CaudalFactory;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.TooLargeException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.SAXParseException;

/** A {@code .caudal} file: one study as XMI, loaded safely and saved atomically. */
public final class StudyResource extends XMIResourceImpl {
	/** The extension of study files, without the dot. */
	public static final String EXTENSION = "caudal";

	/** The ids of deleted elements, which Undo may bring back. */
	private final Map<EObject, String> formerIds = new IdentityHashMap<>();

	/** Registered for {@link StudyResource#EXTENSION}, so that any EMF tool opens studies in this way. */
	public static final class Factory extends ResourceFactoryImpl {
		@Override
		public Resource createResource(URI location) {
			return new StudyResource(location);
		}
	}

	/** An empty resource. */
	public StudyResource(URI location) {
		super(location);
		setEncoding(StandardCharsets.UTF_8.name());
		getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
		getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
		getDefaultSaveOptions().put(OPTION_LINE_WIDTH, 120);
	}

	/** Reads the study in a file. */
	public static Study read(Path file) throws IOException {
		try (InputStream in = Files.newInputStream(file)) {
			return read(in);
		}
	}

	/** Reads the study in a stream. */
	public static Study read(InputStream in) throws IOException {
		StudyResource resource = new StudyResource(URI.createURI("study." + EXTENSION));
		resource.load(in, null);
		return (Study) resource.getContents().get(0);
	}

	/** Writes a study to a stream, keeping the ids of its elements if it came from a file. */
	public static void write(Study study, OutputStream out) throws IOException {
		holding(study).save(out, null);
	}

	/** A copy of a study whose elements have the same ids, by which Sirius's diagrams know them. */
	public static Study copy(Study study) {
		EcoreUtil.Copier copier = new EcoreUtil.Copier();
		Study copy = (Study) copier.copy(study);
		copier.copyReferences();
		if (study.eResource() instanceof StudyResource original && holding(copy) instanceof StudyResource resource) {
			Studies.elements(copy).forEach(element -> resource.setID(element, null));
			Studies.elements(study).forEach(element -> resource.setID(copier.get(element), original.getID(element)));
		}
		return copy;
	}

	/** The resource that a study is in, which is made if there is none. */
	public static Resource holding(Study study) {
		if (study.eResource() == null) {
			new StudyResource(URI.createURI("study." + EXTENSION)).getContents().add(study);
		}
		return study.eResource();
	}

	@Override
	public void save(Map<?, ?> options) throws IOException {
		if (getURI().isFile()) {
			Path file = Path.of(getURI().toFileString());
			AtomicFile.keepBackup(file);
			AtomicFile.write(file, out -> save(out, options));
			setTimeStamp(file.toFile().lastModified());
		} else {
			super.save(options);
		}
	}

	@Override
	public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
		Study study = (Study) getContents().get(0);
		requireWithinLimits(study);
		stampVersion(study);
		CountingOutputStream counted = new CountingOutputStream(out);
		super.doSave(counted, options);
		if (counted.getByteCount() > Limits.FILE_BYTES) {
			throw new TooLargeException(Limits.fileTooLarge());
		}
	}

	@Override
	public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
		byte[] document = Limits.read(in);
		int version = FormatVersion.of(document);
		try {
			super.doLoad(new ByteArrayInputStream(Migrations.ALL.upgrade(document, version)), options);
		} catch (IOException | RuntimeException e) {
			if (e.getCause() instanceof TooLargeException excess) {
				throw excess;
			}
			throw damaged(e.getCause() == null ? e : e.getCause());
		}
		Study study = (Study) getContents().get(0);
		study.setFormatVersion(FormatVersion.CURRENT);
		if (study.getSettings() == null) {
			study.setSettings(CaudalFactory.eINSTANCE.createSettings());
		}
		requireWithinLimits(study);
		Studies.elements(study).forEach(this::identify);
	}

	/** Saving is no edit, and an editor with transactions, such as Sirius, would refuse one here. */
	private static void stampVersion(Study study) {
		boolean delivering = study.eDeliver();
		study.eSetDeliver(false);
		study.setFormatVersion(FormatVersion.CURRENT);
		study.eSetDeliver(delivering);
	}

	/** What could not be opened again is not saved either. */
	private static void requireWithinLimits(Study study) throws TooLargeException {
		Optional<String> excess = Limits.objection(study);
		if (excess.isPresent()) {
			throw new TooLargeException(excess.get());
		}
	}

	@Override
	protected XMLLoad createXMLLoad() {
		return new SafeXmlLoad(createXMLHelper());
	}

	@Override
	protected boolean isAttachedDetachedHelperRequired() {
		return true;
	}

	@Override
	protected void attachedHelper(EObject object) {
		super.attachedHelper(object);
		if (!isLoading() && object instanceof Element element) {
			String former = formerIds.remove(element);
			if (former != null && !getIDToEObjectMap().containsKey(former)) {
				setID(element, former);
			}
			identify(element);
		}
	}

	@Override
	protected void detachedHelper(EObject object) {
		if (object instanceof Element) {
			formerIds.put(object, getID(object));
		}
		super.detachedHelper(object);
	}

	/** References use ids, so that they survive renaming, reordering and even duplicate names. */
	private void identify(Element element) {
		if (getID(element) == null) {
			int number = getIDToEObjectMap().size() + formerIds.size();
			String id;
			do {
				id = StudyTable.holding(element).name() + "-" + ++number;
			} while (getIDToEObjectMap().containsKey(id) || formerIds.containsValue(id));
			setID(element, id);
		}
	}

	private static StudyFormatException damaged(Throwable cause) {
		int line = 0;
		String reason = String.valueOf(cause.getMessage());
		if (cause instanceof XMIException fault) {
			line = fault.getLine();
			reason = fault instanceof UnresolvedReferenceException unresolved
					? Messages.text("format.dangling", unresolved.getReference())
					: reason.replaceFirst(" \\([^()]*, -?\\d+, -?\\d+\\)$", "")
							.replaceAll("org\\.caudal\\.\\S+ \\(.*\\)", "…");
		} else if (cause instanceof SAXParseException fault) {
			line = fault.getLineNumber();
		}
		return new StudyFormatException(
				Messages.text("format.damaged", line, StringUtils.abbreviate(reason, "…", 200)));
	}
}
