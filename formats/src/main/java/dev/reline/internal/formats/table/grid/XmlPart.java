package dev.reline.internal.formats.table.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.InputFile;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** A cursor over the tags of a workbook's XML, within the limits of nesting and of text. */
final class XmlPart {
  private static final int TEXT_LENGTH = 1 << 20;
  private static final String COMPATIBILITY =
      "http://schemas.openxmlformats.org/markup-compatibility/2006";

  private final InputFile file;
  private final XMLStreamReader2 xml;

  XmlPart(InputFile file, InputStream content) throws XMLStreamException {
    this.file = file;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = (XMLStreamReader2) factory.createXMLStreamReader(content);
  }

  /** Goes to the next start tag, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0, null);
  }

  /**
   * Goes to the next start tag inside the open element of the given depth, or else to its end.
   *
   * @param text receives the text on the way
   */
  boolean nextWithin(int depth, @Nullable StringBuilder text) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = step();
      if (event == XMLStreamReader.START_ELEMENT) {
        // Of alternate content, a program that knows no extension takes the fallback alone.
        if (!is("Choice") || !COMPATIBILITY.equals(xml.getNamespaceURI())) {
          return true;
        }
        skip();
      } else if (event == XMLStreamReader.END_ELEMENT && depth() == depth) {
        return false;
      } else if (text != null
          && (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA)) {
        append(text, xml.getText(), 1);
      }
    }
    return false;
  }

  /** Goes from a start tag to its end tag. */
  void skip() throws XMLStreamException {
    int depth = depth();
    int event = step();
    while (event != XMLStreamReader.END_ELEMENT || depth() != depth) {
      event = step();
    }
  }

  /** Goes from a start tag to its end tag, and returns the element's own text. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = depth(); nextWithin(depth, text); ) {
      skip();
    }
    return text.toString();
  }

  /** Lengthens the text of a cell, within its limit. */
  void append(StringBuilder text, String more, int times) {
    SheetBuilder.require(
        file, text.length() + (long) more.length() * times, TEXT_LENGTH, "characters in one cell");
    text.append(more.repeat(times));
  }

  int depth() {
    return xml.getDepth();
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Returns the first attribute of this name in any namespace, or the empty string. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean hasAttribute(String name, String value) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name) && xml.getAttributeValue(i).equals(value)) {
        return true;
      }
    }
    return false;
  }

  int number(String attribute, int otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean isTrue(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  private int step() throws XMLStreamException {
    SheetBuilder.require(file, depth(), Limits.NESTING, "levels of nesting");
    return xml.next();
  }
}
