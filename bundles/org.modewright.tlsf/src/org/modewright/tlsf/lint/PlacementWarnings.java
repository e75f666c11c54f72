package org.modewright.tlsf.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modewright.core.lint.FirstStepRules;
import org.modewright.core.lint.OutputAssumptions;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Sections;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.Findings;

/** Warns of rules that bind the wrong party, or at the wrong steps. */
final class PlacementWarnings {
  /** Each warning carries its fixes, so no more than these get one. */
  private static final int MOST = 100;

  private final Specification specification;
  private final Supplier<Sections> sections;
  private final Findings findings;

  PlacementWarnings(Specification specification, Supplier<Sections> sections, Findings findings) {
    this.specification = specification;
    this.sections = sections;
    this.findings = findings;
  }

  void report(Cancellation cancellation) {
    OutputAssumptions assumptions = new OutputAssumptions(specification);
    List<Requirement> misplaced =
        specification.requirements().stream().filter(assumptions::bindsSystem).toList();
    Optional<Fix> moveAll =
        Optional.of(misplaced).filter(all -> !all.isEmpty()).map(this::moveToSystem);
    if (specification.requirements().stream()
        .allMatch(each -> each.implicit() || each.section().isAssumption())) {
      reportNoGuarantees(moveAll);
    }
    for (Requirement requirement : misplaced.subList(0, Math.min(MOST, misplaced.size()))) {
      findings.warning(
          "assumes-outputs",
          keyword(requirement)
              + " holds assumptions about the environment, but only the system can break this one."
              + " A controller may break it on purpose, which excuses every guarantee. Rules for the system belong under "
              + ofSystem(requirement.section())
              + ".",
          requirement.span(),
          Stream.of(moveAll.orElseThrow(), moveToSystem(List.of(requirement)))
              .distinct()
              .toArray(Fix[]::new));
    }
    reportFirstStepRules(cancellation);
  }

  private void reportNoGuarantees(Optional<Fix> moveAll) {
    Optional<String> keyword =
        specification.requirements().stream()
            .filter(each -> !each.implicit() && each.section() == Section.REQUIRE)
            .findFirst()
            .map(this::keyword);
    findings.warning(
        "no-guarantees",
        "Nothing is asked of the system, so any controller will do. Its rules belong under ASSERT or GUARANTEE"
            + keyword.map(each -> ": in TLSF, " + each + " binds the environment.").orElse("."),
        specification.info().span(),
        moveAll.orElseGet(
            () ->
                new Fix(
                    "Add a place for the system's rules",
                    sections
                        .get()
                        .append(
                            Section.ASSERT, List.of("// What the system must do at every step")))));
  }

  private void reportFirstStepRules(Cancellation cancellation) {
    // A sentence carries its own timing.
    List<Requirement> rules =
        FirstStepRules.of(specification, cancellation).stream()
            .filter(each -> !sections.get().of(each).isSentence())
            .toList();
    Fix all = atEveryStep(rules);
    for (Requirement rule : rules.subList(0, Math.min(MOST, rules.size()))) {
      Section initial = rule.section().isAssumption() ? Section.INITIALLY : Section.PRESET;
      Fix keep =
          new Fix(
              "It is meant for the first step: move it to " + initial,
              sections.get().move(List.of(sections.get().of(rule)), section -> initial));
      findings.warning(
          "first-step-only",
          "This rule holds at the first step only: under "
              + keyword(rule)
              + ", a rule for every step needs G in front.",
          rule.span(),
          Stream.of(all, atEveryStep(List.of(rule)), keep).distinct().toArray(Fix[]::new));
    }
  }

  private Fix atEveryStep(List<Requirement> rules) {
    List<Edit> edits = new ArrayList<>();
    for (Requirement rule : rules) {
      Phrase body = sections.get().of(rule).body();
      edits.add(new Edit(body.start(), 0, body.isGroup() ? "G " : "G ("));
      if (!body.isGroup()) {
        edits.add(new Edit(body.end(), 0, ")"));
      }
    }
    return new Fix("Apply " + these(rules) + " at every step", edits);
  }

  private Fix moveToSystem(List<Requirement> rules) {
    List<Section> targets =
        rules.stream().map(each -> ofSystem(each.section())).distinct().toList();
    List<Statement> statements = rules.stream().map(sections.get()::of).toList();
    return new Fix(
        "Move " + these(rules) + " to " + English.list(targets),
        sections.get().move(statements, PlacementWarnings::ofSystem));
  }

  private static String these(List<Requirement> rules) {
    return rules.size() == 1
        ? "this rule"
        : rules.size() == 2 ? "both such rules" : "all " + rules.size() + " such rules";
  }

  /** The section that binds the system at the steps at which this one binds the environment. */
  private static Section ofSystem(Section assumption) {
    return switch (assumption) {
      case INITIALLY -> Section.PRESET;
      case REQUIRE -> Section.ASSERT;
      default -> Section.GUARANTEE;
    };
  }

  private String keyword(Requirement requirement) {
    return sections.get().keyword(sections.get().of(requirement));
  }
}
