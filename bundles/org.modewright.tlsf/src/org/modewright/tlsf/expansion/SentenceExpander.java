package org.modewright.tlsf.expansion;

import java.util.Optional;
import org.modewright.core.logic.Formula;
import org.modewright.core.spec.Info;
import org.modewright.core.spec.Section;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.parser.Extent;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.sentence.Intervals;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.SentenceParser;
import org.modewright.tlsf.sentence.Timing;
import org.modewright.tlsf.sentence.Translation;
import org.modewright.tlsf.text.Findings;

/** Expands the requirements that are sentences. */
final class SentenceExpander {
  private final SyntaxTree tree;
  private final Findings findings;
  private final Evaluator evaluator;
  private final SentenceNames names;
  private final SentenceDurations durations;
  private final boolean finite;

  SentenceExpander(
      SyntaxTree tree,
      SymbolTable table,
      Info info,
      Findings findings,
      Environment environment,
      ModeExpander modes) {
    this.tree = tree;
    this.findings = findings;
    evaluator = environment.evaluator();
    names = new SentenceNames(tree, table, findings, environment, modes);
    durations = new SentenceDurations(info.step(), environment, findings);
    finite = info.finite();
  }

  /** A sentence carries its own timing, so it does not go where a formula holds at every step. */
  static Section sectionFor(Section written) {
    return switch (written) {
      case REQUIRE -> Section.ASSUME;
      case ASSERT -> Section.GUARANTEE;
      default -> written;
    };
  }

  /** The formula of the string at the extent. */
  Formula formula(Extent string) {
    if (finite) {
      throw new ExpansionException(
          "finite-traces", "A sentence is about infinite runs, but SEMANTICS says Finite.", string);
    }
    SourceSpan span = tree.span(string);
    Parse parse = SentenceParser.parse(tree.source(), span.offset() + 1, span.end() - 1);
    parse.problems().forEach(findings::add);
    Sentence sentence =
        parse.sentence().filter(names::check).orElseThrow(ExpansionException::reported);
    Formula mode =
        sentence
            .mode()
            .map(Sentence.Mode::expression)
            .map(
                m ->
                    names.modeOf(m).orElseGet(() -> evaluator(string, Optional.empty()).formula(m)))
            .orElse(Formula.TRUE);
    Intervals intervals = Intervals.of(sentence.scope(), mode);
    SentenceEvaluator values = evaluator(string, Optional.of(intervals));
    Formula condition =
        sentence.condition().map(each -> values.formula(each.expression())).orElse(Formula.TRUE);
    warnIfNothingIsDemanded(sentence, span);
    return new Translation(intervals, sentence.trigger(), condition)
        .of(
            sentence.demand(),
            sentence.duration().map(values::steps).orElse(0),
            sentence.stop().map(values::formula).orElse(Formula.FALSE),
            values.formula(sentence.response()));
  }

  private void warnIfNothingIsDemanded(Sentence sentence, SourceSpan span) {
    if (sentence.timing() == Timing.FINALLY && sentence.scope().isEndless()) {
      findings.warning(
          "demands-nothing",
          "This demands nothing: 'finally' means at the last step, and there is none. For 'at some time', write 'eventually'.",
          span);
    }
  }

  private SentenceEvaluator evaluator(Extent string, Optional<Intervals> intervals) {
    return new SentenceEvaluator(
        names, durations, evaluator, tree.source(), findings, string, intervals);
  }
}
