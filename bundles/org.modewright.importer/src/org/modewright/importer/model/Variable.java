package org.modewright.importer.model;

/**
 * What an export says of a name.
 *
 * @param assignment the Lustre expression that defines an internal variable; else empty
 */
public record Variable(String name, Role role, Type type, String assignment, String description) {
  /** Who gives it its value. */
  public enum Role {
    INPUT,
    OUTPUT,
    INTERNAL,
    FUNCTION,
    UNKNOWN
  }

  /** Its values. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    REAL,
    UNKNOWN
  }
}
