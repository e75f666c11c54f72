package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Parts;
import org.modewright.core.logic.Past;
import org.modewright.core.logic.Window;
import org.modewright.tlsf.repair.Change.Exemption;
import org.modewright.tlsf.repair.Change.Policy;
import org.modewright.tlsf.rewrite.Statement;

/** Finds exceptions that remove a conflict. */
final class Exemptions {
  /** Looks for an exception at a rule's site that lets another rule have its way. */
  private interface Search {
    Optional<Change> find(Rule rule, Site site, Rule other);
  }

  private final Trials trials;
  private final Terms terms;
  private final Original original;

  Exemptions(Trials trials, Terms terms) {
    this.trials = trials;
    this.terms = terms;
    original = trials.original();
  }

  /** One rule gives way where another is triggered. */
  List<Change> priorities() {
    List<Change> found = new ArrayList<>(forEachPair(this::atOnce));
    for (Rule rule : terms.rules()) {
      rule.siblings()
          .map(each -> lowerIndexFirst(rule, each))
          .filter(trials::removes)
          .ifPresent(found::add);
    }
    // Rules that are triggered together need no exception that spans steps.
    if (found.stream()
        .noneMatch(each -> each.rank() < Ranks.INTERRUPTION && trials.settles(List.of(each)))) {
      found.addAll(
          forEachPair(
              (rule, site, other) ->
                  atOnce(rule, site, other).isPresent()
                      ? Optional.empty()
                      : apart(rule, site, other)));
    }
    return found;
  }

  private List<Change> forEachPair(Search search) {
    List<Change> found = new ArrayList<>();
    for (Rule rule : terms.rules()) {
      for (Rule other : terms.rules()) {
        List<Formula> trigger = terms.trigger(other);
        // A rule gives way to itself only where the environment triggers it again.
        if (other.equals(rule)
            ? Parts.atoms(trigger).stream().anyMatch(terms::isOfInputs)
            : !trigger.isEmpty()) {
          rule.sites().forEach(site -> search.find(rule, site, other).ifPresent(found::add));
        }
      }
    }
    return found;
  }

  /** Exceptions on one condition of the conflict, now or a step away, whether they work or not. */
  List<Exemption> candidates() {
    List<Exemption> candidates = new ArrayList<>();
    for (Rule rule : terms.rules()) {
      for (Site site : rule.sites()) {
        for (Formula literal : terms.literals()) {
          // The system could keep its own exception on for ever.
          int rank = Ranks.EXCEPTION + (terms.isOfInputs(literal) ? 0 : 6);
          boolean inPremise = site.form() != Site.Form.RESPONSE;
          if (!inPremise
              || (!terms.implies(rule.trigger(), literal)
                  && !terms.implies(rule.trigger(), Formulas.not(literal)))) {
            candidates.add(exception(site, literal, rank));
          }
          candidates.add(exception(site, Formulas.next(literal), rank + 2));
          candidates.add(exception(site, Past.earlier(1, literal), rank + 3));
        }
      }
    }
    candidates.sort(Comparator.comparingInt(Change::rank));
    return candidates;
  }

  private Optional<Change> atOnce(Rule rule, Site site, Rule other) {
    List<Formula> known = site.form() == Site.Form.RESPONSE ? List.of() : rule.trigger();
    List<Formula> news =
        terms.trigger(other).stream().filter(each -> !terms.implies(known, each)).toList();
    if (news.isEmpty() || !terms.canHold(Stream.concat(known.stream(), news.stream()).toList())) {
      return Optional.empty();
    }
    int rank = site.form() == Site.Form.RESPONSE ? Ranks.INTERRUPTION : Ranks.PRIORITY;
    // Something that happens usually comes before something that does not.
    int absence = news.stream().allMatch(each -> each.is(Operator.NOT)) ? 1 : 0;
    return Optional.of(givingWay(site, other, Formulas.and(news), rank + news.size() + absence))
        .filter(trials::removes);
  }

  /** The other rule was triggered lately, or is about to be: as few steps away as it takes. */
  private Optional<Change> apart(Rule rule, Site site, Rule other) {
    Formula trigger = Formulas.and(terms.trigger(other));
    int horizon = Math.max(1, trials.horizon());
    List<IntFunction<Formula>> windows = new ArrayList<>();
    windows.add(steps -> Past.once(1, steps, trigger));
    if (!other.equals(rule)) {
      windows.add(steps -> Past.once(0, steps, trigger));
    }
    windows.add(steps -> Window.of(Window.Kind.FINALLY, 1, steps, trigger));
    for (IntFunction<Formula> window : windows) {
      int rank =
          Ranks.TIMED_PRIORITY + terms.trigger(other).size() + (window.apply(1).hasPast() ? 0 : 3);
      LongFunction<Change> change =
          steps -> givingWay(site, other, window.apply((int) steps), rank);
      if (trials.removes(change.apply(horizon))) {
        return Optional.of(
            change.apply(
                Bisection.between(0, horizon, steps -> trials.removes(change.apply(steps)))));
      }
    }
    return Optional.empty();
  }

  private Change givingWay(Site site, Rule other, Formula condition, int rank) {
    Statement own = site.statement();
    boolean itself = own.start() == other.statement().start();
    String when = when(site, condition);
    return new Exemption(
        site,
        condition,
        isOnOutputs(condition),
        own.start() > other.statement().start() ? Policy.LATER_GIVES_WAY : Policy.EARLIER_GIVES_WAY,
        itself
            ? "Make an exception to " + original.name(List.of(own)) + when
            : "Let "
                + original.name(List.of(own))
                + " give way to "
                + original.name(List.of(other.statement()))
                + when,
        rank + (trials.meets(own) && trials.meets(other.statement()) ? 0 : Ranks.ON_THE_WAY));
  }

  private Change lowerIndexFirst(Rule rule, Formula siblings) {
    return new Exemption(
        rule.sites().get(0),
        siblings,
        false,
        Policy.LATER_GIVES_WAY,
        "In "
            + original.name(List.of(rule.statement()))
            + ", let each index give way to the lower ones",
        Ranks.PRIORITY);
  }

  private Exemption exception(Site site, Formula condition, int rank) {
    Statement own = site.statement();
    return new Exemption(
        site,
        condition,
        isOnOutputs(condition),
        Policy.EXCEPTION,
        "Make an exception to " + original.name(List.of(own)) + when(site, condition),
        rank);
  }

  private boolean isOnOutputs(Formula condition) {
    return !Parts.atoms(condition).stream().allMatch(terms::isOfInputs);
  }

  private String when(Site site, Formula condition) {
    return (site.form() == Site.Form.RESPONSE ? " at the steps with " : " when ")
        + original.quote(condition, Notation.of(site.statement()));
  }
}
