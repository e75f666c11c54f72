package org.modewright.core.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modewright.core.logic.Formula;
import org.modewright.core.oracle.ExplicitGame;
import org.modewright.core.oracle.RandomSpecifications;
import org.modewright.core.oracle.Specifications;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.spec.TlsfWriter;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.repair.Repair;
import org.modewright.tlsf.repair.Repairs;
import org.modewright.tlsf.text.SourceText;

/** Repairs random specifications as text, and lets the explicit solver judge the results. */
class RandomRepairTest {
  /** More seeds than CI has time for give the figure in the manual. */
  private static final int SEEDS = Integer.getInteger("modewright.seeds", 30);

  @Test
  void nineInTenGetARepairAndEveryRepairIsConfirmed() {
    int unrealizable = 0;
    int contradictory = 0;
    List<Integer> unrepaired = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Specification random = RandomSpecifications.generate(seed).withModes(List.of());
      if (new ExplicitGame(random).isRealizable()) {
        continue;
      }
      unrealizable++;
      // Only deleting mends a first value that contradicts itself, and that is no repair.
      if (random.requirementsIn(Section.PRESET).stream()
          .anyMatch(each -> !isSatisfiable(random, List.of(each)))) {
        contradictory++;
        continue;
      }
      String text =
          TlsfWriter.commented(random, Collections.nCopies(random.requirements().size(), ""));
      Specification original = read(text);
      List<Repair> repairs =
          new Repairs(SourceText.of(text), original, Map.of(), Cancellation.create())
              .ofFile(each -> {});
      if (repairs.stream().noneMatch(each -> isSmall(read(each.appliedTo(text))))) {
        unrepaired.add(seed);
      }
      for (Repair repair : repairs) {
        confirm(original, repair.appliedTo(text));
      }
    }
    String figure =
        "Of %d unrealizable specifications %d contradict themselves, and these seeds have no repair: %s"
            .formatted(unrealizable, contradictory, unrepaired);
    System.out.println(figure);
    assertTrue(
        unrealizable - contradictory > SEEDS / 6
            && 10 * unrepaired.size() <= unrealizable - contradictory,
        figure);
  }

  private static void confirm(Specification original, String text) {
    Specification repaired = read(text);
    if (!isSmall(repaired)) {
      return;
    }
    assertTrue(new ExplicitGame(repaired).isRealizable(), text);
    assertEquals(guarantees(original).size(), guarantees(repaired).size(), text);
    assertTrue(
        isSatisfiable(
            repaired,
            repaired.requirements().stream()
                .filter(each -> each.section().isAssumption())
                .toList()),
        text);
  }

  /** With every signal an input, "false" can be guaranteed only if no run meets the assumptions. */
  private static boolean isSatisfiable(
      Specification specification, List<Requirement> requirements) {
    List<Requirement> assumed = new ArrayList<>();
    requirements.forEach(
        each ->
            assumed.add(each.in(each.section().isInvariant() ? Section.REQUIRE : Section.ASSUME)));
    assumed.add(new Requirement(Section.GUARANTEE, Formula.FALSE, SourceSpan.START));
    return !new ExplicitGame(
            new Specification(
                Info.mealy("", ""),
                specification.signals(),
                List.of(),
                assumed,
                List.of(),
                List.of()))
        .isRealizable();
  }

  /** Whether the explicit solver can cope with it. */
  private static boolean isSmall(Specification specification) {
    return new ExplicitGame(specification).memory() <= 3;
  }

  private static List<Requirement> guarantees(Specification specification) {
    return specification.requirements().stream()
        .filter(each -> !each.section().isAssumption())
        .toList();
  }

  private static Specification read(String text) {
    return Specifications.specification(TlsfReader.read(text));
  }
}
