package org.modewright.tlsf.ide.view;

/** The ways in which a token can be shown. */
public enum Style {
  KEYWORD,
  /** A temporal operator. */
  TEMPORAL,
  COMMENT,
  STRING,
  NUMBER,
  INPUT,
  OUTPUT,
  /** A parameter or an enum value. */
  CONSTANT,
  /** A definition or an enum. */
  DEFINITION,
  MODE,
  /** The keywords of a sentence's scope. Those of its other parts follow. */
  SCOPE,
  CONDITION,
  COMPONENT,
  TIMING,
  RESPONSE
}
