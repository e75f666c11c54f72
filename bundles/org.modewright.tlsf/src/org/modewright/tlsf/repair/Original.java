package org.modewright.tlsf.repair;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Formula;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Sections;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.SourceText;

/** The file as the user has it, from which every {@link Draft} is made. */
final class Original {
  private final Sections sections;
  private final Specification specification;
  private final Map<String, Long> parameters;
  private final Cancellation cancellation;
  private final Map<Integer, Requirement> requirements = new HashMap<>();
  private final List<Statement> statements;
  private final boolean durations;

  Original(
      SourceText source,
      Specification specification,
      Map<String, Long> parameters,
      Cancellation cancellation) {
    this.specification = specification;
    this.parameters = Map.copyOf(parameters);
    this.cancellation = cancellation;
    sections = new Sections(source);
    statements = sections.statements();
    specification.requirements().stream()
        .filter(each -> !each.implicit())
        .forEach(each -> requirements.put(sections.of(each).start(), each));
    durations = specification.info().step().isPresent();
  }

  Sections sections() {
    return sections;
  }

  SourceText source() {
    return sections.source();
  }

  Specification specification() {
    return specification;
  }

  Cancellation cancellation() {
    return cancellation;
  }

  List<Statement> statements() {
    return statements;
  }

  Requirement requirement(Statement statement) {
    return requirements.get(statement.start());
  }

  /** As messages call the entries: "lines 12 [PUMP-01] and 14". */
  String name(List<Statement> some) {
    return English.lines(some.stream().map(this::requirement).toList());
  }

  /** A number of steps as the file would have it: as a duration if it knows how long a step is. */
  String steps(int count) {
    return durations
        ? specification.info().step().orElseThrow().duration(count)
        : Integer.toString(count);
  }

  /** The condition as a description quotes it. */
  String quote(Formula condition, Notation notation) {
    return notation.write(condition, Binding.UNTIL, this::steps);
  }

  Reading read(String text) {
    return TlsfReader.read(SourceText.of(text), parameters, cancellation);
  }

  /** The edits that make the changes. Insertions at one offset come in the order of the list. */
  List<Edit> edits(List<Change> changes) {
    Map<Site, List<Formula>> exceptions = new LinkedHashMap<>();
    Map<Section, List<String>> assumptions = new EnumMap<>(Section.class);
    Map<Integer, Edit> numbers = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change instanceof Change.Exemption exemption) {
        exceptions
            .computeIfAbsent(exemption.site(), unused -> new ArrayList<>())
            .add(exemption.condition());
      } else if (change instanceof Change.Assumption assumption) {
        assumptions
            .computeIfAbsent(assumption.section(), unused -> new ArrayList<>())
            .addAll(Lists.transform(assumption.entries(), entry -> entry + ";"));
      } else if (change instanceof Change.Bound bound) {
        numbers.put(bound.edit().offset(), bound.edit());
      }
    }
    List<Edit> edits = new ArrayList<>(numbers.values());
    // Where sites nest, the outer one opens first and closes last.
    List<Site> sites = new ArrayList<>(exceptions.keySet());
    sites.sort(Comparator.comparingInt(site -> site.end() - site.start()));
    for (Site site : sites) {
      for (Edit edit : site.edits(exceptions.get(site), this::steps)) {
        edits.add(edit.offset() < site.end() ? 0 : edits.size(), edit);
      }
    }
    assumptions.forEach((section, entries) -> edits.addAll(sections.append(section, entries)));
    return edits;
  }
}
