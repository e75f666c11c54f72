package org.modewright.core.synthesis;

import java.util.List;
import java.util.Optional;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.Finding;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.game.SynthesisGame;
import org.modewright.core.reduction.Reduction;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.Timing;
import org.modewright.core.task.Cancellation;

/** Explains an unrealizable specification. */
final class Failure {
  private Failure() {}

  /**
   * The assessment.
   *
   * @param lost the part to examine
   */
  static Assessment assess(
      Reduction reduction, LostPart lost, Games games, Cancellation cancellation) {
    Specification specification = reduction.original();
    SynthesisGame game = games.plain();
    WorkBudget budget =
        WorkBudget.forCores(specification, game.graph().bdds().work(), cancellation);
    Diagnosis diagnosis =
        lost.lifted(
            new ConflictSearch(lost.part(), budget)
                .ofSpecification(
                    Optional.of(game).filter(unused -> reduction.reduced().equals(lost.part()))));
    Assessment assessment =
        new Assessment(
            specification.modes().stream().map(mode -> report(mode, diagnosis)).toList(),
            diagnosis.conflicts(),
            List.of());
    Info info = specification.info();
    if (info.timing() == Timing.MOORE
        && budget
            .renewed()
            .half()
            .isRealizable(reduction.reduced().withInfo(info.with(Timing.MEALY)))
            .orElse(false)) {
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

  private static ModeReport report(Mode mode, Diagnosis diagnosis) {
    Finding finding = diagnosis.findings().get(mode.name());
    if (finding != null) {
      return new ModeReport(
          mode,
          Verdict.UNREALIZABLE,
          false,
          Assessment.explanation(mode, finding),
          Optional.empty());
    }
    boolean examined = !diagnosis.unexamined().contains(mode.name());
    return new ModeReport(
        mode,
        examined ? Verdict.REALIZABLE : Verdict.UNKNOWN,
        false,
        "Mode "
            + mode.name()
            + (examined
                ? " has no conflict; the specification fails elsewhere."
                : " was not examined, as that would take too long."),
        Optional.empty());
  }
}
