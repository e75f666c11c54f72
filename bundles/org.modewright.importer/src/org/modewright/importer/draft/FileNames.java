package org.modewright.importer.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.modewright.importer.model.Component;

/** Names the files of components, so that none leaves its folder or clashes on any system. */
public final class FileNames {

  /** Leaves room for a project, a folder and an extension within the path limit of Windows. */
  private static final int LONGEST = 60;

  private FileNames() {}

  /** A name for each, with its extension. Namesakes are told apart by their projects. */
  public static List<String> of(List<Component> components) {
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>();
    for (Component component : components) {
      if (!seen.add(folded(safe(component.name())))) {
        repeated.add(folded(safe(component.name())));
      }
    }
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Component component : components) {
      String plain = safe(component.name());
      String stem =
          repeated.contains(folded(plain)) && !component.project().isBlank()
              ? safe(component.project()) + "_" + plain
              : plain;
      String name = stem;
      for (int i = 2; !taken.add(folded(name)); i++) {
        name = stem + "_" + i;
      }
      names.add(name + ".tlsf");
    }
    return names;
  }

  private static String safe(String name) {
    String safe = name.strip().replaceAll("[^\\p{L}\\p{Nd}_ .-]|^[.-]|[^\\x{0}-\\x{FFFF}]", "_");
    safe = safe.substring(0, Math.min(safe.length(), LONGEST));
    // Windows keeps these for devices.
    return safe.matches("(?i)|(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?") ? "_" + safe : safe;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
