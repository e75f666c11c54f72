package org.modewright.cli.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A case study at one size.
 *
 * @param bands the number of modes, where that is a parameter
 * @param writtenOut whether the file is first turned into what {@link WrittenOut} makes of it
 */
public record Row(Study study, int size, OptionalInt bands, boolean writtenOut) {
  /** The rows of the paper's table and the harder variants, each family from small to large. */
  public static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (Study study : Study.values()) {
      for (int size : study.sizes()) {
        if (study == Study.COUNTER) {
          IntStream.concat(
                  IntStream.of(2, 5, 10, 50).filter(bands -> bands < size), IntStream.of(size))
              .forEach(bands -> rows.add(counter(size, bands)));
        } else {
          rows.add(of(study, size));
        }
      }
      Row largest = rows.get(rows.size() - 1);
      if (study.isFromThePaper()) {
        rows.add(new Row(study, largest.size, largest.bands, true));
      }
      if (study == Study.COUNTER) {
        rows.addAll(List.of(counter(1000, 10), counter(1000, 100)));
      }
    }
    return List.copyOf(rows);
  }

  static Row of(Study study, int size) {
    return new Row(study, size, OptionalInt.empty(), false);
  }

  static Row counter(int size, int bands) {
    return new Row(Study.COUNTER, size, OptionalInt.of(bands), false);
  }

  /** As in the paper, with the counter's number of modes after a slash. */
  public String name() {
    String name = study.title();
    if (bands.isPresent()) {
      name += size + "/" + bands.getAsInt();
    } else if (study.sizes().size() > 1) {
      name += "-" + size;
    }
    return writtenOut ? name + "-written" : name;
  }

  /** Whether the name fits a pattern in which {@code *} stands for any text. Case is ignored. */
  public boolean matches(String pattern) {
    String regex =
        Arrays.stream(pattern.split("\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(name()).matches();
  }

  Map<String, Long> parameters() {
    return bands.isPresent()
        ? Map.of("N", (long) size, "BANDS", (long) bands.getAsInt())
        : Map.of("N", (long) size);
  }

  /**
   * Whether this row is no smaller than another of its family. By modes, that goes for each mode
   * too: a longer counter in more bands can be the easier one.
   */
  boolean covers(Row other, boolean byModes) {
    return study == other.study
        && size >= other.size
        && (writtenOut || !other.writtenOut)
        && (!byModes || size * other.bands.orElse(1) >= other.size * bands.orElse(1));
  }
}
