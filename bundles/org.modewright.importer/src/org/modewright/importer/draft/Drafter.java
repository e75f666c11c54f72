package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.spec.Problem;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.DeepStack;
import org.modewright.importer.model.Component;
import org.modewright.tlsf.reader.Reading;
import org.modewright.tlsf.reader.TlsfReader;
import org.modewright.tlsf.text.SourceText;

/**
 * Makes the specification for a component. The reader judges what can be expressed: each
 * requirement or variable that it refuses is left out, with its words as the reason.
 */
public final class Drafter {
  static final String NEEDS_RANGE = "needs-range";

  /** Errors that the user corrects with a range or a step, and that so stay in the file. */
  private static final Set<String> CORRECTABLE =
      Set.of(NEEDS_RANGE, "duration", "division-by-zero");

  /** Bounds the search for all numbers that need a range. */
  private static final int MOST_TRIALS = 12;

  private final Component component;
  private final Answers answers;
  private final Cancellation cancellation;
  private final Declarations declarations;
  private final List<Item> items;

  private Drafter(Component component, Answers answers, Cancellation cancellation) {
    this.component = component;
    this.answers = answers;
    this.cancellation = cancellation;
    declarations = new Declarations(component.variables());
    items = Item.of(component.entries());
    items.forEach(item -> item.sentence().ifPresent(declarations::noteNames));
  }

  public static Draft draft(Component component, Answers answers, Cancellation cancellation) {
    return DeepStack.call(() -> new Drafter(component, answers, cancellation).draft());
  }

  private Draft draft() {
    while (true) {
      items.replaceAll(this::checked);
      Set<String> needed = declarations.needs(Declarations.expressions(items));
      List<Signal> signals = Signals.of(declarations, items, needed, answers);
      DraftText text =
          new DraftText(component, declarations, items, needed, signals, answers.step());
      Reading reading = read(text.text());
      if (!leaveOutRefused(text, reading)) {
        return withModes(text, reading, signals);
      }
    }
  }

  private Item checked(Item item) {
    cancellation.check();
    try {
      if (item.isKept()) {
        declarations.check(item.sentence().orElseThrow());
      }
      return item;
    } catch (Unusable e) {
      return item.leftOut(e.getMessage());
    }
  }

  /** Says whether there was any. */
  private boolean leaveOutRefused(DraftText text, Reading reading) {
    boolean any = false;
    for (Problem problem : reading.problems()) {
      if (problem.isError() && !CORRECTABLE.contains(problem.code())) {
        Optional<Integer> item = text.itemOn(problem.span().line());
        if (item.isPresent() && items.get(item.get()).isKept()) {
          items.set(item.get(), items.get(item.get()).leftOut(problem.message()));
          any = true;
        }
        Optional<String> name = text.nameOn(problem.span().line());
        any |= name.isPresent() && declarations.reject(name.get(), problem.message());
      }
    }
    return any;
  }

  /** Takes the first proposal that adds no error, without its modes that can never hold. */
  private Draft withModes(DraftText text, Reading plain, List<Signal> signals) {
    for (ModeProposal proposal : ModeProposal.of(items, signals, declarations)) {
      Reading reading = read(text.text(proposal));
      List<Problem> problems = new ArrayList<>(reading.problems());
      reading
          .specification()
          .ifPresent(read -> problems.addAll(ModeCheck.check(read, cancellation)));
      List<String> names = new ArrayList<>(proposal.modes().keySet());
      Set<String> empty = new HashSet<>();
      for (Problem problem : problems) {
        int index = problem.span().line() - text.lineOfMode(0);
        if (problem.code().equals("mode-never-holds") && index >= 0 && index < names.size()) {
          empty.add(names.get(index));
        }
      }
      names.removeAll(empty);
      if (errors(problems) <= errors(plain.problems()) && names.size() > 1) {
        return finish(text, read(text.text(proposal.without(empty))), signals, names);
      }
    }
    return finish(text, plain, signals, List.of());
  }

  private static long errors(List<Problem> problems) {
    return problems.stream().filter(Problem::isError).count();
  }

  private Reading read(String text) {
    return TlsfReader.read(SourceText.of(text), Map.of(), cancellation);
  }

  private Draft finish(DraftText text, Reading reading, List<Signal> signals, List<String> modes) {
    List<Draft.LeftOut> leftOut =
        items.stream()
            .filter(item -> !item.isKept())
            .map(item -> new Draft.LeftOut(item.label(), item.reason()))
            .toList();
    return new Draft(
        component,
        reading.source().text(),
        items.size() - leftOut.size(),
        leftOut,
        signals,
        needingRange(text, reading, signals),
        modes,
        reading.problems());
  }

  /**
   * The reader names only the first such number of a requirement, so each is given a trial range.
   */
  private List<Signal> needingRange(DraftText plain, Reading first, List<Signal> signals) {
    Set<String> found = new HashSet<>();
    Set<String> needed = declarations.needs(Declarations.expressions(items));
    DraftText text = plain;
    Reading reading = first;
    for (int trial = 0;
        found.addAll(askedForRange(reading, text)) && trial < MOST_TRIALS;
        trial++) {
      List<Signal> ranged =
          signals.stream()
              .map(each -> found.contains(each.name()) ? each.withType("1..2") : each)
              .toList();
      text = new DraftText(component, declarations, items, needed, ranged, answers.step());
      reading = read(text.text());
    }
    return signals.stream().filter(each -> found.contains(each.name())).toList();
  }

  private static List<String> askedForRange(Reading reading, DraftText text) {
    // The quick fix edits the line that declares the number.
    return reading.problems().stream()
        .filter(problem -> problem.code().equals(NEEDS_RANGE))
        .flatMap(problem -> problem.fixes().stream())
        .flatMap(fix -> text.nameOn(reading.source().line(fix.edits().get(0).offset())).stream())
        .toList();
  }
}
