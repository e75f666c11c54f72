package org.modewright.importer.model;

import java.nio.file.Path;
import java.util.List;

/**
 * What becomes one specification.
 *
 * @param project FRET's project; empty for a table
 * @param origin the file with its requirements
 * @param notes text that belongs to no requirement, such as a table's title
 */
public record Component(
    String project,
    String name,
    Path origin,
    List<String> notes,
    List<Entry> entries,
    List<Variable> variables) {
  public Component {
    notes = List.copyOf(notes);
    entries = List.copyOf(entries);
    variables = List.copyOf(variables);
  }

  public Component with(List<Variable> others) {
    return new Component(project, name, origin, notes, entries, others);
  }
}
