package org.modewright.tlsf.ide.edit;

import java.util.List;
import java.util.Optional;
import org.modewright.core.spec.Problem.Edit;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Declarations;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.lexer.Lexer;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.lexer.Vocabulary;
import org.modewright.tlsf.text.SourceText;

/** Renames a declaration and its uses, if every name then means what it meant before. */
public record Renaming(Snapshot snapshot, Declaration declaration) {
  /** The renaming of the name at a caret. */
  public static Renaming at(Snapshot snapshot, int offset) throws RefusedException {
    RefusedException.requireWhole(snapshot);
    return new Renaming(
        snapshot,
        snapshot
            .names()
            .declarationAt(offset)
            .orElseThrow(
                () ->
                    new RefusedException(
                        "Put the caret on a declared name: a signal, parameter, definition, enum,"
                            + " variable or mode.")));
  }

  /** What is plainly wrong with a name. This is quick, and {@link #to} may still refuse it. */
  public Optional<String> objectionTo(String name) {
    List<Token> tokens = Lexer.tokenize(SourceText.of(name)).significant();
    if (tokens.size() != 1
        || !tokens.get(0).symbol().equals(name)
        || !Vocabulary.startsName(name.charAt(0))) {
      return Optional.of(
          "A name starts with a letter, _ or @, and goes on with those, digits or '.");
    }
    if (Vocabulary.LITERALS.contains(name)) {
      return Optional.of("'" + name + "' is a keyword.");
    }
    return rivals().stream()
        .filter(other -> other.name().equals(name) && !other.equals(declaration))
        .findFirst()
        .map(
            other ->
                "'"
                    + name
                    + "' is the name of the "
                    + other.role().noun()
                    + " on line "
                    + lineOf(other.token())
                    + ".");
  }

  /** The edits, in order. */
  public List<Edit> to(String name) throws RefusedException {
    Optional<String> objection = objectionTo(name);
    if (objection.isPresent()) {
      throw new RefusedException(objection.get());
    }
    if (name.equals(declaration.name())) {
      return List.of();
    }
    List<Edit> edits =
        snapshot.names().occurrences(declaration).stream()
            .map(token -> new Edit(token.offset(), token.length(), name))
            .toList();
    checkMeaning(snapshot.edited(edits), name);
    return edits;
  }

  /** The declarations that must all have different names. */
  private List<Declaration> rivals() {
    Declarations all = snapshot.structure().declarations();
    Role role = declaration.role();
    if (role == Role.VARIABLE) {
      List<Declaration> arguments = all.argumentsBefore(declaration.token().offset());
      return arguments.contains(declaration) ? arguments : List.of();
    }
    return all.all().stream()
        .filter(other -> role.isGlobal() ? other.role().isGlobal() : other.role() == role)
        .toList();
  }

  private void checkMeaning(Snapshot renamed, String name) throws RefusedException {
    RefusedException.requireWhole(renamed);
    List<Token> before = snapshot.structure().words().toList();
    List<Token> after = renamed.structure().words().toList();
    // Where variables are not known, only a name that occurs nowhere is sure to capture none.
    boolean linked = snapshot.names().isLinked() && renamed.names().isLinked();
    for (int i = 0; i < before.size(); i++) {
      Token token = before.get(i);
      if (i >= after.size() || after.get(i).kind() != token.kind()) {
        throw new RefusedException(
            "'" + name + "' would be read as a keyword on line " + lineOf(token) + ".");
      }
      boolean changed =
          linked
              ? targetOf(snapshot, token) != targetOf(renamed, after.get(i))
              : token.isName() && token.symbol().equals(name);
      if (changed) {
        throw new RefusedException(
            "The new name would clash with '"
                + token.symbol()
                + "' on line "
                + lineOf(token)
                + ".");
      }
    }
  }

  /** The index of the token that declares a name, or -1. */
  private static int targetOf(Snapshot text, Token token) {
    return text.names()
        .declarationOf(token)
        .map(found -> Structure.countEnded(text.structure().tokens(), found.token().offset()))
        .orElse(-1);
  }

  private int lineOf(Token token) {
    return snapshot.source().line(token.offset());
  }
}
