package org.modewright.tlsf.reader;

import static org.modewright.tlsf.text.Findings.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.parser.SyntaxTree;
import org.modewright.tlsf.resolution.Symbol;
import org.modewright.tlsf.resolution.SymbolTable;
import org.modewright.tlsf.syntax.SignalSection;
import org.modewright.tlsf.text.Findings;
import org.modewright.tlsf.text.ImportMarks;
import org.modewright.tlsf.text.SourceText;

/** Warns of each gap that an import has marked, for as long as its comment is there. */
final class ImportCheck {
  private static final Pattern LEFT_OUT =
      Pattern.compile(Pattern.quote(ImportMarks.LEFT_OUT) + "\\[([^\\]\\v]*+)\\]:(\\V*+)");
  private static final Pattern GUESS =
      Pattern.compile("\\h*+(" + Pattern.quote(ImportMarks.GUESS) + "(\\V*+))");

  private final SyntaxTree tree;
  private final SourceText source;
  private final SymbolTable table;
  private final Findings findings;

  private ImportCheck(SyntaxTree tree, SymbolTable table, Findings findings) {
    this.tree = tree;
    this.table = table;
    this.findings = findings;
    source = tree.source();
  }

  static void check(SyntaxTree tree, SymbolTable table, Findings findings) {
    ImportCheck check = new ImportCheck(tree, table, findings);
    check.warnOfLeftOut();
    if (tree.source().text().contains(ImportMarks.GUESS)) {
      table.symbols().stream().filter(Symbol::isSignal).forEach(check::warnIfGuessed);
    }
  }

  private void warnOfLeftOut() {
    String text = source.text();
    Matcher mark = LEFT_OUT.matcher(text);
    for (int at = text.indexOf(ImportMarks.LEFT_OUT);
        at >= 0;
        at = text.indexOf(ImportMarks.LEFT_OUT, at + 1)) {
      SourceSpan start = source.span(at, 0);
      if (startsLine(start) && mark.region(at, text.length()).lookingAt()) {
        findings.warning(
            ImportMarks.LEFT_OUT_CODE,
            ("Requirement "
                    + mark.group(1)
                    + " was left out by the import, so no verdict covers it."
                    + mark.group(2))
                .strip(),
            source.span(at, mark.end() - at));
      }
    }
  }

  private boolean startsLine(SourceSpan span) {
    int at = span.offset();
    while (at > span.offset() - span.column() + 1
        && Character.isWhitespace(source.text().charAt(at - 1))) {
      at--;
    }
    return at == span.offset() - span.column() + 1;
  }

  private void warnIfGuessed(Symbol signal) {
    SourceSpan statement = SignalCheck.statementOf(signal, tree);
    Matcher mark = GUESS.matcher(source.text()).region(statement.end(), source.text().length());
    if (!mark.lookingAt()) {
      return;
    }
    boolean input = signal.role() == Symbol.Role.INPUT;
    List<Fix> fixes = new ArrayList<>();
    fixes.add(
        new Fix(
            "Confirm " + quote(signal.name()) + " as " + signal.role().phrase(),
            new Edit(mark.start(), mark.end() - mark.start(), "")));
    table.signalSections().stream()
        .filter(section -> section.getKind().equals(input ? "OUTPUTS" : "INPUTS"))
        .findFirst()
        .map(section -> move(statement, mark.end(), section))
        .ifPresent(
            edits ->
                fixes.add(
                    new Fix(
                        "Make " + quote(signal.name()) + (input ? " an output" : " an input"),
                        edits)));
    findings.warning(
        ImportMarks.GUESS_CODE,
        quote(signal.name())
            + " is "
            + signal.role().phrase()
            + ", but the import guessed "
            + mark.group(2).strip()
            + ". A wrong guess gives a wrong verdict.",
        signal.span(),
        fixes.toArray(Fix[]::new));
  }

  /** Removes a declaration with its mark, and puts it first in the other section. */
  private List<Edit> move(SourceSpan statement, int markEnd, SignalSection section) {
    int indent = startsLine(statement) ? statement.column() - 1 : 0;
    int start =
        statement.offset() - (startsLine(statement) ? indent + source.lineEnd().length() : 0);
    Edit removal = new Edit(start, markEnd - start, "");
    Edit insertion =
        new Edit(
            tree.token(tree.extent(section).first() + 1).end(),
            0,
            source.lineEnd() + " ".repeat(indent) + source.text(statement));
    return insertion.offset() <= start ? List.of(insertion, removal) : List.of(removal, insertion);
  }
}
