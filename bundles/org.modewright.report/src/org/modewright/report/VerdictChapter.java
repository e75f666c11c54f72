package org.modewright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.modewright.core.circuit.Circuit;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Product;
import org.modewright.core.spec.Timing;
import org.modewright.core.synthesis.Report;
import org.modewright.core.synthesis.Verdict;

/** The verdict, and all that it rests on. */
final class VerdictChapter {
  private VerdictChapter() {}

  static Html of(Subject subject, Report report, References references, List<Problem> warnings) {
    long doubts =
        warnings.stream().filter(each -> each.severity() != Problem.Severity.INFO).count();
    List<Html> facts = new ArrayList<>();
    facts.add(Html.row("Assumptions", assumptions(references)));
    facts.add(Html.row("Semantics", semantics(subject.specification().info())));
    subject.specification().info().step().ifPresent(step -> facts.add(Html.row("Step", step)));
    if (isDecided(report)) {
      facts.add(Html.row("Check", check(report)));
    }
    report.controller().ifPresent(circuit -> facts.add(Html.row("Controller", size(circuit))));
    facts.add(Html.row("Solver", solver(report)));
    facts.add(Html.row("File", Html.code(subject.fileName())));
    facts.add(Html.row("SHA-256", Html.code(subject.checksum())));
    if (!subject.parameters().isEmpty()) {
      String values =
          subject.parameters().entrySet().stream()
              .map(each -> each.getKey() + " = " + each.getValue())
              .collect(Collectors.joining(", "));
      facts.add(Html.row("Parameters", Html.of(Html.code(values), ", in place of the file's")));
    }
    facts.add(Html.row("Written by", "Modewright " + Product.VERSION));
    return Html.of(
        banner(report, doubts),
        Html.tag("h3").of("What it rests on"),
        Html.tag("table").styled("keyed").of(Html.tag("tbody").of(facts)));
  }

  static String word(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  static String style(Verdict verdict) {
    return switch (verdict) {
      case REALIZABLE -> "good";
      case UNREALIZABLE, ERROR -> "bad";
      case UNKNOWN -> "doubt";
    };
  }

  /** Green only if there is nothing else that a reader has to see. */
  private static Html banner(Report report, long warnings) {
    List<Html> caveats = new ArrayList<>();
    if (isDecided(report) && !report.verified()) {
      caveats.add(Html.of("not verified"));
    }
    if (!report.conflicts().isEmpty()) {
      caveats.add(Html.link("conflicts", count(report.conflicts().size(), "conflict")));
    }
    if (warnings > 0) {
      caveats.add(Html.link("warnings", count(warnings, "warning")));
    }
    Verdict verdict = report.verdict();
    Html headline =
        Html.of(
            English.capitalised(word(verdict)),
            caveats.isEmpty() ? "" : ": ",
            Html.joined(caveats, ", "));
    return Html.tag("div")
        .styled(
            "banner "
                + (verdict == Verdict.REALIZABLE && !caveats.isEmpty() ? "doubt" : style(verdict)))
        .of(
            Html.tag("p").styled("headline").of(headline),
            Html.paragraph(report.explanation()),
            Html.note(meaning(verdict)));
  }

  private static String meaning(Verdict verdict) {
    return switch (verdict) {
      case REALIZABLE ->
          "Realizable means that some controller meets the requirements as they are written,"
              + " whatever inputs the assumptions allow. It does not say that they are the right"
              + " requirements.";
      case UNREALIZABLE ->
          "Unrealizable means that, whatever the controller, the inputs can keep the assumptions"
              + " and make it break a requirement.";
      case UNKNOWN -> "Unknown means that the requirements may or may not be possible to meet.";
      case ERROR -> "Nothing was decided, since the file has errors.";
    };
  }

  private static boolean isDecided(Report report) {
    return report.verdict() == Verdict.REALIZABLE || report.verdict() == Verdict.UNREALIZABLE;
  }

  private static Html assumptions(References references) {
    long count = references.entries().stream().filter(Entry::isAssumption).count();
    return count == 0
        ? Html.of("None: the inputs may do anything.")
        : Html.of(
            Html.link("assumptions", count(count, "assumption")),
            " about the environment, which nothing here checks against the real one.");
  }

  private static String semantics(Info info) {
    String timing =
        info.timing() == Timing.MEALY
            ? "Mealy: the outputs of a step may depend on its inputs."
            : "Moore: the outputs of a step depend only on the inputs of earlier steps.";
    String breach =
        info.strict()
            ? " Strict: ASSERT must hold up to the step at which REQUIRE is broken."
            : " A run that ever breaks an assumption is excused from ASSERT and GUARANTEE.";
    String target =
        info.target() == info.timing()
            ? ""
            : " The controller is a " + info.target().keyword() + " machine.";
    return timing + breach + target;
  }

  private static String check(Report report) {
    String evidence =
        report.verdict() == Verdict.REALIZABLE
            ? "the controller"
            : "a strategy with which the inputs defeat every controller";
    return report.verified()
        ? "Verified: a model checker, separate from the solver, has checked "
            + evidence
            + " against the whole specification."
        : "Not verified: no model checker has confirmed " + evidence + ".";
  }

  private static String solver(Report report) {
    if (!isDecided(report)) {
      return report.solver();
    }
    return report.solver()
        + (report.method() == Report.Method.MODES ? ", by modes" : ", on the whole specification");
  }

  private static String size(Circuit circuit) {
    int latches = circuit.latches().size();
    return count(circuit.gates().size(), "gate") + " and " + count(latches, "bit") + " of memory";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
