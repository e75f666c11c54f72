package org.modewright.welcome.manual;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.modewright.ui.widgets.Column;
import org.modewright.ui.widgets.Widgets;

/** Shows a page with SWT's own controls, since a workbench need not have a web browser. */
final class PagePane {
  /** Beyond so many characters a table's column wraps, and claims no more of the width. */
  private static final int WIDEST_COLUMN = 60;

  /** A control for each cell lets it wrap and hold links, but thousands take seconds to make. */
  private static final int MOST_CELLS = 100;

  private static final int NARROWEST = 200;

  private final Page page;
  private final Predicate<URI> canFollow;
  private final Consumer<URI> follow;
  private final Column column;
  private final ResourceManager resources;
  private final List<StyledText> texts = new ArrayList<>();
  private final Map<String, Control> headings = new HashMap<>();

  PagePane(Composite parent, Page page, Predicate<URI> canFollow, Consumer<URI> follow) {
    this.page = page;
    this.canFollow = canFollow;
    this.follow = follow;
    column = new Column(parent);
    resources = new LocalResourceManager(JFaceResources.getResources(), column.body());
    column.body().setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    GridLayoutFactory.fillDefaults().margins(16, 12).spacing(0, 10).applyTo(column.body());
    children(page.document()).forEach(block -> block(column.body(), block));
  }

  /** Scrolls to the heading that a link's fragment names. */
  void reveal(String anchor) {
    Optional.ofNullable(headings.get(anchor)).ifPresent(column::scrollTo);
  }

  /**
   * Selects the first occurrence of the words in each paragraph, and scrolls to the first of all.
   */
  void mark(String words) {
    Pattern pattern = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
    boolean first = true;
    for (StyledText text : texts) {
      Matcher found = pattern.matcher(text.getText());
      text.setSelection(0);
      if (!words.isEmpty() && found.find()) {
        text.setSelection(found.start(), found.end());
        if (first) {
          column.scrollTo(text);
          first = false;
        }
      }
    }
  }

  private void block(Composite parent, Node node) {
    if (node instanceof Heading heading) {
      StyledText text = inline(parent, heading);
      text.setFont(
          resources.create(
              FontDescriptor.createFrom(text.getFont())
                  .setStyle(SWT.BOLD)
                  .increaseHeight(Math.max(0, 9 - 3 * heading.getLevel()))));
      text.setTopMargin(8);
      headings.put(
          text.getText().toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'),
          text);
    } else if (node instanceof Paragraph && node.getFirstChild() instanceof Image image) {
      page.resolve(image.getDestination())
          .map(URI::getPath)
          .flatMap(Page::resource)
          .ifPresent(
              url ->
                  stretch(
                      new Picture(
                          parent,
                          resources.createImageWithDefault(ImageDescriptor.createFromURL(url))),
                      NARROWEST));
    } else if (node instanceof Paragraph) {
      inline(parent, node);
    } else if (node instanceof FencedCodeBlock code) {
      code(parent, code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      code(parent, code.getLiteral());
    } else if (node instanceof HtmlBlock html) {
      code(parent, html.getLiteral());
    } else if (node instanceof ListBlock list) {
      list(parent, list);
    } else if (node instanceof TableBlock table) {
      table(parent, table);
    } else {
      children(node).forEach(child -> block(parent, child));
    }
  }

  private void code(Composite parent, String literal) {
    StyledText text = text(parent, literal.stripTrailing());
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 6, 8, 6);
    text.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
  }

  private void list(Composite parent, ListBlock list) {
    Composite items = grid(parent, 2, 6);
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      GridDataFactory.fillDefaults()
          .applyTo(text(items, list instanceof OrderedList ? number++ + "." : "•"));
      Composite content = grid(items, 1, 6);
      children(item).forEach(child -> block(content, child));
    }
  }

  private void table(Composite parent, TableBlock table) {
    List<Node> rows = children(table).stream().flatMap(part -> children(part).stream()).toList();
    if (rows.stream().mapToInt(row -> children(row).size()).sum() > MOST_CELLS) {
      plainTable(parent, rows);
      return;
    }
    Composite cells = grid(parent, children(rows.get(0)).size(), 0);
    // The table's background shows between the cells, as its lines.
    GridLayoutFactory.fillDefaults()
        .numColumns(children(rows.get(0)).size())
        .margins(1, 1)
        .spacing(1, 1)
        .applyTo(cells);
    int character = new PixelConverter(cells.getFont()).convertWidthInCharsToPixels(1);
    for (Node row : rows) {
      for (Node cell : children(row)) {
        StyledText text = inline(cells, cell);
        text.setMargins(6, 3, 6, 3);
        stretch(text, character * (3 + Math.min(WIDEST_COLUMN, text.getCharCount())));
        if (cell instanceof TableCell header && header.isHeader()) {
          text.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
      }
    }
    cells.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_GRAY));
  }

  private void plainTable(Composite parent, List<Node> rows) {
    Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    children(rows.get(0)).forEach(cell -> new TableColumn(table, SWT.LEFT).setText(plain(cell)));
    for (Node row : rows.subList(1, rows.size())) {
      new TableItem(table, SWT.NONE)
          .setText(children(row).stream().map(this::plain).toArray(String[]::new));
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    stretch(table, NARROWEST);
  }

  private String plain(Node node) {
    StringBuilder content = new StringBuilder();
    append(node, new StyleRange(), content, new ArrayList<>());
    return content.toString();
  }

  private StyledText inline(Composite parent, Node node) {
    StringBuilder content = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    append(node, new StyleRange(), content, styles);
    StyledText text = text(parent, content.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            // Later, since following disposes of this control.
            linkAt(text, event)
                .ifPresent(link -> Widgets.later(event.display, text, () -> follow.accept(link)));
          }
        });
    return text;
  }

  private static Optional<URI> linkAt(StyledText text, Event mouse) {
    int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
    return offset < 0 || offset >= text.getCharCount()
        ? Optional.empty()
        : Optional.ofNullable(text.getStyleRangeAtOffset(offset)).map(style -> (URI) style.data);
  }

  private void append(Node node, StyleRange outer, StringBuilder content, List<StyleRange> styles) {
    StyleRange style = (StyleRange) outer.clone();
    String literal = "";
    if (node instanceof Text text) {
      literal = text.getLiteral();
    } else if (node instanceof HtmlInline html) {
      literal = html.getLiteral();
    } else if (node instanceof Code code) {
      literal = code.getLiteral();
      style.font = JFaceResources.getTextFont();
    } else if (node instanceof SoftLineBreak) {
      literal = " ";
    } else if (node instanceof HardLineBreak) {
      literal = "\n";
    } else if (node instanceof Emphasis) {
      style.fontStyle |= SWT.ITALIC;
    } else if (node instanceof StrongEmphasis) {
      style.fontStyle |= SWT.BOLD;
    } else if (node instanceof Link link) {
      page.resolve(link.getDestination())
          .filter(canFollow)
          .ifPresent(
              target -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.data = target;
              });
    }
    if (!literal.isEmpty()) {
      style.start = content.length();
      style.length = literal.length();
      styles.add(style);
      content.append(literal);
    }
    children(node).forEach(child -> append(child, style, content, styles));
  }

  private StyledText text(Composite parent, String content) {
    StyledText text = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
    text.setText(content);
    text.setCaret(null);
    stretch(text, NARROWEST);
    texts.add(text);
    return text;
  }

  private static Composite grid(Composite parent, int columns, int spacing) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(spacing, spacing).applyTo(grid);
    stretch(grid, NARROWEST);
    return grid;
  }

  private static void stretch(Control control, int width) {
    GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(control);
  }

  private static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
