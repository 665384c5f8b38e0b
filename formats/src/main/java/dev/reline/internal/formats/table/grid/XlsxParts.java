package dev.reline.internal.formats.table.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLStreamReader2;

/** The XML parts of a workbook's archive, which is measured before any of it is parsed. */
final class XlsxParts implements AutoCloseable {
  private static final int PARTS = 10_000;

  /** Receives each start tag, and may read on to its end tag. */
  interface Visitor {
    void visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private final InputFile file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> unread = new HashMap<>();
  private final XMLInputFactory factory = new InputFactoryImpl();

  XlsxParts(InputFile file) throws IOException {
    this.file = file;
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    if (entries.size() > PARTS) {
      throw file.refusal("", "the workbook is over the limit of " + PARTS + " parts");
    }
    for (ZipArchiveEntry entry : entries) {
      unread.put(key(entry.getName()), entry);
      // The size that an archive states may be false.
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = 0; count >= 0; count = in.read(buffer)) {
          size += count;
          if (Math.max(size, entry.getSize()) > Limits.UNPACKED_WORKBOOK_BYTES) {
            throw file.refusal(
                "",
                "the workbook is over the limit of "
                    + (Limits.UNPACKED_WORKBOOK_BYTES >> 20)
                    + " MB unpacked");
          }
        }
      }
    }
  }

  /** Parses a part, once at most; returns false if there is no such part. */
  boolean read(String name, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = unread.remove(key(name));
    if (entry == null) {
      return false;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = new ShallowXml(factory.createXMLStreamReader(in));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
    return true;
  }

  /** Returns an attribute of any namespace, or the empty string. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** Holds the limit of nesting. */
  private final class ShallowXml extends StreamReaderDelegate {
    private final XMLStreamReader2 xml;

    ShallowXml(XMLStreamReader xml) {
      super(xml);
      this.xml = (XMLStreamReader2) xml;
    }

    @Override
    public int next() throws XMLStreamException {
      if (xml.getDepth() > Limits.NESTING) {
        throw file.refusal(
            "", "the workbook is over the limit of " + Limits.NESTING + " levels of nesting");
      }
      return super.next();
    }
  }
}
