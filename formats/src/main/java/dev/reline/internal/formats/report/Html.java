package dev.reline.internal.formats.report;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Markup that is safe to show. Text gets in only through escaping. */
public final class Html {
  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Returns the parts in a row. A part is {@code Html}, a list of parts, or else text. */
  public static Html of(Object... parts) {
    StringBuilder markup = new StringBuilder();
    append(Arrays.asList(parts), markup);
    return new Html(markup.toString());
  }

  /** Returns an element. The tag is a literal such as {@code "p"} or {@code "td.number.bad"}. */
  public static Html tag(String tag, Object... parts) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    String classes = dot < 0 ? "" : " class=\"" + tag.substring(dot + 1).replace('.', ' ') + "\"";
    return new Html("<" + name + classes + ">" + of(parts) + "</" + name + ">");
  }

  /** Returns a link to a file, by its path from the page's folder with {@code /} between names. */
  public static Html link(String relativePath, Object... parts) {
    String address = URLEncoder.encode(relativePath, StandardCharsets.UTF_8);
    return tag("a", parts).with("href", address.replace("+", "%20").replace("%2F", "/"));
  }

  /** Returns this element with an attribute, whose name is a literal. */
  public Html with(String attribute, String value) {
    int end = markup.indexOf('>');
    return new Html(
        markup.substring(0, end)
            + " "
            + attribute
            + "=\""
            + escape(value)
            + "\""
            + markup.substring(end));
  }

  @Override
  public String toString() {
    return markup;
  }

  private static void append(Object part, StringBuilder markup) {
    if (part instanceof Html html) {
      markup.append(html.markup);
    } else if (part instanceof List<?> parts) {
      parts.forEach(each -> append(each, markup));
    } else {
      markup.append(
          escape(part instanceof BigDecimal number ? number.toPlainString() : part.toString()));
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
