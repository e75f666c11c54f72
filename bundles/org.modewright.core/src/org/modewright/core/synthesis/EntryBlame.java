package org.modewright.core.synthesis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.Diagnosis;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;

/**
 * A declared ENTRY that makes a projection fail.
 *
 * @param owner the mode that declares it
 * @param victims the modes whose projections fail because of it
 */
record EntryBlame(Mode owner, List<Mode> victims, String message) {
  /**
   * Blames the entries that keep the modes from being composed at all.
   *
   * @param failed the modes whose projections are unrealizable
   */
  static List<EntryBlame> forWhole(
      Specification specification, boolean wonWithEntries, List<Mode> failed, WorkBudget budget) {
    String outcome = " The controller was made without the declared entries.";
    if (wonWithEntries) {
      return declaring(specification)
          .map(
              mode ->
                  blame(
                      mode,
                      List.of(),
                      "the declared entries can be honoured only by making an assumption fail."
                          + outcome))
          .toList();
    }
    ConflictSearch search = new ConflictSearch(specification.withEntries(), budget);
    List<EntryBlame> local =
        handovers(specification, search.ofModes(failed), victim -> outcome).toList();
    return local.isEmpty()
        ? involved(specification, search.fromStart(), failed, outcome).toList()
        : local;
  }

  /** Blames the entries without which the given modes could be used. */
  static List<EntryBlame> forModes(
      Specification specification, List<Mode> lost, WorkBudget budget) {
    Diagnosis diagnosis = new ConflictSearch(specification.withEntries(), budget).ofModes(lost);
    Stream<EntryBlame> handovers =
        handovers(
            specification,
            diagnosis,
            victim -> " The controller therefore avoids mode " + victim.name() + ".");
    Stream<EntryBlame> barred =
        lost.stream()
            .filter(
                mode -> mode.entry().isPresent() && !diagnosis.findings().containsKey(mode.name()))
            .map(
                mode ->
                    blame(
                        mode,
                        List.of(mode),
                        "no other mode can hand over to it, so the controller never enters it."));
    return Stream.concat(handovers, barred).toList();
  }

  Problem problem() {
    Mode.Entry entry = owner.entry().orElseThrow();
    return Problem.warning("entry-too-strong", message, entry.span(), ModeCheck.removal(entry));
  }

  private static Stream<EntryBlame> handovers(
      Specification specification, Diagnosis diagnosis, Function<Mode, String> outcome) {
    return diagnosis.conflicts().stream()
        .flatMap(
            conflict ->
                conflict.mode().stream()
                    .flatMap(
                        victim ->
                            involved(
                                specification, conflict, List.of(victim), outcome.apply(victim))));
  }

  private static Stream<EntryBlame> involved(
      Specification specification, Conflict conflict, List<Mode> victims, String outcome) {
    return declaring(specification)
        .filter(mode -> conflict.requirements().contains(mode.entryRule().orElseThrow()))
        .map(
            mode ->
                blame(
                    mode,
                    victims,
                    "a pending obligation cannot be handed over to it. "
                        + conflict.sentence()
                        + outcome));
  }

  private static EntryBlame blame(Mode owner, List<Mode> victims, String reason) {
    return new EntryBlame(
        owner,
        victims,
        "The ENTRY of mode "
            + owner.name()
            + " (line "
            + owner.entry().orElseThrow().span().line()
            + ") is too strong: "
            + reason);
  }

  private static Stream<Mode> declaring(Specification specification) {
    return specification.modes().stream().filter(mode -> mode.entry().isPresent());
  }
}
