package org.minibucket.internal.format.xcsp;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Reader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.minibucket.internal.format.scan.Fault;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.format.scan.Tokenizer;

/**
 * Walks the elements of an XML file. A document type is refused unread, so no entity can be
 * declared or fetched.
 */
final class XmlCursor {
  private static final String DOCTYPE = "<!DOCTYPE";
  private static final String UNLIMITED = "0";
  private static final String MOST_ATTRIBUTES = "10000";

  private final Tokenizer in;
  private final long linesBefore;
  private final XMLStreamReader xml;
  private long piece;
  private long line = 1;

  XmlCursor(Tokenizer in) {
    this.in = in;
    linesBefore = in.nextLine() - 1;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // The parser's own limits differ by JDK. Nesting is bounded here, and without a document type
    // an entity is one character.
    factory.setProperty("jdk.xml.maxElementDepth", UNLIMITED);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", UNLIMITED);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", UNLIMITED);
    factory.setProperty("jdk.xml.elementAttributeLimit", MOST_ATTRIBUTES);
    try {
      xml = factory.createXMLStreamReader(new Guard());
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * Moves to the next child of the current element. Returns false, past that element's end, if
   * there is none.
   */
  boolean nextChild() {
    while (true) {
      int event = next();
      if (event == START_ELEMENT || event == END_ELEMENT || event == END_DOCUMENT) {
        return event == START_ELEMENT;
      } else if (xml.isCharacters() && !xml.getText().isBlank()) {
        throw error("expected an element, but found the text " + Quoting.of(xml.getText().strip()));
      }
    }
  }

  /** Moves to the next child, which must have a name. */
  boolean nextChild(String name) {
    boolean found = nextChild();
    if (found && !name().equals(name)) {
      throw unexpected("<" + name + ">");
    }
    return found;
  }

  String name() {
    return xml.getLocalName();
  }

  @Nullable String optional(String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? null : value.strip();
  }

  /** Returns the words of an attribute that the element must have. */
  Words required(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw error(Quoting.of("<" + name() + ">") + " lacks the attribute '" + attribute + "'");
    }
    return new Words(in, value, line);
  }

  /** Returns the text of the current element, and passes its end. */
  Words text() {
    StringBuilder text = new StringBuilder();
    long first = line;
    for (int event = next(); event != END_ELEMENT; event = next()) {
      if (event == START_ELEMENT && name().equals("infinity")) {
        text.append(" infinity ");
        skip();
      } else if (event == START_ELEMENT) {
        throw unexpected("text (only the abridged notation is read)");
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        within(InputLimit.XML_TEXT, (long) text.length() + xml.getTextLength());
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return new Words(in, text.toString(), first);
  }

  /** Passes the end of the current element, whatever it holds. */
  void skip() {
    for (int depth = 1; depth > 0; ) {
      int event = next();
      depth =
          within(
              InputLimit.NESTING,
              depth + (event == START_ELEMENT ? 1L : event == END_ELEMENT ? -1L : 0L));
    }
  }

  /** Returns the line on which the last tag or text ends. */
  long line() {
    return line;
  }

  int within(InputLimit limit, long count) {
    limit.check(count, this::error);
    return (int) count;
  }

  /**
   * Warns if an attribute has promised another number of things than were found. XML shows a
   * truncation by itself.
   */
  void compare(@Nullable String promised, long found, String attribute) {
    if (promised != null && !promised.equals(Long.toString(found))) {
      in.warnings()
          .add(line, "'" + attribute + "' is not the number that is listed; the list is followed");
    }
  }

  Fault unexpected(String expected) {
    return error("expected " + expected + ", but found " + Quoting.of("<" + name() + ">"));
  }

  Fault error(String reason) {
    return in.errorAt(line, reason);
  }

  private int next() {
    try {
      piece = 0;
      int event = xml.next();
      line = Math.max(line, linesBefore + xml.getLocation().getLineNumber());
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private Fault malformed(XMLStreamException e) {
    Location where = e.getLocation();
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
    return in.errorAt(
        where == null ? line : Math.max(line, linesBefore + where.getLineNumber()),
        "malformed XML: " + Quoting.harmless(cause.substring(0, Math.min(cause.length(), 200))));
  }

  /** Hands the text to the parser, but no document type, and no tag that would fill the heap. */
  private final class Guard extends Reader {
    private int matched;
    private long lineEnds;

    @Override
    public int read(char[] into, int offset, int most) {
      int count = in.read(into, offset, most);
      piece = within(InputLimit.XML_PIECE, piece + Math.max(0, count));
      for (int k = offset; k < offset + count; k++) {
        lineEnds += into[k] == '\n' ? 1 : 0;
        matched = into[k] == DOCTYPE.charAt(matched) ? matched + 1 : into[k] == '<' ? 1 : 0;
        if (matched == DOCTYPE.length()) {
          throw in.errorAt(
              linesBefore + lineEnds + 1,
              "a DOCTYPE is refused, since it could declare entities; XCSP needs none");
        }
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
