package org.modewright.importer.source;

import java.nio.file.Path;
import java.util.List;
import org.modewright.core.spec.Problem;
import org.modewright.importer.model.Component;

/**
 * What was read from one file.
 *
 * @param problems an error, and then there are no components; or notes on what was passed over
 */
public record Source(Path file, List<Component> components, List<Problem> problems) {
  public Source {
    components = List.copyOf(components);
    problems = List.copyOf(problems);
  }
}
