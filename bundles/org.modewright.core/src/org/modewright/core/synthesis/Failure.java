package org.modewright.core.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.diagnosis.Diagnoser;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.Finding;
import org.modewright.core.game.Game;
import org.modewright.core.rules.Fragment;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/** Explains an unrealizable specification. */
final class Failure {
  private final Specification specification;
  private final Cancellation cancellation;

  Failure(Specification specification, Cancellation cancellation) {
    this.specification = specification;
    this.cancellation = cancellation;
  }

  /** Outside the fragment, there is a diagnosis if the next-only requirements conflict already. */
  static Assessment beyondFragment(Specification specification, Cancellation cancellation) {
    return Fragment.weakened(specification)
        .filter(weaker -> !isRealizable(weaker, cancellation))
        .map(weaker -> new Failure(weaker, cancellation).diagnose())
        .orElseGet(
            () ->
                Assessment.uniform(
                        specification,
                        Verdict.UNKNOWN,
                        false,
                        "The specification is unrealizable as a whole; its modes were not"
                            + " examined.")
                    .with(
                        Problem.warning(
                            "not-explained",
                            "The conflict involves requirements outside the next-only fragment,"
                                + " which Modewright cannot diagnose. Comment requirements out to"
                                + " narrow it down.",
                            specification.info().span())));
  }

  Assessment assess() {
    if (!specification.isNextOnly()) {
      return beyondFragment(specification, cancellation);
    }
    Info info = specification.info();
    Assessment assessment = diagnose();
    if (info.timing() == Timing.MOORE
        && isRealizable(specification.withInfo(info.with(Timing.MEALY)), cancellation)) {
      return assessment.with(
          Problem.warning(
              "realizable-as-mealy",
              "The specification is realizable as Mealy. A Moore controller must choose its outputs"
                  + " before it sees the inputs of the same step: if yours need not, set SEMANTICS"
                  + " and TARGET to Mealy.",
              info.span()));
    }
    return assessment;
  }

  private Assessment diagnose() {
    Diagnosis diagnosis = new Diagnoser(specification, cancellation).ofSpecification();
    List<ModeReport> modes = new ArrayList<>();
    for (Mode mode : specification.modes()) {
      Finding finding = diagnosis.findings().get(mode.name());
      modes.add(
          finding == null
              ? new ModeReport(
                  mode,
                  Verdict.REALIZABLE,
                  false,
                  "Mode " + mode.name() + " has no conflict; the specification fails elsewhere.",
                  Optional.empty())
              : new ModeReport(
                  mode,
                  Verdict.UNREALIZABLE,
                  false,
                  Assessment.explanation(mode, finding),
                  Optional.empty()));
    }
    return new Assessment(modes, diagnosis.conflicts(), List.of());
  }

  private static boolean isRealizable(Specification specification, Cancellation cancellation) {
    return Game.of(specification.retimed(Timing.MEALY), List.of(), cancellation).isWon();
  }
}
