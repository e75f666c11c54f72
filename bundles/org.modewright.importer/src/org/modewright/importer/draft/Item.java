package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modewright.importer.model.Entry;
import org.modewright.importer.model.Texts;
import org.modewright.tlsf.sentence.Parse;
import org.modewright.tlsf.sentence.Sentence;

/**
 * A requirement on its way into the file.
 *
 * @param id legal and unique, or empty
 * @param sentence present unless it is left out
 * @param reason why it is left out
 */
record Item(String id, Entry entry, Optional<Sentence> sentence, String reason) {
  static List<Item> of(List<Entry> entries) {
    Set<String> written = new HashSet<>();
    entries.forEach(entry -> written.add(legal(entry.id())));
    Set<String> taken = new HashSet<>();
    List<Item> items = new ArrayList<>();
    for (Entry entry : entries) {
      String id = legal(entry.id());
      if (!id.isEmpty() && !taken.add(id)) {
        id += " (" + legal(entry.place()) + ")";
        while (written.contains(id) || !taken.add(id)) {
          id += "'";
        }
      }
      items.add(parsed(id, entry));
    }
    return items;
  }

  private static String legal(String id) {
    return Texts.line(id).replace('[', '(').replace(']', ')');
  }

  private static Item parsed(String id, Entry entry) {
    String text = Texts.line(entry.text());
    Parse parse = entry.parse();
    String reason =
        text.isEmpty()
            ? "It has no sentence."
            : text.matches("\"[^\"]*+\"\\.?") || !text.matches("(?is).*\\bshall\\b.*")
                ? "It is prose."
                : parse.error().map(error -> "It is not FRETish. " + error.message()).orElse("");
    return new Item(id, entry, parse.sentence(), reason);
  }

  boolean isKept() {
    return sentence.isPresent();
  }

  Item leftOut(String why) {
    return new Item(id, entry, Optional.empty(), why);
  }

  /** Its name, or failing that its place. */
  String label() {
    return id.isEmpty() ? legal(entry.place()) : id;
  }
}
