package org.modewright.controller.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.modewright.controller.simulation.Valuation;
import org.modewright.controller.trace.CsvTable.Row;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Unbounded;

/**
 * Reads the inputs of a trace from a table, as spreadsheets save it. Each input needs a column, or
 * one for each of its bits; other columns are ignored.
 */
public final class CsvReader {

  /** The whole trace is held in memory, at many times its size. */
  private static final int LARGEST_MEGABYTES = 64;

  /** A message quotes so many characters of a cell, which keeps it to a line. */
  private static final int QUOTED = 40;

  private final Specification specification;
  private final Set<String> signalNames = new HashSet<>();
  private final Row header;

  /** What each column that is read sets, by the column's index. */
  private final Map<Integer, Signal> columns = new LinkedHashMap<>();

  private CsvReader(Specification specification, Row header) {
    this.specification = specification;
    this.header = header;
    specification.signals().forEach(signal -> signalNames.add(signal.name()));
  }

  /** The inputs that are on at each step. */
  public static List<Set<Atom>> read(Specification specification, Path file)
      throws IOException, TraceException {
    return values(specification, file).stream().map(Valuation::on).toList();
  }

  /** The same, with the values of real inputs. */
  public static List<Valuation> values(Specification specification, Path file)
      throws IOException, TraceException {
    try (var stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_MEGABYTES << 20);
      if (stream.read() >= 0) {
        throw new TraceException(1, 1, "The trace is larger than " + LARGEST_MEGABYTES + " MB.");
      }
      return values(specification, bytes);
    }
  }

  static List<Valuation> values(Specification specification, byte[] bytes) throws TraceException {
    Set<String> headings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    specification
        .inputs()
        .forEach(
            input -> headings.addAll(List.of(input.name(), Atom.named(input.name()).flatName())));
    specification.inputAtoms().forEach(bit -> headings.addAll(List.of(bit.name(), bit.flatName())));
    CsvTable table = CsvTable.read(bytes, cell -> headings.contains(bare(cell)));
    CsvReader reader = new CsvReader(specification, table.header());
    reader.findColumns();
    char decimalMark =
        specification.inputs().stream().anyMatch(Unbounded.class::isInstance)
            ? table.decimalMark()
            : '.';
    List<Valuation> steps = new ArrayList<>();
    for (Row row : table.body()) {
      steps.add(reader.inputs(row, decimalMark));
    }
    return steps;
  }

  private void findColumns() throws TraceException {
    List<String> missing = new ArrayList<>();
    for (Signal input : specification.inputs()) {
      String flat = Atom.named(input.name()).flatName();
      if (!claim(input, input.name()) && (signalNames.contains(flat) || !claim(input, flat))) {
        List<String> lacking = new ArrayList<>();
        for (Atom bit : input.atoms()) {
          Signal single = new Signal.Bit(bit.name(), input.span());
          boolean flatIsFree = !signalNames.contains(bit.flatName());
          if (!claim(single, bit.name()) && !(flatIsFree && claim(single, bit.flatName()))) {
            lacking.add(bit.name());
          }
        }
        boolean whole = !lacking.isEmpty() && lacking.size() == input.atoms().size();
        missing.addAll(whole ? List.of(input.name()) : lacking);
      }
    }
    if (!missing.isEmpty()) {
      throw new TraceException(
          header.line(),
          1,
          "The trace has no column for %s %s. Its headings must name every input."
              .formatted(missing.size() == 1 ? "input" : "inputs", String.join(", ", missing)));
    }
  }

  /** Takes the column of that name for the signal, and tells whether there is one. */
  private boolean claim(Signal signal, String name) throws TraceException {
    int[] found =
        IntStream.range(0, header.cells().size())
            .filter(index -> names(header.cells().get(index), name))
            .toArray();
    if (found.length > 1) {
      throw new TraceException(
          header.line(), found[1] + 1, "The trace has two columns for input " + name + ".");
    }
    return found.length == 1 && columns.putIfAbsent(found[0], signal) == null;
  }

  /** Case does not matter, unless it is all that tells two signals apart. */
  private boolean names(String heading, String name) {
    String bare = bare(heading);
    return signalNames.contains(bare) ? bare.equals(name) : bare.equalsIgnoreCase(name);
  }

  /** Without the apostrophe that marks a cell as text. */
  private static String bare(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  private Valuation inputs(Row row, char decimalMark) throws TraceException {
    int width = header.cells().size();
    if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new TraceException(
          row.line(), width + 1, "This row has more cells than there are headings.");
    }
    List<Valuation> values = new ArrayList<>();
    for (Map.Entry<Integer, Signal> column : columns.entrySet()) {
      int index = column.getKey();
      Signal signal = column.getValue();
      String cell = index < row.cells().size() ? row.cells().get(index) : "";
      Optional<Valuation> value = Values.read(signal, bare(cell), decimalMark);
      if (value.isEmpty()) {
        String shown = cell.length() > QUOTED ? cell.substring(0, QUOTED) + "..." : cell;
        throw new TraceException(
            row.line(),
            index + 1,
            "Input %s is %s, but must be %s."
                .formatted(
                    signal.name(),
                    cell.isEmpty() ? "empty" : '"' + shown.replaceAll("\\p{C}", " ") + '"',
                    Values.expected(signal)));
      }
      values.add(value.get());
    }
    return Valuation.union(values);
  }
}
