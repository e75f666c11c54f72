package org.modewright.core.task;

/** The work would need more memory than it may take. Thrown early, so the process lives on. */
public final class CapacityException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message, a clause that also words an {@link OutOfMemoryError}. */
  public static final String REASON = "it needs more memory than is available";

  public CapacityException() {
    super(REASON);
  }
}
