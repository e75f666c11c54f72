package org.modewright.importer.draft;

import org.modewright.importer.model.Variable.Role;

/**
 * An input or output of an imported file.
 *
 * @param role {@code INPUT} or {@code OUTPUT}
 * @param type as it follows the colon in the declaration, or {@link #BOOLEAN}
 * @param note for a comment; may be empty
 */
public record Signal(
    String name, Role role, boolean roleGuessed, String type, boolean typeGuessed, String note) {
  public static final String BOOLEAN = "boolean";

  public boolean isGuessed() {
    return roleGuessed || typeGuessed;
  }

  Signal withType(String other) {
    return new Signal(name, role, roleGuessed, other, typeGuessed, note);
  }
}
