package org.caudal.report.runs;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A short text that is the same for studies with the same inputs. The diagrams do not count. */
public final class Fingerprint {
	private final MessageDigest digest = sha256();

	private Fingerprint() {
	}

	/** That of a study, which need not be valid. */
	public static String of(Study study) {
		Fingerprint print = new Fingerprint();
		print.addContent(study);
		return HexFormat.of().formatHex(print.digest.digest());
	}

	/** That of a file's bytes. */
	static String of(Path file) throws IOException {
		MessageDigest digest = sha256();
		Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
		return HexFormat.of().formatHex(digest.digest());
	}

	private void addContent(EObject object) {
		for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
			if (object.eIsSet(feature) && feature != ELEMENT__PLACES && feature != STUDY__FORMAT_VERSION) {
				addText(feature.getName());
				Object value = object.eGet(feature);
				(value instanceof List<?> list ? list : List.of(value)).forEach(item -> addValue(feature, item));
			}
		}
		addText("");
	}

	private void addValue(EStructuralFeature feature, Object value) {
		if (feature instanceof EReference reference && reference.isContainment()) {
			addContent((EObject) value);
		} else if (value instanceof Numbers numbers) {
			ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * numbers.size())
					.putInt(numbers.size());
			numbers.stream().forEach(number -> bytes.putLong(Double.doubleToLongBits(number + 0.0)));
			digest.update(bytes.array());
		} else if (value instanceof Double number) {
			addText(Long.toString(Double.doubleToLongBits(number + 0.0)));
		} else {
			addText(String.valueOf(value instanceof Element linked ? linked.getName() : value));
		}
	}

	private void addText(String text) {
		digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
	}

	private static MessageDigest sha256() {
		try {
			return MessageDigest.getInstance("SHA-256");
		} catch (NoSuchAlgorithmException e) {
			throw new IllegalStateException(e);
		}
	}
}
