package dev.reline.internal.formats.table.grid;

import com.fasterxml.aalto.UncheckedStreamException;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Knows the kind of a workbook by its content, and reads it. */
final class Workbooks {
  private static final String FLAT_ODS = "application/vnd.oasis.opendocument.spreadsheet";

  private Workbooks() {}

  static boolean recognises(InputFile file) {
    return file.isZip() || isCompound(file) || isFlatOds(file);
  }

  static List<Sheet> read(InputFile file) {
    try {
      List<Sheet> sheets;
      if (file.isZip()) {
        sheets = readArchive(file);
      } else if (isCompound(file)) {
        sheets = readXls(file);
      } else {
        sheets =
            SheetCollector.collect(
                file,
                visitor -> {
                  XmlPart xml = new XmlPart(file, new ByteArrayInputStream(file.bytes()));
                  new OdsBook(file, xml, visitor).read();
                });
      }
      if (sheets.isEmpty()) {
        throw damaged(file);
      }
      return sheets;
    } catch (IOException
        | XMLStreamException
        | UncheckedStreamException
        | DateTimeException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw e instanceof InvalidInputException refusal ? refusal : damaged(file);
    }
  }

  static InvalidInputException notRead(InputFile file, String what) {
    return file.refusal("", "this is " + what + "; save the table as .xlsx or .csv");
  }

  static InvalidInputException locked(InputFile file) {
    return file.refusal("", "the file has a password; save a copy without one");
  }

  private static InvalidInputException damaged(InputFile file) {
    return file.refusal(
        "",
        "the workbook is damaged or cut short; open it in a spreadsheet program and save it again");
  }

  private static List<Sheet> readArchive(InputFile file) throws IOException, XMLStreamException {
    try (WorkbookArchive archive = new WorkbookArchive(file)) {
      XlsxBook xlsx = new XlsxBook(file, archive);
      if (xlsx.exists()) {
        return SheetCollector.collect(file, xlsx);
      }
      if (isEncrypted(archive)) {
        throw locked(file);
      }
      if (archive.has("content.xml")) {
        return SheetCollector.collect(
            file, visitor -> new OdsBook(file, archive.open("content.xml"), visitor).read());
      }
      if (archive.has("xl/workbook.bin")) {
        throw notRead(file, "an Excel binary workbook (.xlsb)");
      }
      if (archive.has("Index/Document.iwa")) {
        throw notRead(file, "an Apple Numbers file");
      }
      throw notRead(
          file,
          archive.has("word/document.xml") ? "a Word document" : "an archive that is no workbook");
    }
  }

  private static boolean isEncrypted(WorkbookArchive archive)
      throws IOException, XMLStreamException {
    if (archive.has("META-INF/manifest.xml")) {
      for (XmlPart xml = archive.open("META-INF/manifest.xml"); xml.next(); ) {
        if (xml.is("encryption-data")) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Sheet> readXls(InputFile file) throws IOException, XMLStreamException {
    try {
      return SheetCollector.collect(file, XlsBook.open(file));
    } catch (RuntimeException e) {
      // POI reports damage with unchecked exceptions of many kinds.
      throw e instanceof InvalidInputException refusal ? refusal : damaged(file);
    }
  }

  /** Tells whether a file has the container of .xls, which also holds an encrypted .xlsx. */
  private static boolean isCompound(InputFile file) {
    return file.startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }

  private static boolean isFlatOds(InputFile file) {
    return file.startsWith('<') && file.head(StandardCharsets.ISO_8859_1).contains(FLAT_ODS);
  }
}
