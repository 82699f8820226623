package dev.domotion.internal.support.svg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Turns an {@link Element} into markup, one element a line. No other class writes SVG. */
public final class SvgWriter {
  private SvgWriter() {}

  public static String write(Element root) {
    StringBuilder out = new StringBuilder();
    write(root, "\n", out);
    return out.toString();
  }

  /** The markup on one line. */
  public static String writeCompact(Element root) {
    StringBuilder out = new StringBuilder();
    write(root, "", out);
    return out.append('\n').toString();
  }

  /** It does not recurse, so any depth is safe. */
  private static void write(Element root, String lineEnd, StringBuilder out) {
    Deque<Open> open = new ArrayDeque<>();
    start(root, lineEnd, open, out);
    while (!open.isEmpty()) {
      if (open.element().rest().hasNext()) {
        start(open.element().rest().next(), lineEnd, open, out);
      } else {
        out.append("</").append(open.pop().name()).append('>').append(lineEnd);
      }
    }
  }

  private record Open(String name, Iterator<Element> rest) {}

  private static void start(Element element, String lineEnd, Deque<Open> open, StringBuilder out) {
    out.append('<').append(element.name());
    element
        .attributes()
        .forEach(
            (name, value) -> {
              out.append(' ').append(name).append("=\"");
              escape(value, true, out);
              out.append('"');
            });
    if (element.children().isEmpty() && element.text().isEmpty()) {
      out.append("/>").append(lineEnd);
      return;
    }
    out.append('>');
    escape(element.text(), false, out);
    if (!element.children().isEmpty()) {
      out.append(lineEnd);
    }
    open.push(new Open(element.name(), element.children().iterator()));
  }

  private static void escape(String text, boolean inAttribute, StringBuilder out) {
    for (int i = 0; i < text.length(); ) {
      int code = text.codePointAt(i);
      i += Character.charCount(code);
      switch (code) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '\r' -> out.append("&#13;");
        case '"', '\n', '\t' -> {
          if (inAttribute) {
            out.append(code == '"' ? "&quot;" : "&#" + code + ";");
          } else {
            out.append((char) code);
          }
        }
        default -> out.appendCodePoint(isXmlCharacter(code) ? code : 0xfffd);
      }
    }
  }

  // XML 1.0, section 2.2: most controls and lone surrogates cannot even be written as references.
  private static boolean isXmlCharacter(int code) {
    return (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code > 0xffff;
  }
}
