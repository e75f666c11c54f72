package org.modewright.core.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modewright.core.logic.Formula;
import org.modewright.testing.Repository;

class FragmentTest {
  @Test
  void everyClassLoadsThroughTheHostAndThePublicOnesAreDeprecated() throws Exception {
    Path sources = Repository.root().resolve("bundles/org.modewright.core.compat/src");

    List<String> undeprecated = new ArrayList<>();

    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.map(sources::relativize).toList()) {
        String name = file.toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".java") && !name.endsWith("package-info.java")) {
          Class<?> type =
              Class.forName(
                  name.replaceFirst("\\.java$", ""), true, Formula.class.getClassLoader());
          if (Modifier.isPublic(type.getModifiers())
              && !type.isAnnotationPresent(Deprecated.class)) {
            undeprecated.add(type.getName());
          }
        }
      }
    }

    assertEquals(List.of(), undeprecated);
  }
}
