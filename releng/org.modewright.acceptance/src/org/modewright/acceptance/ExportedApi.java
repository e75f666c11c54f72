package org.modewright.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The types that some bundles offer to others, a fragment's counting as its host's.
 *
 * <p>A listing has a line {@code BUNDLE TYPE} for each type, and below it, indented, the lines of
 * its {@link TypeApi}.
 */
final class ExportedApi implements AutoCloseable {
  private static final String INDENT = "  ";

  private final ClassFiles classes;
  private final SortedMap<String, TypeApi> types = new TreeMap<>();

  /** The libraries serve to find inherited members. */
  ExportedApi(List<Path> bundles, List<Path> libraries) throws IOException {
    classes = new ClassFiles(Stream.concat(bundles.stream(), libraries.stream()).toList());
    Set<String> exported = new HashSet<>();
    List<String> contained = new ArrayList<>();
    for (Path bundle : bundles) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        Attributes headers = jar.getManifest().getMainAttributes();
        String host =
            names(
                    Objects.requireNonNullElse(
                        headers.getValue("Fragment-Host"), headers.getValue("Bundle-SymbolicName")))
                .get(0);
        for (String name : names(Objects.toString(headers.getValue("Export-Package"), ""))) {
          exported.add(host + " " + name.replace('.', '/'));
        }
        jar.stream()
            .map(JarEntry::getName)
            .filter(file -> file.endsWith(".class"))
            .forEach(file -> contained.add(host + " " + file.replaceFirst("\\.class$", "")));
      }
    }
    for (String heading : contained) {
      if (exported.contains(heading.replaceFirst("/[^/]*$", ""))) {
        TypeApi type = new TypeApi(classes.find(heading.split(" ")[1]).orElseThrow(), classes);
        if (type.isVisible()) {
          types.put(heading, type);
        }
      }
    }
  }

  /** Writes the listing of a release: {@code ExportedApi FILE JAR...}. */
  public static void main(String[] arguments) throws IOException {
    List<Path> bundles = Stream.of(arguments).skip(1).map(Path::of).toList();
    try (ExportedApi api = new ExportedApi(bundles, List.of())) {
      Files.write(Path.of(arguments[0]), api.listing());
    }
  }

  List<String> listing() {
    List<String> lines = new ArrayList<>();
    types.forEach(
        (heading, type) -> {
          lines.add(heading);
          type.promises().forEach(promise -> lines.add(INDENT + promise));
        });
    return lines;
  }

  /** What code written against an earlier listing would miss. */
  List<String> breaches(List<String> listing) {
    List<String> breaches = new ArrayList<>();
    parse(listing)
        .forEach(
            (heading, promised) -> {
              TypeApi type = types.get(heading);
              (type == null ? List.of("is not exported") : type.breaches(promised))
                  .forEach(breach -> breaches.add(heading + " " + breach));
            });
    return breaches;
  }

  private static Map<String, Set<String>> parse(List<String> listing) {
    Map<String, Set<String>> promises = new LinkedHashMap<>();
    Set<String> current = new HashSet<>();
    for (String line : listing) {
      if (line.startsWith(INDENT)) {
        current.add(line.strip());
      } else {
        current = promises.computeIfAbsent(line, heading -> new HashSet<>());
      }
    }
    return promises;
  }

  /** The names in a manifest header, without their attributes. */
  private static List<String> names(String header) {
    return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
        .map(clause -> clause.split(";")[0].strip())
        .toList();
  }

  @Override
  public void close() throws IOException {
    classes.close();
  }
}
