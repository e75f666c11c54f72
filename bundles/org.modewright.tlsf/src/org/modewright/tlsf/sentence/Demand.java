package org.modewright.tlsf.sentence;

/**
 * What each trigger asks for, once {@code never} and the {@code only} scopes are resolved.
 *
 * @param timing any but {@link Timing#NEVER}
 * @param positive whether it asks for the response, and not for its negation
 */
public record Demand(Timing timing, boolean positive) {
  public static Demand of(Scope scope, Timing timing) {
    Demand plain =
        timing == Timing.NEVER ? new Demand(Timing.ALWAYS, false) : new Demand(timing, true);
    return scope.isOnly() ? plain.opposite() : plain;
  }

  private Demand opposite() {
    return switch (timing) {
      case ALWAYS -> new Demand(Timing.EVENTUALLY, !positive);
      case EVENTUALLY -> new Demand(Timing.ALWAYS, !positive);
      case WITHIN -> new Demand(Timing.FOR, !positive);
      case FOR -> new Demand(Timing.WITHIN, !positive);
      case UNTIL -> new Demand(Timing.BEFORE, !positive);
      case BEFORE -> new Demand(Timing.UNTIL, !positive);
      case AFTER -> new Demand(Timing.NOT_AFTER, positive);
      default -> new Demand(timing, !positive);
    };
  }
}
