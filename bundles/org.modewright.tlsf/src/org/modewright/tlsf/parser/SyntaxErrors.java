package org.modewright.tlsf.parser;

import static org.modewright.tlsf.parser.ErrorSite.shown;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modewright.core.spec.Problem;
import org.modewright.tlsf.lexer.Place;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.text.Findings;

/** Says why the parser got stuck: by a slip that is known, or else by what could have come. */
final class SyntaxErrors {
  static final String EXCLUSIVE_OR = " For 'a or b but not both', write !(a <-> b).";

  private SyntaxErrors() {}

  /** Also mends the site, where the meaning is plain. */
  static Problem explain(ErrorSite site) {
    return character(site)
        .or(new BlockErrors(site)::explain)
        .or(new StatementErrors(site)::explain)
        .orElseGet(() -> unexpected(site));
  }

  private static Optional<Problem> character(ErrorSite site) {
    Token found = site.found;
    if (found.is("-")
        && site.at(site.index + 1).is("-")
        && site.at(site.index + 1).offset() == found.end()) {
      return comment(site, new Token(found.kind(), "--", found.place(), found.offset(), 2));
    }
    if (found.kind() != Token.Kind.OTHER || site.atEnd()) {
      return Optional.empty();
    }
    if (found.symbol().equals("#")) {
      return comment(site, found);
    }
    int character = found.symbol().codePointAt(0);
    String advice =
        switch (found.symbol()) {
          case "^", "⊕", "⊻" -> EXCLUSIVE_OR;
          case "'", "‘", "’" -> " A string goes in double quotes (\").";
          case "?" -> " A definition chooses by cases: f(n) = n > 0 : a otherwise : b;";
          default -> "";
        };
    String visible = Character.isISOControl(character) ? "" : found.symbol() + " ";
    String message =
        String.format(
            Locale.ROOT,
            "TLSF does not use the character %s(U+%04X) here.%s",
            visible,
            character,
            advice);
    return site.error(
        "unknown-character", message, found, Findings.remove("the character", site.span(found)));
  }

  private static Optional<Problem> comment(ErrorSite site, Token start) {
    site.giveUp();
    return site.error(
        "foreign-symbol",
        "Comments start with '//', not with " + shown(start) + ".",
        start,
        Findings.replace(site.span(start), "//"));
  }

  private static Problem unexpected(ErrorSite site) {
    String wanted = expectation(site);
    String message =
        wanted.isEmpty()
            ? "Did not expect " + shown(site.found) + " here."
            : "Expected " + wanted + ", but here is " + shown(site.found) + ".";
    return Problem.error(
        ErrorSite.SYNTAX, message, site.span(site.atEnd() ? site.before : site.found));
  }

  private static String expectation(ErrorSite site) {
    Place place = site.place;
    boolean first = site.index == site.statementStart;
    if (site.at(site.opening()).is("[")
        && (place == Place.MODES || ErrorSite.isFold(site.at(site.opening() - 1)))) {
      return "a range such as '0 <= i < N' or 'i IN {1, 2}'";
    }
    if (site.expected.equals("RULE_ID")) {
      return "a name";
    }
    if (!site.expected.isEmpty() && !site.expected.equals("}")) {
      return site.expected.equals("RULE_BITS") ? "a code such as 01" : "'" + site.expected + "'";
    }
    if (place == Place.INFO
        && (site.before.is(",") || site.before.is(":") || site.before.isName())) {
      return "a text in double quotes, or words separated by commas";
    }
    List<String> keywords =
        place.keywords().stream().filter(each -> !Place.ALIASES.containsKey(each)).toList();
    if (!keywords.isEmpty() && (first || !place.hasStatements())) {
      return (keywords.size() > 1 ? "one of " : "") + String.join(", ", keywords);
    }
    return switch (place) {
      case SIGNALS -> "a signal such as 'request;', 'level : 0..15;' or 'state : {IDLE, RUN};'";
      case DEFINITIONS -> first ? "a definition such as 'N = 4;'" : "";
      case REQUIREMENTS -> first ? "a formula" : "";
      default -> "";
    };
  }
}
