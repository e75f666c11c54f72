package org.modewright.tlsf.ide.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.modewright.core.spec.Problem;
import org.modewright.tlsf.explanation.Phrases;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.document.Sentences;
import org.modewright.tlsf.ide.document.Snapshot;
import org.modewright.tlsf.ide.document.Structure;
import org.modewright.tlsf.lexer.Token;
import org.modewright.tlsf.resolution.Builtin;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Parse.Continuation;
import org.modewright.tlsf.sentence.Parse.Job;
import org.modewright.tlsf.sentence.Parse.Part;
import org.modewright.tlsf.sentence.Sentence;
import org.modewright.tlsf.sentence.SentenceParser;

/** Proposes what the parser of sentences would take next, and so leads from part to part. */
final class SentenceCompletion {
  private static final List<Role> ORDER =
      List.of(Role.INPUT, Role.OUTPUT, Role.DEFINITION, Role.PARAMETER, Role.VALUE, Role.MODE);
  private static final List<String> OPERATORS =
      List.of("&", "|", "=>", "<=>", "=", "!=", "<", "<=", ">", ">=");

  /** So many sentences are searched for the names of components. */
  private static final int MOST_SEARCHED = 200;

  private final Structure structure;
  private final String prefix;
  private final Proposals proposals;

  /** Of the text before the word that is being typed. */
  private final Parse parse;

  private SentenceCompletion(Snapshot snapshot, Token string, int offset) {
    structure = snapshot.structure();
    int start = offset;
    while (Character.isUnicodeIdentifierPart(snapshot.text().charAt(start - 1))
        && start > string.offset() + 1) {
      start--;
    }
    prefix = snapshot.text().substring(start, offset);
    proposals = new Proposals(prefix);
    parse = SentenceParser.parse(snapshot.source(), string.offset() + 1, start);
  }

  /** The proposals, if the caret is in a sentence. */
  static Optional<List<ContentAssistEntry>> at(Snapshot snapshot, int offset) {
    Structure structure = snapshot.structure();
    return structure
        .tokenAt(offset - 1)
        .filter(Sentences::isSentence)
        .filter(string -> offset < string.end() || !structure.isWhole())
        .map(string -> new SentenceCompletion(closed(snapshot, offset), string, offset).propose());
  }

  /** An open string swallows the rest of the file, and the modes with it. */
  private static Snapshot closed(Snapshot snapshot, int offset) {
    return snapshot.structure().isWhole()
        ? snapshot
        : snapshot.edited(List.of(new Problem.Edit(offset, 0, "\";")));
  }

  private List<ContentAssistEntry> propose() {
    // Names before the phrases that can stand for one, and operators after those that go on.
    List<Job> order =
        List.of(Job.MODE, Job.NAME, Job.COMPONENT, Job.NUMBER, Job.KEYWORD, Job.OPERATOR);
    parse.continuations().stream()
        .sorted(Comparator.comparingInt(next -> order.indexOf(next.job())))
        .forEach(this::add);
    return proposals.toList();
  }

  private void add(Continuation next) {
    switch (next.job()) {
      case KEYWORD -> addPhrase(next);
      case MODE ->
          declared(List.of(Role.MODE, Role.OUTPUT, Role.INPUT, Role.DEFINITION))
              .forEach(proposals::add);
      case NAME -> addOperands();
      case COMPONENT ->
          components().forEach(name -> proposals.addPhrase(name + " shall", "The component."));
      case NUMBER -> {
        proposals.add(new Template("n ticks", "A number of steps.", "${n} ticks "));
        proposals.add(
            new Template("n seconds", "A time, which STEP turns into steps.", "${n} seconds "));
      }
      case OPERATOR ->
          OPERATORS.forEach(
              symbol ->
                  proposals.addPhrase(symbol, Phrases.meaningOf(next.part(), symbol).orElse("")));
    }
  }

  /** A rarer spelling of a phrase is offered only once some of it has been typed. */
  private void addPhrase(Continuation next) {
    Optional<String> meaning = Phrases.meaningOf(next.part(), next.phrase());
    if (next.part() == Part.COMPONENT && next.phrase().equals("the")) {
      components()
          .forEach(name -> proposals.addPhrase("the " + name + " shall", meaning.orElse("")));
    } else if (meaning.isPresent() || !prefix.isEmpty() || !next.keywords().equals(next.phrase())) {
      proposals.addPhrase(next.keywords(), meaning.orElse(""));
    }
  }

  private void addOperands() {
    Optional<String> type = comparedType();
    if (type.isPresent()) {
      declared(List.of(Role.VALUE, Role.INPUT, Role.OUTPUT))
          .filter(each -> each.type().equals(type.get()))
          .forEach(proposals::add);
      return;
    }
    declared(ORDER).forEach(proposals::add);
    for (Builtin function : Builtin.values()) {
      for (String name : prefix.isEmpty() ? function.names().subList(0, 1) : function.names()) {
        proposals.add(Templates.call(function.usage(name), function, name));
      }
    }
    proposals.addWords("true", "false");
  }

  /** The enum of the signal before {@code =} or {@code !=}. */
  private Optional<String> comparedType() {
    List<Parse.Tagged> words = parse.words();
    if (words.size() < 2
        || Stream.of("=", "!=").noneMatch(words.get(words.size() - 1).word()::is)) {
      return Optional.empty();
    }
    int subject = words.get(words.size() - 2).word().span().offset();
    return structure
        .nameAt(subject)
        .flatMap(structure.sentences()::declarationOf)
        .map(Declaration::type)
        .filter(type -> !type.isEmpty());
  }

  private Stream<Declaration> declared(List<Role> roles) {
    return structure.declarations().all().stream()
        .filter(each -> roles.contains(each.role()))
        .sorted(Comparator.comparingInt(each -> roles.indexOf(each.role())));
  }

  /** Those that the file's sentences name, else a plain one. */
  private List<String> components() {
    List<String> names =
        structure.tokens().stream()
            .filter(Sentences::isSentence)
            .limit(MOST_SEARCHED)
            .flatMap(string -> structure.sentences().of(string).parse().sentence().stream())
            .map(Sentence::component)
            .filter(name -> name.matches("[\\p{L}\\p{Nd}_]+"))
            .distinct()
            .toList();
    return names.isEmpty() ? List.of("system") : names;
  }
}
