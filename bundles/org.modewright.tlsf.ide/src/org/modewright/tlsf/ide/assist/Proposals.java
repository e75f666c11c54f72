package org.modewright.tlsf.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.modewright.tlsf.ide.document.Declaration;
import org.modewright.tlsf.ide.document.Role;
import org.modewright.tlsf.ide.view.Glossary;

/** Collects the proposals that start with what has been typed, each once and in the order given. */
final class Proposals {
  private static final int MOST = 1000;

  private final String prefix;
  private final Map<String, ContentAssistEntry> entries = new LinkedHashMap<>();

  Proposals(String prefix) {
    this.prefix = prefix;
  }

  List<ContentAssistEntry> toList() {
    return List.copyOf(entries.values());
  }

  void addWords(String... words) {
    for (String word : words) {
      add(word, word, Glossary.meaningOf(word).orElse(""), ContentAssistEntry.KIND_KEYWORD, null);
    }
  }

  /** Words of a sentence, with the space that the next ones need. */
  void addPhrase(String words, String meaning) {
    add(words, words + " ", meaning, ContentAssistEntry.KIND_KEYWORD, null);
  }

  void add(Template template) {
    add(
        template.label(),
        template.pattern(),
        template.description(),
        ContentAssistEntry.KIND_SNIPPET,
        null);
  }

  void add(Declaration declaration) {
    String arguments =
        declaration.arguments().stream()
            .map(each -> "${" + each.name().replaceAll("\\W|^" + Blanks.CURSOR + "$", "_") + "}")
            .collect(Collectors.joining(", ", "(", ")"));
    add(
        declaration.signature(),
        declaration.name() + (declaration.arguments().isEmpty() ? "" : arguments),
        declaration.role());
  }

  void add(String label, String proposal, Role role) {
    String kind =
        switch (role) {
          case INPUT, OUTPUT, MODE -> ContentAssistEntry.KIND_FIELD;
          case DEFINITION -> ContentAssistEntry.KIND_FUNCTION;
          case ENUM -> ContentAssistEntry.KIND_ENUM;
          case PARAMETER, VALUE -> ContentAssistEntry.KIND_VALUE;
          case VARIABLE -> ContentAssistEntry.KIND_VARIABLE;
        };
    add(label, proposal, role.noun(), kind, role);
  }

  private void add(String label, String proposal, String description, String kind, Role role) {
    if (entries.size() < MOST && label.regionMatches(true, 0, prefix, 0, prefix.length())) {
      ContentAssistEntry entry = new ContentAssistEntry();
      entry.setPrefix(prefix);
      entry.setLabel(label);
      entry.setProposal(proposal);
      entry.setDescription(description);
      entry.setKind(kind);
      entry.setSource(role);
      entries.putIfAbsent(proposal, entry);
    }
  }
}
