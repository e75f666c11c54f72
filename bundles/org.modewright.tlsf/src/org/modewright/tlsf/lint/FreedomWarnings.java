package org.modewright.tlsf.lint;

import static org.modewright.tlsf.text.Findings.quote;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.lint.OpenOutput;
import org.modewright.core.lint.OpenOutput.Cause;
import org.modewright.core.lint.OpenOutput.Hold;
import org.modewright.core.lint.OpenOutputs;
import org.modewright.core.lint.UnaskedExits;
import org.modewright.core.lint.UnaskedExits.Exit;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.phrase.Phrasebook;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Sections;
import org.modewright.tlsf.text.Findings;

/** Warns where the requirements leave the system a freedom that people rarely mean to give. */
final class FreedomWarnings {
  private static final String OPEN = "output-left-open";
  private static final int LONGEST_PREMISE = 400;

  private final Specification specification;
  private final Supplier<Sections> sections;
  private final Findings findings;
  private final Supplier<Phrasebook> phrasebook;

  FreedomWarnings(Specification specification, Supplier<Sections> sections, Findings findings) {
    this.specification = specification;
    this.sections = sections;
    this.findings = findings;
    phrasebook = Suppliers.memoize(() -> new Phrasebook(specification));
  }

  void report(Cancellation cancellation) {
    for (OpenOutput output : OpenOutputs.of(specification, cancellation)) {
      if (output instanceof OpenOutput.Constant constant) {
        reportConstant(constant);
      } else if (output instanceof OpenOutput.Unasked unasked) {
        reportUnasked(unasked);
      }
    }
    List<Exit> exits = UnaskedExits.of(specification, cancellation);
    for (Exit exit : exits) {
      Fix[] fixes = Stream.of(exits, List.of(exit)).distinct().map(this::stay).toArray(Fix[]::new);
      findings.warning(
          "mode-left-unasked",
          "A controller may leave mode "
              + exit.mode().name()
              + " unasked: no requirement makes it stay"
              + (isTrue(exit.when()) ? "." : " when " + exit.when() + "."),
          exit.mode().span(),
          fixes);
    }
  }

  private void reportConstant(OpenOutput.Constant output) {
    Signal signal = output.signal();
    String name = quote(signal.name());
    String nothing =
        output.later() ? "After the first step nothing demands" : "Nothing ever demands";
    if (output.holds().isEmpty()) {
      // An output that is not mentioned at all has the reader's warning.
      if (output.later() || isInMode(signal)) {
        Formula bit = signal.atoms().get(0);
        Formula value =
            signal instanceof Signal.Enumerated type
                ? type.values().get(0).predicate()
                : Formulas.not(bit);
        Fix keep =
            output.later()
                ? asserted("Keep " + name + " as it starts", unchanged(signal))
                : asserted(
                    "Demand " + quote(written(value).text()), List.of(written(value).text()));
        add(
            output,
            nothing + " a value of " + name + ", so a controller may set it as it likes.",
            keep);
      }
      return;
    }
    Hold first = output.holds().get(0);
    boolean on = first.condition() instanceof Atom;
    String message =
        signal instanceof Signal.Bit
            ? nothing
                + " that "
                + name
                + " is "
                + state(!on)
                + ", so a controller may leave it "
                + state(on)
                + " for ever."
            : nothing
                + " that "
                + name
                + " changes: one value meets every requirement, so a controller may keep it for ever.";
    String change =
        signal instanceof Signal.Bit ? "Turn " + name + " " + state(!on) : "Change " + name;
    List<String> rules = output.holds().stream().flatMap(hold -> otherwise(hold).stream()).toList();
    add(
        output,
        message,
        rules.size() == output.holds().size()
            ? asserted(change + " where no requirement says otherwise", rules)
            : new Fix(
                change + " again and again",
                sections
                    .get()
                    .append(
                        Section.GUARANTEE,
                        output.holds().stream()
                            .map(hold -> "G F " + opposite(hold) + ";")
                            .toList())));
  }

  private void add(OpenOutput.Constant output, String message, Fix fix) {
    findings.add(
        new Problem(
            output.later() ? Problem.Severity.INFO : Problem.Severity.WARNING,
            output.later() ? "output-open-after-start" : OPEN,
            message,
            output.signal().span(),
            List.of(fix)));
  }

  private boolean isInMode(Signal signal) {
    return !Collections.disjoint(Parts.atoms(specification.modePredicates()), signal.atoms());
  }

  private List<String> unchanged(Signal signal) {
    Stream<Formula> values =
        signal instanceof Signal.Enumerated type
            ? type.values().stream().map(Signal.Value::predicate)
            : signal.atoms().stream().map(Formula.class::cast);
    return values
        .map(this::written)
        .map(each -> each.text() + " <-> X " + each.enclosed())
        .toList();
  }

  private void reportUnasked(OpenOutput.Unasked output) {
    String name = output.signal().name();
    List<String> values = output.values().stream().map(Signal.Value::name).toList();
    String either = String.join(" or ", values);
    findings.warning(
        OPEN,
        "Nothing ever demands that "
            + quote(name)
            + " is "
            + either
            + ". A rule that leads there may be missing.",
        output.signal().span(),
        asserted(
            "State that " + quote(name) + " is never " + either,
            values.stream().map(value -> name + " != " + value).toList()));
  }

  /** The rule that ends the hold wherever none of its causes applies. */
  private Optional<String> otherwise(Hold hold) {
    List<Cause> causes = hold.causes();
    if (causes.isEmpty()
        || causes.stream().anyMatch(each -> each.premise().length() > LONGEST_PREMISE)) {
      return Optional.empty();
    }
    int delay = causes.stream().allMatch(each -> each.from() > 0) ? 1 : 0;
    String none =
        causes.stream().map(cause -> absent(cause, delay)).collect(Collectors.joining(" && "));
    return Optional.of(none + " -> " + "X ".repeat(delay) + opposite(hold));
  }

  /** The condition that the cause asks nothing of the step so many steps later. */
  private String absent(Cause cause, int delay) {
    int from = cause.from() - delay;
    int to = cause.to().orElse(Integer.MAX_VALUE) - delay;
    if (to == 0) {
      return written(Formulas.not(cause.premise())).under(Binding.AND);
    }
    String operator =
        cause.to().isEmpty()
            ? "O"
            : from < to ? "O[" + from + ":" + to + "]" : to == 1 ? "Y" : "Y[" + to + "]";
    return "!(" + operator + " " + written(cause.premise()).enclosed() + ")";
  }

  private String opposite(Hold hold) {
    return written(Formulas.not(hold.condition())).enclosed();
  }

  private Fix stay(List<Exit> exits) {
    List<String> rules = new ArrayList<>();
    for (Exit exit : exits) {

      Phrase mode = predicate(exit.mode());
      String premise =
          isTrue(exit.stay())
              ? mode.under(Binding.OR)
              : mode.under(Binding.AND) + " && " + Phrase.of(exit.stay()).under(Binding.AND);
      rules.add(premise + " -> X " + mode.enclosed());
    }
    return asserted(
        exits.size() == 1
            ? "Otherwise stay in mode " + exits.get(0).mode().name()
            : "Write the " + exits.size() + " missing \"otherwise stay\" rules",
        rules);
  }

  /** As the mode's WHEN has it, unless that serves a whole family. */
  private Phrase predicate(Mode mode) {
    String declaration = sections.get().source().text(mode.declaration());
    return declaration.substring(0, declaration.indexOf('{')).contains("[")
        ? written(mode.predicate())
        : Phrase.of(sections.get().source().text(mode.predicateSpan()));
  }

  private Fix asserted(String label, List<String> rules) {
    return new Fix(
        label,
        sections.get().append(Section.ASSERT, rules.stream().map(rule -> rule + ";").toList()));
  }

  private Phrase written(Formula formula) {
    return Phrase.of(phrasebook.get().written(formula));
  }

  private static boolean isTrue(String condition) {
    return condition.equals(Formula.TRUE.toString());
  }

  private static String state(boolean on) {
    return on ? "on" : "off";
  }
}
