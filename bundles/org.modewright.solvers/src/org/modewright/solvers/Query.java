package org.modewright.solvers;

import java.nio.file.Path;
import org.modewright.core.task.Cancellation;
import org.modewright.solvers.format.Signals;
import org.modewright.solvers.process.Session;

/**
 * What a driver needs to have one formula decided, under Mealy timing.
 *
 * @param formula the file that holds it
 * @param selfCheck whether a solver that can check its own circuit should
 */
record Query(
    Session session, Path formula, Signals signals, boolean selfCheck, Cancellation cancellation) {}
