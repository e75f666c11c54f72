package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.repair.Site.Form;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Statement;

/** Finds the rules in an entry that is a formula. */
final class FormulaRules {
  private static final Set<String> ARROWS = Set.of("->", "IMPLIES");
  private static final Set<String> UNTILS = Set.of("W", "U");
  private static final Set<String> FOLDS = Set.of("&&", "AND", "FORALL");

  private final Statement statement;
  private final List<Rule> rules = new ArrayList<>();

  private FormulaRules(Statement statement) {
    this.statement = statement;
  }

  static List<Rule> of(Statement statement) {
    FormulaRules reader = new FormulaRules(statement);
    reader.read(statement.body(), true, Optional.empty());
    return reader.rules;
  }

  /**
   * Descends to the rules.
   *
   * @param range that of the big conjunction around the phrase
   */
  private void read(Phrase written, boolean unenclosed, Optional<Phrase> range) {
    Phrase phrase = written.bare();
    boolean open = unenclosed || written.isGroup();
    List<Token> tokens = phrase.tokens();
    if (phrase.binding() == Binding.OPERAND && tokens.size() > 1) {
      if (tokens.get(0).is("G") && !tokens.get(1).is("[")) {
        read(phrase.from(1), false, range);
        return;
      }
      if (FOLDS.contains(tokens.get(0).symbol()) && tokens.get(1).is("[")) {
        int closing = phrase.closing(1);
        read(phrase.from(closing + 1), false, Optional.of(phrase.part(1, closing + 1)));
        return;
      }
    }
    if (arrow(phrase).isPresent()) {
      readImplication(phrase, range);
    } else if (phrase.binding() == Binding.AND && isList(phrase)) {
      phrase.split(Binding.AND).forEach(part -> read(part, false, range));
    } else {
      List<Site> sites = new ArrayList<>(List.of(Site.of(statement, Form.WHOLE, phrase, open)));
      addResponses(phrase, sites);
      addArguments(phrase, sites);
      rules.add(new Rule(statement, List.of(), demanded(phrase), sites, Optional.empty()));
    }
  }

  /** Whether the conjunction joins rules, and not the values that one rule asks for. */
  private static boolean isList(Phrase phrase) {
    return phrase.split(Binding.AND).stream()
        .map(Phrase::bare)
        .anyMatch(
            part -> part.binding().compareTo(Binding.IMPLIES) >= 0 || part.tokens().get(0).is("G"));
  }

  private void readImplication(Phrase phrase, Optional<Phrase> range) {
    Phrase premise = phrase.part(0, arrow(phrase).orElseThrow());
    List<Formula> trigger = new ArrayList<>();
    Phrase demand = phrase;
    for (OptionalInt arrow = arrow(demand); arrow.isPresent(); arrow = arrow(demand)) {
      demand
          .part(0, arrow.getAsInt())
          .conjuncts()
          .forEach(each -> trigger.add(Notation.read(each)));
      demand = demand.from(arrow.getAsInt() + 1).bare();
    }
    boolean inside = premise.isGroup() && premise.bare().binding() == Binding.AND;
    List<Site> sites = new ArrayList<>();
    sites.add(Site.of(statement, Form.PREMISE, inside ? premise.bare() : premise, true));
    addResponses(demand, sites);
    rules.add(
        new Rule(
            statement,
            trigger,
            demanded(demand),
            sites,
            range.flatMap(each -> siblings(each, premise))));
  }

  /** The index of the arrow, if the phrase is an implication. */
  private static OptionalInt arrow(Phrase phrase) {
    if (phrase.binding() != Binding.IMPLIES) {
      return OptionalInt.empty();
    }
    int first = phrase.operators(Binding.IMPLIES).get(0);
    return ARROWS.contains(phrase.tokens().get(first).symbol())
        ? OptionalInt.of(first)
        : OptionalInt.empty();
  }

  /** Adds what the demand asks to hold at steps that the premise knows nothing of. */
  private void addResponses(Phrase demand, List<Site> sites) {
    for (Phrase part : demand.conjuncts()) {
      List<Integer> untils = part.operators(UNTILS);
      if (!untils.isEmpty()) {
        sites.add(response(part.part(0, untils.get(0))));
      } else if (part.binding() == Binding.OPERAND) {
        Phrase operand = part;
        boolean lasting = false;
        for (Optional<Phrase> inner = operand(operand);
            inner.isPresent();
            inner = operand(operand.bare())) {
          lasting |=
              !operand.bare().tokens().get(0).is("X") || operand.bare().tokens().get(1).is("[");
          operand = inner.get();
        }
        if (lasting) {
          sites.add(response(operand));
        }
      }
    }
  }

  private Site response(Phrase operand) {
    return Site.of(statement, Form.RESPONSE, operand.bare(), operand.isGroup());
  }

  /** A definition may hide the rule, so that any of its arguments can be the premise. */
  private void addArguments(Phrase phrase, List<Site> sites) {
    List<Token> tokens = phrase.tokens();
    if (tokens.size() > 3 && tokens.get(0).isName() && phrase.from(1).isGroup()) {
      Phrase arguments = phrase.part(2, tokens.size() - 1);
      for (Phrase argument : arguments.split(arguments.operators(Set.of(",")))) {
        sites.add(Site.of(statement, Form.PREMISE, argument, true));
      }
    }
  }

  /** What X, G or F applies to, if the phrase is such a formula. */
  private static Optional<Phrase> operand(Phrase phrase) {
    Token first = phrase.tokens().get(0);
    if (phrase.binding() != Binding.OPERAND || !(first.is("X") || first.is("G") || first.is("F"))) {
      return Optional.empty();
    }
    return Optional.of(phrase.from(phrase.tokens().get(1).is("[") ? phrase.closing(1) + 1 : 1));
  }

  /** The conjunction of the conditions that the demand speaks of, at whatever step. */
  private static Formula demanded(Phrase written) {
    Phrase phrase = written.bare();
    if (phrase.binding() != Binding.OPERAND) {
      return Formulas.and(
          phrase.split(phrase.binding()).stream().map(FormulaRules::demanded).toList());
    }
    if (phrase.tokens().get(0).is("!")) {
      return Formulas.not(demanded(phrase.from(1)));
    }
    return operand(phrase).map(FormulaRules::demanded).orElseGet(() -> Notation.read(phrase));
  }

  /** For {@code [lo <= i < hi]}, the premise for some j with {@code lo <= j < i}. */
  private static Optional<Formula> siblings(Phrase brackets, Phrase premise) {
    if (brackets.tokens().size() < 3) {
      return Optional.empty();
    }
    Phrase range = brackets.part(1, brackets.tokens().size() - 1).bare();
    List<Integer> relations = range.operators(Set.of("<", "<="));
    if (relations.size() != 2) {
      return Optional.empty();
    }
    String variable = range.tokens().get(relations.get(0) + 1).symbol();
    String other =
        Stream.of("j", "k", "other")
            .filter(
                name ->
                    !Pattern.compile("\\b" + name + "\\b").matcher(premise.source().text()).find())
            .findFirst()
            .orElse(variable + "'");
    String renamed =
        premise
            .enclosed()
            .replaceAll("(?<![\\w@'])" + Pattern.quote(variable) + "(?![\\w@'])", other);
    String lower = range.part(0, relations.get(0) + 1).text();
    return Optional.of(
        Atom.named("(||[" + lower + " " + other + " < " + variable + "] " + renamed + ")"));
  }
}
