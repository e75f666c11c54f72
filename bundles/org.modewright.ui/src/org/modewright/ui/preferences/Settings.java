package org.modewright.ui.preferences;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.modewright.core.game.Preference;
import org.modewright.core.solve.Solver;
import org.modewright.core.synthesis.EmbeddedSolver;
import org.modewright.solvers.ExternalSolver;
import org.modewright.solvers.Tool;

/**
 * How the user wants to synthesize. These come from the workspace's preferences and never from a
 * project's, since they decide what is executed.
 *
 * @param timeout for one file; empty for no limit
 */
public record Settings(Solver solver, Optional<Duration> timeout, int jobs, Preference preference) {
  public static final String SOLVER = "solver";
  public static final String TIMEOUT = "timeoutSeconds";
  public static final String JOBS = "jobs";
  public static final String PREFER = "prefer";

  public static final String WHOLE = "monolithic";

  private static final IPreferenceStore STORE = createStore();

  /** For a quiet controller. */
  public Settings(Solver solver, Optional<Duration> timeout, int jobs) {
    this(solver, timeout, jobs, Preference.QUIET);
  }

  public static Settings current() {
    Solver solver =
        Tool.withId(STORE.getString(SOLVER))
            .<Solver>map(tool -> solver(tool, STORE.getString(commandKey(tool))))
            .orElseGet(EmbeddedSolver::new);
    int seconds = STORE.getInt(TIMEOUT);
    Optional<Duration> timeout =
        seconds > 0 ? Optional.of(Duration.ofSeconds(seconds)) : Optional.empty();
    boolean small = STORE.getString(PREFER).equals(Preference.SMALL.name());
    return new Settings(
        solver,
        timeout,
        Math.max(1, STORE.getInt(JOBS)),
        small ? Preference.SMALL : Preference.QUIET);
  }

  /** Whether Synthesize solves the whole specification even if it has modes. */
  public static boolean solvesWhole() {
    return STORE.getBoolean(WHOLE);
  }

  public static IPreferenceStore store() {
    return STORE;
  }

  /** The preference that holds the tool's command; blank to look for the tool. */
  public static String commandKey(Tool tool) {
    return "command." + tool.id();
  }

  static ExternalSolver solver(Tool tool, String command) {
    return ExternalSolver.find(tool, command, System.getenv());
  }

  private static IPreferenceStore createStore() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.modewright.ui");
    store.setDefault(SOLVER, EmbeddedSolver.NAME);
    store.setDefault(PREFER, Preference.QUIET.name());
    store.setDefault(TIMEOUT, 0);
    store.setDefault(JOBS, Runtime.getRuntime().availableProcessors());
    return store;
  }
}
