package org.modewright.report;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A piece of a page. Text gets in only by being escaped, so no user's text can become markup. The
 * result is also well-formed XML.
 */
final class Html {
  static final Html NONE = new Html("");

  /** What a page cannot hold, and the controls that would reorder the text around them. */
  private static final Pattern UNSHOWABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

  private static final String REPLACEMENT = Character.toString(0xFFFD);
  private static final Set<String> BLOCKS =
      Set.of("section", "div", "p", "h1", "h2", "h3", "h4", "tr", "li", "table", "ul", "ol", "svg");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** An element that is yet to get its content. */
  record Tag(String name, String attributes) {
    Tag with(String attribute, Object value) {
      return new Tag(name, attributes + " " + attribute + "=\"" + escaped(value.toString()) + "\"");
    }

    Tag styled(String classes) {
      return classes.isEmpty() ? this : with("class", classes);
    }

    /** The element; see {@link Html#of} for its content. */
    Html of(Object... content) {
      String end = BLOCKS.contains(name) ? ">\n" : ">";
      return new Html("<" + name + attributes + ">" + Html.of(content) + "</" + name + end);
    }
  }

  static Tag tag(String name) {
    return new Tag(name, "");
  }

  /** Joins pieces, and lists of them. Anything else is taken as text. */
  static Html of(Object... content) {
    StringBuilder markup = new StringBuilder();
    for (Object piece : content) {
      if (piece instanceof List<?> list) {
        markup.append(of(list.toArray()));
      } else {
        markup.append(piece instanceof Html ? piece : escaped(piece.toString()));
      }
    }
    return new Html(markup.toString());
  }

  /** Markup that this program made, with any user's text in it escaped. */
  static Html trusted(String markup) {
    return new Html(showable(markup));
  }

  static Html joined(List<?> pieces, String separator) {
    List<Object> all = new ArrayList<>();
    pieces.forEach(piece -> all.addAll(all.isEmpty() ? List.of(piece) : List.of(separator, piece)));
    return of(all);
  }

  static Html paragraph(Object... content) {
    return tag("p").of(content);
  }

  /** A paragraph that explains how to read the page. */
  static Html note(Object... content) {
    return tag("p").styled("note").of(content);
  }

  /** A browser would break a line within an arrow, as at any hyphen. */
  static Html code(String text) {
    return tag("code").of(new Html(escaped(text).replaceAll("(&lt;)?-&gt;", "<span>$0</span>")));
  }

  static Html link(String anchor, Object... content) {
    return tag("a").with("href", "#" + anchor).of(content);
  }

  static Html list(List<?> items) {
    return tag("ul").of(items.stream().map(item -> tag("li").of(item)).toList());
  }

  /** The cells of a row. */
  static Html cells(Object... cells) {
    return of(Stream.of(cells).map(cell -> tag("td").of(cell)).toList());
  }

  static Html row(Object... cells) {
    return tag("tr").of(cells(cells));
  }

  /** A table whose headings are repeated on each printed page. */
  static Html table(String style, List<String> headings, List<Html> rows) {
    Html head = tag("tr").of(headings.stream().map(text -> tag("th").of(text)).toList());
    return tag("table").styled(style).of(tag("thead").of(head), tag("tbody").of(rows));
  }

  boolean isEmpty() {
    return markup.isEmpty();
  }

  @Override
  public String toString() {
    return markup;
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(showable(text));
  }

  private static String showable(String text) {
    return UNSHOWABLE.matcher(text.replaceAll("\\R", "\n")).replaceAll(REPLACEMENT);
  }
}
