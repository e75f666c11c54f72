package org.modewright.tlsf.parser;

import static org.modewright.tlsf.parser.ErrorSite.SYNTAX;
import static org.modewright.tlsf.parser.ErrorSite.endsOperand;
import static org.modewright.tlsf.parser.ErrorSite.shown;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;
import org.modewright.core.spec.SourceSpan;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Slips;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Token.Kind;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.text.Findings;

/** Recognises the slips in declarations and expressions, and in the semicolons between them. */
final class StatementErrors {
  private final ErrorSite site;
  private final int index;
  private final Token found;
  private final Token before;
  private final Place place;

  StatementErrors(ErrorSite site) {
    this.site = site;
    index = site.index;
    found = site.found;
    before = site.before;
    place = site.place;
  }

  Optional<Problem> explain() {
    return !place.hasStatements()
        ? bracket()
        : word()
            .or(this::domain)
            .or(this::bracket)
            .or(this::definition)
            .or(this::separator)
            .or(this::name)
            .or(this::operand);
  }

  /** An operator that was read as a name. A letter at a line's end or start is left a name. */
  private Optional<Problem> word() {
    if (place == Place.SIGNALS) {
      return Optional.empty();
    }
    boolean sameLine = !site.startsLine(index);
    Optional<String> infix = meant(found).filter(Vocabulary.INFIX::contains);
    if (infix.isPresent()
        && endsOperand(before)
        && site.startsOperand(index + 1)
        && (sameLine || found.length() > 1)) {
      site.mend(index, 1, found.as(Kind.KEYWORD, infix.get()));
      return Optional.of(Slips.keyword(found.symbol(), site.span(found), infix.get()));
    }
    Optional<String> prefix =
        meant(before).filter(word -> Vocabulary.PREFIX.contains(word) || word.contains(" "));
    if (prefix.isPresent() && site.startsOperand(index) && (sameLine || before.length() > 1)) {
      site.mend(
          index - 1,
          1,
          Stream.of(prefix.get().split(" ", 0))
              .map(operator -> before.as(Kind.KEYWORD, operator))
              .toArray(Token[]::new));
      return Optional.of(Slips.keyword(before.symbol(), site.span(before), prefix.get()));
    }
    return found.isName() && found.symbol().equalsIgnoreCase("xor")
        ? site.error(SYNTAX, "TLSF has no " + shown(found) + "." + SyntaxErrors.EXCLUSIVE_OR, found)
        : Optional.empty();
  }

  private static Optional<String> meant(Token token) {
    return token.isName() ? Vocabulary.keywordsMeantBy(token.symbol()) : Optional.empty();
  }

  private Optional<Problem> bracket() {
    boolean closes = ErrorSite.closes(found);
    if (site.inBrackets() && endsOperand(before) && (closes || found.is(";") || site.atEnd())) {
      Token opening = site.at(site.opening());
      String closer = ErrorSite.closerOf(opening);
      if (!found.is(closer) && !site.expected.equals("|")) {
        return site.error(
            "missing-bracket",
            "This " + shown(opening) + " is never closed: a '" + closer + "' is missing.",
            opening,
            Findings.insert(before.end(), closer));
      }
    }
    if (closes
        && !site.inBrackets()
        && (found.is("}") ? site.opening() < 0 : endsOperand(before))) {
      return site.error(
          SYNTAX,
          "This " + shown(found) + " closes nothing.",
          found,
          Findings.remove(shown(found), site.span(found)));
    }
    return Optional.empty();
  }

  /** A slip after the colon of a signal's declaration. */
  private Optional<Problem> domain() {
    int colon = site.statementStart + 1;
    while (colon < index && !site.at(colon).is(":")) {
      colon++;
    }
    if (place != Place.SIGNALS
        || colon >= index
        || (site.startsLine(index) && found.isName() && !site.expected.equals(".."))
        || (found.is(",") && site.expected.equals("}") && !site.inBrackets())) {
      return Optional.empty();
    }
    Token type = site.at(colon + 1);
    if (type.isName() && type.symbol().toLowerCase(Locale.ROOT).startsWith("bool")) {
      SourceSpan span =
          site.source.span(site.at(colon - 1).end(), type.end() - site.at(colon - 1).end());
      return site.error(
          SYNTAX, "A Boolean signal needs no type.", type, Findings.remove("the type", span));
    }
    return site.error(
        SYNTAX,
        "After the colon comes a range such as 0..100, real, int, or names such as {IDLE, RUN}.",
        type.is(";") ? before : type);
  }

  /** What can go wrong only in PARAMETERS and DEFINITIONS. */
  private Optional<Problem> definition() {
    if (place != Place.DEFINITIONS) {
      return Optional.empty();
    }
    if (site.at(site.statementStart).is("enum")) {
      return enumeration();
    }
    Token semicolon = site.at(site.statementStart - 1);
    if (semicolon.is(";") && semicolon.length() > 0 && startsWithGuard()) {
      return site.surplus(
          site.statementStart - 1, "No ';' goes between the cases of a definition.");
    }
    if (!found.is("=") || !endsOperand(before) || site.expected.equals(":")) {
      return Optional.empty();
    }
    int head = definitionHead();
    if (head > site.statementStart
        && endsOperand(site.at(head - 1))
        && (site.startsLine(head) || site.at(index + 2).is(";"))) {
      return semicolonBefore(head);
    }
    site.mend(index, 1, found.as(Kind.KEYWORD, "=="));
    return Optional.of(Slips.symbol(site.source, site.span(found), "=="));
  }

  private Optional<Problem> enumeration() {
    boolean afterCode = site.at(index - 2).kind() == Kind.BITS;
    if (afterCode && before.is(",") && site.at(index + 1).is(":")) {
      return site.surplus(index - 1, "No ',' goes between the values of an enum.");
    }
    if (afterCode && (found.is("=") || found.is("("))) {
      // The next definition was taken for one more value.
      return semicolonBefore(index - 1);
    }
    if (found.is("enum")) {
      return Optional.empty();
    }
    return before.is(":") || before.is(",")
        ? site.error(
            SYNTAX,
            "The code of an enum value is made of 0, 1 and *, but here is " + shown(found) + ".",
            found)
        : site.error(
            SYNTAX,
            "Did not expect "
                + shown(found)
                + " here. An enum reads: enum phase = IDLE: 00 BUSY: 01;",
            found);
  }

  /** Whether the statement is no definition but a case, such as {@code n > 0 : a}. */
  private boolean startsWithGuard() {
    int colon = site.statementStart;
    while (site.at(colon).place() == place
        && !site.at(colon).is(":")
        && !site.at(colon).is("=")
        && !site.at(colon).is(";")) {
      colon++;
    }
    return site.at(colon).is(":") && (colon > site.statementStart + 1 || found.is("otherwise"));
  }

  /** Where {@code name} or {@code name(...)} starts that ends before the error, or -1. */
  private int definitionHead() {
    int head = index - 1;
    if (before.is(")")) {
      while (head > site.statementStart && !site.at(head).is("(")) {
        head--;
      }
      head--;
    }
    return site.at(head).isName() ? head : -1;
  }

  private Optional<Problem> separator() {
    boolean inBrackets = site.inBrackets();
    if (!endsOperand(before)) {
      return Optional.empty();
    }
    if (found.is(",") && !inBrackets && site.expected.equals("}")) {
      site.mend(index, 1, found.as(Kind.KEYWORD, ";"));
      return site.error(
          "missing-semicolon",
          "Entries are separated by ';', not by ','.",
          found,
          Findings.replace(site.span(found), ";"));
    }
    boolean keyword = found.is("enum") || found.is("WHEN") || found.is("ENTRY");
    if (!keyword && (!site.startsOperand(index) || (place == Place.DEFINITIONS && !inBrackets))) {
      return Optional.empty();
    }
    if (!inBrackets
        && (keyword || site.startsLine(index) || (place == Place.SIGNALS && found.isName()))) {
      return semicolonBefore(index);
    }
    if (place == Place.SIGNALS) {
      return Optional.empty();
    }
    String between = " is missing between " + shown(before) + " and " + shown(found) + ".";
    Fix conjoin = Findings.insert(before.end(), " &&");
    return inBrackets
        ? site.error(
            "missing-operator", "An operator or a closing bracket" + between, found, conjoin)
        : site.error(
            "missing-operator",
            "An operator or a semicolon" + between,
            found,
            Findings.insert(before.end(), ";"),
            conjoin);
  }

  private Optional<Problem> semicolonBefore(int next) {
    Token last = site.at(next - 1);
    site.insert(next, ";", place);
    return Optional.of(Slips.semicolon(site.source, site.span(last)));
  }

  private Optional<Problem> name() {
    boolean first = index == site.statementStart;
    if (found.kind() == Kind.KEYWORD
        && Vocabulary.LITERALS.contains(found.symbol())
        && (found.is("_") || place == Place.SIGNALS || (first && place == Place.DEFINITIONS))) {
      return site.error(SYNTAX, shown(found) + " is reserved and cannot be a name.", found);
    }
    if (place == Place.SIGNALS
        && !site.inBrackets()
        && (found.is("-") || found.kind() == Kind.NUMBER)) {
      return site.error(
          SYNTAX, "A name starts with a letter, and goes on with letters, digits and '_'.", found);
    }
    if (place == Place.REQUIREMENTS && found.is(":") && index == site.statementStart + 1) {
      return site.error(
          SYNTAX,
          "The name of a requirement goes in square brackets.",
          before,
          Findings.replace(
              site.source.span(before.offset(), found.end() - before.offset()),
              "[" + before.symbol() + "]"));
    }
    return Optional.empty();
  }

  private Optional<Problem> operand() {
    if (site.expected.equals("[") && ErrorSite.isFold(before)) {
      return site.error(
          "missing-operand", "An expression is missing before " + shown(before) + ".", before);
    }
    if (!site.expected.isEmpty() || endsOperand(before) || index == site.statementStart) {
      return Optional.empty();
    }

    if (site.startsOperand(index)) {
      return site.error(
          SYNTAX,
          shown(found)
              + " cannot follow "
              + shown(before)
              + " directly: put it in parentheses with its operand.",
          found);
    }
    return site.error(
        "missing-operand",
        "An expression is missing after " + shown(before) + ", before " + shown(found) + ".",
        before);
  }
}
