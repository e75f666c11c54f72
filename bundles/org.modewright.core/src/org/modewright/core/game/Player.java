package org.modewright.core.game;

/** In each step the environment sets the inputs, and then the system the outputs. */
public enum Player {
  ENVIRONMENT,
  SYSTEM
}
