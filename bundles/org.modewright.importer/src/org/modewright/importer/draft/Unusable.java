package org.modewright.importer.draft;

/** Says why a requirement or a variable's assignment cannot be expressed. */
final class Unusable extends Exception {
  /** Takes the reason as a sentence. */
  Unusable(String reason) {
    super(reason, null, false, false);
  }
}
