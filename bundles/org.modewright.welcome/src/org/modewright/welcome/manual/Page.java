package org.modewright.welcome.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.osgi.framework.FrameworkUtil;

/**
 * A page of the manual: a Markdown file of the repository, which the build copies into this bundle.
 *
 * @param path from the root of the repository
 */
record Page(String path, String markdown) {
  static final String FRONT = "README.md";

  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** The README, then the pages that can be reached from it, the nearest first. */
  static List<Page> all() {
    List<Page> pages = new ArrayList<>(read(FRONT).stream().toList());
    Set<String> seen = new HashSet<>(Set.of(FRONT));
    for (int i = 0; i < pages.size(); i++) {
      pages.get(i).links().stream()
          .filter(link -> !link.isAbsolute())
          .map(URI::getPath)
          .filter(path -> path.endsWith(".md") && seen.add(path))
          .forEach(path -> read(path).ifPresent(pages::add));
    }
    return pages;
  }

  static Optional<URL> resource(String path) {
    return Optional.ofNullable(FrameworkUtil.getBundle(Page.class).getEntry(path));
  }

  Node document() {
    return PARSER.parse(markdown);
  }

  String title() {
    return markdown
        .lines()
        .filter(line -> line.startsWith("# "))
        .findFirst()
        .map(line -> line.substring(2).replace("`", ""))
        .orElse(path);
  }

  /** Where a link or a picture of this page leads; empty if that is no address. */
  Optional<URI> resolve(String destination) {
    try {
      return Optional.of(
          URI.create(path)
              .resolve(
                  destination.startsWith("#")
                      ? path.replaceFirst(".*/", "") + destination
                      : destination));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Those in tables come first, since the README's table gives the order of the pages. */
  private List<URI> links() {
    List<Link> links = new ArrayList<>();
    document()
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Link link) {
                links.add(link);
              }
            });
    return links.stream()
        .sorted(Comparator.comparing(link -> !(link.getParent() instanceof TableCell)))
        .flatMap(link -> resolve(link.getDestination()).stream())
        .toList();
  }

  private static Optional<Page> read(String path) {
    return resource(path)
        .map(
            url -> {
              try (InputStream in = url.openStream()) {
                return new Page(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
