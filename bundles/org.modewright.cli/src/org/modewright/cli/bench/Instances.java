package org.modewright.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the instances of a race in a folder. */
public final class Instances {
  private static final String INDEX = "index.tsv";

  private Instances() {}

  /**
   * Those that the folder's index lists, if it has one, and else all its TLSF files at any depth.
   *
   * @throws IOException with a clause for the user
   */
  public static List<Race.Instance> in(Path folder) throws IOException {
    List<Race.Instance> instances;
    if (Files.isRegularFile(folder.resolve(INDEX))) {
      instances = indexed(folder);
    } else {
      try (Stream<Path> files = Files.walk(folder)) {
        instances =
            files
                .filter(file -> file.toString().endsWith(".tlsf") && Files.isRegularFile(file))
                .sorted()
                .map(file -> new Race.Instance(folder.relativize(file).toString(), file, Map.of()))
                .toList();
      }
    }
    if (instances.isEmpty()) {
      throw new IOException(folder + " holds no TLSF file");
    }
    return instances;
  }

  /**
   * After a header, each line has a file and then perhaps parameters such as {@code n=3,m=2}, or a
   * dash.
   */
  private static List<Race.Instance> indexed(Path folder) throws IOException {
    Set<Race.Instance> instances = new LinkedHashSet<>();
    List<String> lines = Files.readAllLines(folder.resolve(INDEX));
    for (int line = 1; line < lines.size(); line++) {
      if (lines.get(line).isBlank()) {
        continue;
      }
      String[] cells = lines.get(line).split("\t");
      String place = "line " + (line + 1) + " of " + folder.resolve(INDEX);
      String settings = cells.length < 2 || cells[1].strip().equals("-") ? "" : cells[1].strip();
      Map<String, Long> parameters = new TreeMap<>();
      for (String setting : settings.isEmpty() ? new String[0] : settings.split(",")) {
        if (!setting.strip().matches("\\w+=-?\\d{1,18}")) {
          throw new IOException(
              place + " has '" + setting + "' where a parameter such as n=3 belongs");
        }
        parameters.put(
            setting.strip().split("=")[0], Long.parseLong(setting.strip().split("=")[1]));
      }
      Path file = folder.resolve(cells[0]);
      if (!Files.isRegularFile(file)) {
        throw new IOException(place + " names " + cells[0] + ", which is no file");
      }
      instances.add(new Race.Instance((cells[0] + " " + settings).strip(), file, parameters));
    }
    return List.copyOf(instances);
  }
}
