package org.modewright.tlsf.explanation;

import java.util.ArrayList;
import java.util.List;
import org.modewright.tlsf.sentence.Demand;
import org.modewright.tlsf.sentence.Expr;
import org.modewright.tlsf.sentence.Scope;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.Trigger;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.SourceText;

/** Says in plain words what a sentence demands, and what it does not. */
public final class Explanation {
  private final Sentence sentence;
  private final SourceText source;
  private final Scope scope;

  private Explanation(Sentence sentence, SourceText source) {
    this.sentence = sentence;
    this.source = source;
    scope = sentence.scope();
  }

  /** A paragraph each for where, when and what, as far as they apply. */
  public static List<String> of(Sentence sentence, SourceText source) {
    Explanation explanation = new Explanation(sentence, source);
    List<String> paragraphs = new ArrayList<>();
    sentence.mode().ifPresent(mode -> paragraphs.add("Where: " + explanation.scope(mode)));
    if (sentence.trigger() != Trigger.START) {
      paragraphs.add("Trigger: " + explanation.trigger());
    }
    paragraphs.add("Demand: " + explanation.demand());
    return paragraphs;
  }

  private String scope(Sentence.Mode mode) {
    String m = quoted(mode.expression());
    String opposite = " 'Only' demands nothing elsewhere, and here the opposite of the response.";
    return switch (scope) {
          case NONE -> "the whole run.";
          case IN -> "each stretch of steps in which " + m + " holds.";
          case NOT_IN, ONLY_IN -> "each stretch of steps in which " + m + " does not hold.";
          case BEFORE ->
              "the stretch before " + m + " first holds; the whole run if it never does.";
          case AFTER ->
              "the stretch that starts once " + m + " has held and ended, and lasts for ever.";
          case ONLY_BEFORE ->
              "the stretch that starts when " + m + " first holds, and lasts for ever.";
          case ONLY_AFTER ->
              "the stretch until " + m + " has held and ended; the whole run if it never does.";
        }
        + (scope.isOnly() ? opposite : "");
  }

  private String trigger() {
    String c = Findings.quote(sentence.condition().orElseThrow().written());
    return sentence.trigger() == Trigger.LEVEL
        ? "every step at which " + c + " holds."
        : "an edge. It fires each time "
            + c
            + " becomes true, and at "
            + start()
            + " if it is true there. It does not fire again while it stays true; for that, write"
            + " 'whenever'.";
  }

  private String start() {
    return scope == Scope.NONE ? "the first step" : "the first step of the stretch";
  }

  private String demand() {
    Demand demand = sentence.demand();
    String r = quoted(sentence.response());
    String must = r + (demand.positive() ? " must hold" : " must be false");
    String t = sentence.trigger() == Trigger.START ? start() : "the trigger";
    String n =
        sentence
            .duration()
            .map(each -> source.text(each.span()).replaceAll("\\s+", " "))
            .orElse("");
    String s = sentence.stop().map(this::quoted).orElse("");
    boolean ends = !scope.isEndless();
    String waived = ends ? " What would fall after the end of the stretch is waived." : "";
    return switch (demand.timing()) {
      case IMMEDIATELY -> must + " at " + t + ". Nothing is demanded of other steps.";
      case NEXT -> must + " one step after " + t + "." + waived;
      case ALWAYS, NEVER ->
          must
              + " at every step from "
              + t
              + (ends ? " to the end of the stretch." : " on, for ever.");
      case EVENTUALLY ->
          must
              + " at "
              + t
              + " or at some later step"
              + (ends ? ", before the stretch ends." : ", however late.")
              + " Once is enough.";
      case WITHIN ->
          must
              + " at least once, at "
              + t
              + " or up to "
              + n
              + " after it."
              + (ends ? " If the stretch ends sooner, this is waived." : "");
      case FOR -> must + " at " + t + " and at every step up to " + n + " after it." + waived;
      case AFTER ->
          r
              + " must be false at "
              + t
              + " and up to "
              + n
              + " after it, and must hold one step later."
              + waived
              + (sentence.trigger() == Trigger.START
                  ? ""
                  : " A second trigger in that time does not restart the delay, and so cannot be"
                      + " met.");
      case NOT_AFTER ->
          r + " must not hold for the first time exactly " + n + " and one step after " + t + ".";
      case UNTIL ->
          must
              + " from "
              + t
              + " up to, but not at, the first step with "
              + s
              + ". That need not come"
              + (ends ? "; the end of the stretch ends the demand too." : ".");
      case BEFORE ->
          must
              + " at least once from "
              + t
              + " on, strictly before the first step with "
              + s
              + ". If that does not come"
              + (ends ? " in the stretch" : "")
              + ", nothing is demanded.";
      case FINALLY ->
          ends
              ? must + " at the last step of the stretch, if it ends."
              : "nothing. 'Finally' means at the last step, and there is none. For 'at some time',"
                  + " write 'eventually'.";
    };
  }

  private String quoted(Expr expression) {
    return Findings.quote(source.text(expression.span()));
  }
}
