package dev.domotion.internal.support.svg;

import dev.domotion.error.DomotionException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads markup into an {@link Element}. It expands no entity and loads nothing. */
public final class SvgParser {
  private static final int MAX_DEPTH = 1_000;

  private SvgParser() {}

  /**
   * Parses an SVG. Names keep their prefixes; comments and processing instructions are dropped.
   *
   * @throws DomotionException if it is not well-formed or declares an entity
   */
  public static Element parse(String markup) {
    return parse(markup, MAX_DEPTH);
  }

  /** The same, for a caller that never recurses over the result and so can take deeper nesting. */
  public static Element parse(String markup, int maxDepth) {
    Builder builder = new Builder();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("jdk.xml.maxElementDepth", maxDepth);
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
      reader.setProperty("jdk.xml.totalEntitySizeLimit", 0);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
      reader.setContentHandler(builder);
      reader.setErrorHandler(builder);
      reader.parse(new InputSource(new StringReader(markup)));
    } catch (SAXException e) {
      String place = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
      throw new DomotionException("The SVG cannot be read" + place + ": " + e.getMessage(), e);
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser failed", e);
    }
    return builder.document.children().get(0);
  }

  private static final class Builder extends DefaultHandler2 {
    private final Element document = Element.of("#document");
    private final Deque<Element> open = new ArrayDeque<>(List.of(document));
    private final StringBuilder text = new StringBuilder();

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      keepText();
      Element element = Element.of(name);
      for (int i = 0; i < attributes.getLength(); i++) {
        element.set(attributes.getQName(i), attributes.getValue(i));
      }
      open.element().add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      keepText();
      open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
      throw refusal(name);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId)
        throws SAXException {
      throw refusal(name);
    }

    private static SAXException refusal(String entity) {
      return new SAXException(
          "it declares the entity \"" + entity + "\". Write the entity's text in its place.");
    }

    private void keepText() {
      if (!text.toString().isBlank()) {
        open.element().text(open.element().text() + text);
      }
      text.setLength(0);
    }
  }
}
