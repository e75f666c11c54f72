package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modewright.core.diagnosis.Clash;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.diagnosis.ConflictSearch;
import org.modewright.core.diagnosis.WorkBudget;
import org.modewright.core.repair.Realizability;
import org.modewright.core.spec.Mode;
import org.modewright.core.spec.Requirement;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.tlsf.repair.Change.Policy;
import org.modewright.tlsf.rewrite.Edits;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.text.SourceText;

/**
 * Searches for the repairs of an unrealizable file: exceptions, assumptions and other bounds. Each
 * is checked on the text that it gives: the conflict is gone, the assumptions can still be met, and
 * no requirement has become vacuous. Not thread-safe.
 */
public final class Repairs {
  /** What to say where a search finds nothing. */
  public static final String NONE =
      "No exception, assumption or other bound was found that leaves every requirement something to say: one of them has to be rewritten.";

  private static final int MOST = 5;

  /** How often the search for one repair of the whole file may take back a choice. */
  private static final int RETRIES = 6;

  /** How to remove the first conflict, and the policy to follow for the others. */
  private record Plan(List<Change> start, Optional<Policy> policy) {}

  private final Original original;
  private final Draft unchanged;
  private final Realizability realizability;
  private final Soundness soundness;
  private final Numerals numerals;
  private final Map<String, Boolean> won = new HashMap<>();
  private final Map<String, Optional<Options>> options = new HashMap<>();
  private List<Conflict> conflicts = List.of();
  private int retries;

  /** Takes a file without errors, and the values that replace those of its parameters. */
  public Repairs(
      SourceText source,
      Specification specification,
      Map<String, Long> parameters,
      Cancellation cancellation) {
    original = new Original(source, specification, parameters, cancellation);
    unchanged = new Draft(original, List.of(), List.of());
    realizability = new Realizability(cancellation);
    soundness = new Soundness(unchanged);
    numerals = new Numerals(original);
  }

  /** Tells the search of the file's conflicts, which it would otherwise look for itself. */
  public Repairs knowing(List<Conflict> known) {
    conflicts = List.copyOf(known);
    return this;
  }

  public boolean isRealizable() {
    return DeepStack.call(() -> realizability.isRealizable(original.specification()));
  }

  /** Edits that remove one conflict and may leave others, the best first. */
  public List<Repair> of(Conflict conflict) {
    return DeepStack.call(
        () ->
            options(unchanged, conflict).stream()
                .flatMap(each -> each.best(MOST).stream())
                .map(this::repair)
                .toList());
  }

  /**
   * Edits that make the whole file realizable, the best first.
   *
   * @param listener hears of each as it is found, so that a search that is stopped loses none
   */
  public List<Repair> ofFile(Consumer<Repair> listener) {

    return DeepStack.call(
        () -> {
          if (conflicts.isEmpty()) {
            conflicts =
                new ConflictSearch(
                        original.specification(), WorkBudget.after(0, original.cancellation()))
                    .ofSpecification(Optional.empty())
                    .conflicts();
          }
          List<Repair> repairs = new ArrayList<>();
          List<List<Change>> starts =
              next(unchanged).map(each -> each.best(MOST)).orElse(List.of());
          // The first repair takes the best of each conflict; the others show what else there is.
          List<Plan> plans = new ArrayList<>();
          starts.forEach(
              start ->
                  plans.add(
                      new Plan(
                          start,
                          Optional.of(start.get(0).policy()).filter(unused -> !plans.isEmpty()))));
          starts.stream()
              .limit(1)
              .forEach(
                  start ->
                      Stream.of(Policy.values())
                          .forEach(policy -> plans.add(new Plan(start, Optional.of(policy)))));
          for (int i = 0; i < plans.size() && repairs.size() < MOST; i++) {
            retries = RETRIES;
            completed(unchanged.with(plans.get(i).start()), plans.get(i).policy())
                .map(draft -> repair(needed(draft)))
                .filter(
                    repair ->
                        repairs.stream().noneMatch(other -> other.edits().equals(repair.edits())))
                .ifPresent(listener.andThen(repairs::add));
          }
          return repairs;
        });
  }

  /** Removes conflict after conflict, in the same way as the first where it can. */
  private Optional<Draft> completed(Draft draft, Optional<Policy> policy) {
    if (isWon(draft)) {
      return Optional.of(draft);
    }
    // Changes to one number can undo each other.
    Optional<Options> conflict =
        draft.changes().size() > 3 * original.statements().size() ? Optional.empty() : next(draft);
    if (conflict.isEmpty()) {
      return Optional.empty();
    }
    Optional<List<Change>> preferred = policy.flatMap(conflict.get()::following).map(List::of);
    Optional<Draft> done = preferred.flatMap(changes -> completed(draft.with(changes), policy));
    if (done.isPresent() || (preferred.isPresent() && --retries < 0)) {
      return done;
    }
    for (List<Change> changes : conflict.get().best(MOST)) {
      if (!preferred.equals(Optional.of(changes))) {
        done = completed(draft.with(changes), policy);
        if (done.isPresent() || --retries < 0) {
          return done;
        }
      }
    }
    return Optional.empty();
  }

  /** The draft's changes, without those that later ones have made needless. */
  private List<Change> needed(Draft draft) {
    List<Change> kept = draft.changes();
    for (Change change : draft.changes().subList(0, draft.changes().size() - 1)) {
      List<Change> fewer = kept.stream().filter(other -> !other.equals(change)).toList();
      Draft without = unchanged.with(fewer);
      kept =
          without.specification().isPresent() && isWon(without) && soundness.holdsFor(without)
              ? fewer
              : kept;
    }
    return kept;
  }

  private boolean isWon(Draft draft) {
    return won.computeIfAbsent(
        " " + draft.text(), unused -> realizability.isWon(draft.specification().orElseThrow()));
  }

  /** The options for a conflict that the draft still has: one that the user is shown, if it can. */
  private Optional<Options> next(Draft draft) {
    return conflicts.stream()
        .flatMap(conflict -> options(draft, conflict).stream())
        .findFirst()
        .or(() -> fromStart(draft).flatMap(each -> options(draft, each)));
  }

  private Optional<Options> options(Draft draft, Conflict conflict) {
    return Optional.<Supplier<Trials>>of(() -> trials(draft, conflict))
        .filter(each -> each.get().isConflict())
        .flatMap(each -> options(draft, each));
  }

  /**
   * Those that hold up beside the rest of the file, or failing that, any. Empty if there is none.
   */
  private Optional<Options> options(Draft draft, Supplier<Trials> conflict) {
    Trials wide = conflict.get();
    return options.computeIfAbsent(
        wide.key() + draft.text(),
        unused -> {
          Set<Statement> troubled =
              conflicts.stream()
                  .map(each -> trials(draft, each))
                  .filter(each -> !each.key().equals(wide.key()) && each.isConflict())
                  .flatMap(each -> each.guarantees().stream())
                  .collect(Collectors.toSet());
          boolean widened =
              wide.widen(
                  original.statements().stream()
                      .filter(each -> !troubled.contains(each) && !wide.guarantees().contains(each))
                      .toList());
          return Optional.of(new Options(draft, wide, soundness, numerals))
              .filter(each -> widened && each.hasPlainOne())
              .or(
                  () ->
                      Optional.of(new Options(draft, conflict.get(), soundness, numerals))
                          .filter(each -> !each.best(1).isEmpty()));
        });
  }

  private Optional<Supplier<Trials>> fromStart(Draft draft) {
    Map<Requirement, Statement> guarantees = new LinkedHashMap<>();
    original.statements().stream()
        .filter(each -> !each.section().isAssumption())
        .forEach(each -> guarantees.put(draft.requirement(each), each));
    List<Statement> core =
        realizability
            .core(draft.specification().orElseThrow(), List.copyOf(guarantees.keySet()))
            .stream()
            .map(guarantees::get)
            .toList();
    return Optional.of(core)
        .filter(each -> !each.isEmpty())
        .map(
            each -> () -> new Trials(draft, each, List.of(), Optional.empty(), realizability, won));
  }

  private Trials trials(Draft draft, Conflict conflict) {
    List<Requirement> meeting =
        conflict.clash().demands().stream().map(Clash.Demand::requirement).toList();
    return new Trials(
        draft,
        guarantees(conflict.requirements()),
        guarantees(meeting),
        conflict.origin().map(Mode::name),
        realizability,
        won);
  }

  private List<Statement> guarantees(List<Requirement> requirements) {
    return requirements.stream()
        .filter(each -> !each.implicit() && !each.section().isAssumption())
        .map(original.sections()::of)
        .distinct()
        .toList();
  }

  private Repair repair(List<Change> changes) {
    return new Repair(
        changes.stream().map(Change::description).toList(), Edits.sorted(original.edits(changes)));
  }
}
