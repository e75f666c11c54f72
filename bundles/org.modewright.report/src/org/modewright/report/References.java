package org.modewright.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.SourceSpan;

/** Links from one part of the page to the requirements, modes and conflicts in another. */
final class References {
  private final Map<SourceSpan, Entry> entries;
  private final Map<String, Integer> modes = new HashMap<>();

  References(Subject subject) {
    entries = Entry.of(subject);
    subject.specification().modes().forEach(mode -> modes.put(mode.name(), modes.size() + 1));
  }

  List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The entries that the requirements come from, each once. A declared ENTRY has none. */
  List<Entry> entriesOf(List<Requirement> requirements) {
    return requirements.stream()
        .map(Requirement::span)
        .distinct()
        .sorted(Comparator.comparingInt(SourceSpan::offset))
        .map(entries::get)
        .filter(Objects::nonNull)
        .toList();
  }

  Html requirements(List<Requirement> requirements) {
    return Html.joined(entriesOf(requirements).stream().map(Entry::link).toList(), ", ");
  }

  /** By number, since a mode's name may be no legal anchor. */
  String anchor(Mode mode) {
    return "mode-" + modes.get(mode.name());
  }

  Html mode(Mode mode) {
    return Html.link(anchor(mode), mode.name());
  }

  Html modes(List<Mode> some) {
    return Html.joined(some.stream().map(this::mode).toList(), ", ");
  }

  static String conflictAnchor(int index) {
    return "conflict-" + (index + 1);
  }

  static Html conflict(int index) {
    return Html.link(conflictAnchor(index), "conflict " + (index + 1));
  }
}
