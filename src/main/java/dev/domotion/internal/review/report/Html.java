package dev.domotion.internal.review.report;

/** A piece of HTML. Every string that goes in is escaped, so text cannot become markup. */
final class Html {
  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final StringBuilder content = new StringBuilder();

  private Html(String tag) {
    this.tag = tag;
  }

  static Html of(String tag) {
    return new Html(tag);
  }

  Html with(String attribute, Object value) {
    attributes.append(' ').append(attribute).append("=\"");
    attributes.append(escape(value.toString())).append('"');
    return this;
  }

  Html text(String text) {
    content.append(escape(text));
    return this;
  }

  Html add(Html child) {
    content.append(child);
    return this;
  }

  @Override
  public String toString() {
    String start = "<" + tag + attributes + ">";
    return tag.equals("img") ? start : start + content + "</" + tag + ">";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
