package org.caudal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Limits;
import org.xml.sax.SAXException;

/** Reads the sheets of an {@code .xlsx} workbook as a stream, so that large ones take little memory. */
public final class WorkbookReader {
	private WorkbookReader() {
	}

	/** Every sheet, in order. One whose name is not wanted comes back with no rows. */
	public static List<Sheet> read(Path file, Predicate<String> wanted) throws FileException {
		PoiSetup.silenceLogging();
		// The limit on size stands in for POI's own on compression, which a sheet of like values can trip.
		ZipSecureFile.setMinInflateRatio(0);
		if (!Files.isReadable(file)) {
			throw FileException.reading(file, Files.exists(file) ? new AccessDeniedException(file.toString())
					: new NoSuchFileException(file.toString()));
		}
		OPCPackage archive = null;
		try {
			requireSound(file);
			archive = OPCPackage.open(file.toFile(), PackageAccess.READ);
			return sheets(file, archive, wanted);
		} catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException e) {
			throw new FileException(file, Messages.text("workbook.damaged"));
		} finally {
			if (archive != null) {
				archive.revert();
			}
		}
	}

	/** Unpacks the archive once, to nowhere: its declared sizes may be false, and POI does not test its checksums. */
	private static void requireSound(Path file) throws IOException, FileException {
		if (Files.size(file) > Limits.FILE_BYTES) {
			throw new FileException(file, Limits.fileTooLarge());
		}
		try (ZipFile zip = new ZipFile(file.toFile())) {
			long room = Limits.UNPACKED_BYTES;
			for (ZipEntry entry : Collections.list(zip.entries())) {
				CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
				room -= IOUtils.copyLarge(content, OutputStream.nullOutputStream(), 0, room + 1);
				if (room < 0) {
					throw new FileException(file, Messages.text("limit.unpacked", Limits.UNPACKED_BYTES >> 20));
				} else if (content.getChecksum().getValue() != entry.getCrc()) {
					throw new ZipException(entry.getName());
				}
			}
		}
	}

	private static List<Sheet> sheets(Path file, OPCPackage archive, Predicate<String> wanted)
			throws FileException, IOException, OpenXML4JException, SAXException, XMLStreamException {
		XSSFReader reader = new XSSFReader(archive);
		boolean from1904 = countsFrom1904(reader);
		WorksheetParser parser = new WorksheetParser(new ReadOnlySharedStringsTable(archive, false),
				reader.getStylesTable(), from1904, new CellBudget(file));
		List<Sheet> sheets = new ArrayList<>();
		for (XSSFReader.SheetIterator parts = reader.getSheetIterator(); parts.hasNext();) {
			try (InputStream part = parts.next()) {
				String name = parts.getSheetName();
				List<Sheet.Line> lines = wanted.test(name) ? parser.lines(open(part)) : List.of();
				sheets.add(new Sheet(file, name, lines, false, from1904));
			}
		}
		return sheets;
	}

	private static boolean countsFrom1904(XSSFReader reader)
			throws IOException, OpenXML4JException, XMLStreamException {
		try (InputStream part = reader.getWorkbookData()) {
			for (XMLStreamReader xml = open(part); xml.hasNext();) {
				if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("workbookPr")) {
					String flag = xml.getAttributeValue(null, "date1904");
					return "1".equals(flag) || "true".equals(flag);
				}
			}
			return false;
		}
	}

	private static XMLStreamReader open(InputStream part) throws XMLStreamException {
		XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
		factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
		factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
		return factory.createXMLStreamReader(part);
	}
}
