package org.modewright.importer.source;

import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;

/** Says why a file cannot be imported at all. */
final class ImportException extends Exception {
  private final int line;
  private final int column;

  ImportException(String message) {
    this(message, 1, 1);
  }

  ImportException(String message, int line, int column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  Problem problem() {
    return Problem.error("cannot-import", getMessage(), new SourceSpan(0, 0, line, column));
  }
}
