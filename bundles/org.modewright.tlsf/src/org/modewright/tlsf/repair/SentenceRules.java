package org.modewright.tlsf.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Formulas;
import org.modewright.core.logic.Parts;
import org.modewright.core.spec.Specification;
import org.modewright.tlsf.repair.Site.Form;
import org.modewright.tlsf.rewrite.Phrase;
import org.modewright.tlsf.rewrite.Phrase.Binding;
import org.modewright.tlsf.rewrite.Statement;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Parse.Part;
import org.modewright.tlsf.sentence.Parse.Tagged;
import org.modewright.tlsf.sentence.Scope;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.SentenceParser;
import org.modewright.tlsf.sentence.Timing;
import org.modewright.tlsf.sentence.Trigger;
import org.modewright.tlsf.text.SourceText;

/** Finds the rule in an entry that is a sentence. */
final class SentenceRules {
  private SentenceRules() {}

  static Parse parse(Statement statement) {
    Phrase body = statement.body();
    return SentenceParser.parse(body.source(), body.start() + 1, body.end() - 1);
  }

  static List<Rule> of(Statement statement, SourceText source, Specification specification) {
    Parse parse = parse(statement);
    Sentence sentence = parse.sentence().orElseThrow();
    List<Formula> trigger = new ArrayList<>();
    scope(sentence, source, specification).ifPresent(each -> trigger.addAll(Parts.conjuncts(each)));
    sentence
        .condition()
        .ifPresent(each -> trigger.addAll(Parts.conjuncts(Notation.readSentence(each.written()))));
    Expr response = sentence.response();
    boolean positive = sentence.demand().positive();
    Form inResponse = positive ? Form.RESPONSE : Form.PREMISE;
    boolean timeless = sentence.timing() == Timing.ALWAYS || sentence.timing() == Timing.NEVER;
    List<Site> sites = new ArrayList<>();
    if (sentence.trigger() != Trigger.START) {
      sites.add(condition(statement, sentence, parse));
    } else if (!timeless) {
      int subject = words(parse, Part.COMPONENT).get(0).word().span().offset();
      sites.add(new Site(statement, Form.FIRST_CLAUSE, subject, subject, Binding.OPERAND, true));
    }
    if (sentence.timing() != Timing.IMMEDIATELY && sentence.timing() != Timing.NEXT) {
      sites.add(site(statement, inResponse, response));
    }
    Formula demand = Notation.readSentence(source.text(response.span()));
    return List.of(
        new Rule(
            statement, trigger, positive ? demand : Formulas.not(demand), sites, Optional.empty()));
  }

  private static Site condition(Statement statement, Sentence sentence, Parse parse) {
    Expr expression = sentence.condition().orElseThrow().expression();
    List<Tagged> words = words(parse, Part.CONDITION);
    int end = words.get(words.size() - 1).word().span().end();
    boolean oneClause =
        words.stream()
                .filter(each -> each.job() == Parse.Job.KEYWORD)
                .filter(each -> !each.word().is("true") && !each.word().is("false"))
                .count()
            == 1;
    if (sentence.trigger() == Trigger.LEVEL && oneClause) {
      return site(statement, Form.PREMISE, expression);
    }
    return new Site(
        statement,
        sentence.trigger() == Trigger.LEVEL ? Form.LEVEL_CLAUSE : Form.CLAUSE,
        end,
        end,
        Binding.OPERAND,
        true);
  }

  private static List<Tagged> words(Parse parse, Part part) {
    return parse.words().stream()
        .filter(each -> each.part() == part && !each.word().is(","))
        .toList();
  }

  private static Site site(Statement statement, Form form, Expr expression) {
    Binding binding = expression instanceof Expr.Conditional ? Binding.IMPLIES : Binding.OPERAND;
    if (expression instanceof Expr.Binary binary && binary.op().isLogical()) {
      binding =
          binary.op() == Expr.Op.AND
              ? Binding.AND
              : binary.op() == Expr.Op.OR ? Binding.OR : Binding.IMPLIES;
    }
    return new Site(
        statement, form, expression.span().offset(), expression.span().end(), binding, true);
  }

  /** The condition under which the sentence applies, if its scope is one. */
  private static Optional<Formula> scope(
      Sentence sentence, SourceText source, Specification specification) {
    if (!List.of(Scope.IN, Scope.NOT_IN, Scope.ONLY_IN).contains(sentence.scope())) {
      return Optional.empty();
    }
    String written = source.text(sentence.mode().orElseThrow().expression().span());
    Formula inside =
        specification.modes().stream()
            .filter(mode -> mode.name().equals(written))
            .findFirst()
            .map(mode -> Notation.read(Phrase.of(source.text(mode.predicateSpan()))))
            .orElseGet(() -> Notation.readSentence(written));
    return Optional.of(sentence.scope() == Scope.IN ? inside : Formulas.not(inside));
  }
}
