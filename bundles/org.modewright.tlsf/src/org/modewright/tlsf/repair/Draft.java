package org.modewright.tlsf.repair;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.rewrite.Edits;
import org.modewright.tlsf.rewrite.Statement;

/**
 * The file with some changes, and perhaps without some entries. Every change is judged by reading
 * the text that it gives, so what is checked is exactly what the user gets.
 */
final class Draft {
  private final Original original;
  private final List<Change> changes;
  private final List<Statement> omitted;
  private final List<Edit> edits;
  private final String text;
  private final Supplier<Reading> reading;
  private final Supplier<Map<Integer, Integer>> indices = Suppliers.memoize(this::findIndices);

  Draft(Original original, List<Change> changes, List<Statement> omitted) {
    this.original = original;
    this.changes = List.copyOf(changes);
    this.omitted = omitted;
    NavigableMap<Integer, Integer> gaps = new TreeMap<>();
    omitted.forEach(each -> gaps.put(each.start(), each.body().end()));
    edits = new ArrayList<>();
    for (Edit edit : original.edits(changes)) {
      Map.Entry<Integer, Integer> gap = gaps.floorEntry(edit.offset());
      if (gap == null || edit.offset() > gap.getValue() || edit.text().equals(";")) {
        edits.add(edit);
      }
    }
    gaps.forEach((start, end) -> edits.add(new Edit(start, end - start, "")));
    text = Edits.applied(original.source().text(), edits);
    reading = Suppliers.memoize(() -> original.read(text));
  }

  Draft with(List<? extends Change> more) {
    return new Draft(original, Stream.concat(changes.stream(), more.stream()).toList(), omitted);
  }

  Draft with(Change change) {
    return with(List.of(change));
  }

  /** The same changes, with only these entries. */
  Draft only(List<Statement> kept) {
    Set<Integer> starts = kept.stream().map(Statement::start).collect(Collectors.toSet());
    return new Draft(
        original,
        changes,
        original.statements().stream().filter(each -> !starts.contains(each.start())).toList());
  }

  Original original() {
    return original;
  }

  List<Change> changes() {
    return changes;
  }

  String text() {
    return text;
  }

  Reading reading() {
    return reading.get();
  }

  /** Empty if the changes make an error. */
  Optional<Specification> specification() {
    return reading().specification();
  }

  /** Where the requirement that an entry has become stands in the specification. */
  int indexOf(Statement statement) {
    return indices.get().get(statement.start());
  }

  Requirement requirement(Statement statement) {
    return specification().orElseThrow().requirements().get(indexOf(statement));
  }

  private Map<Integer, Integer> findIndices() {
    NavigableMap<Integer, Integer> byOffset = new TreeMap<>();
    List<Requirement> requirements = specification().orElseThrow().requirements();
    for (int index = 0; index < requirements.size(); index++) {
      if (!requirements.get(index).implicit()) {
        byOffset.put(requirements.get(index).span().offset(), index);
      }
    }
    Map<Integer, Integer> found = new HashMap<>();
    Deque<Edit> pending = new ArrayDeque<>(Edits.sorted(edits));
    int shift = 0;
    for (Statement statement : original.statements()) {
      while (!pending.isEmpty() && pending.peek().offset() < statement.start()) {
        shift += pending.peek().text().length() - pending.pop().length();
      }
      Optional.ofNullable(byOffset.ceilingEntry(statement.start() + shift))
          .ifPresent(entry -> found.put(statement.start(), entry.getValue()));
    }
    return found;
  }
}
