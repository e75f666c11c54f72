package org.modewright.ui.build;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.util.concurrent.Striped;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.modewright.core.graph.ModeGraph;
import org.modewright.core.graph.ModeGraphs;
import org.modewright.core.modes.ModeCheck;
import org.modewright.core.projection.Projection;
import org.modewright.core.projection.Projections;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.SourceSpan;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;
import org.modewright.machine.ModeMachines;
import org.modewright.machine.model.ModeMachine;
import org.modewright.tlsf.lint.Lint;
import org.modewright.tlsf.text.SourceText;
import org.modewright.ui.files.Layout;
import org.modewright.ui.files.Source;

/**
 * All that is found out about a specification on save. Games are solved only within small budgets,
 * and give no verdict.
 *
 * @param complete false if errors or a lack of memory cut it short
 * @param machine empty if there are no modes, or it is not complete
 */
public record Analysis(
    String text,
    List<Problem> problems,
    boolean complete,
    List<Projection> projections,
    Optional<ModeMachine> machine) {

  private record Key(IFile file, HashCode content) {}

  /** A save, a synthesis or a build that starts over asks for what has just been found. */
  private static final Cache<Key, Analysis> RECENT =
      CacheBuilder.newBuilder().maximumSize(32).softValues().build();

  /** Whoever asks for an analysis that is under way waits for it, and does not start another. */
  private static final Striped<Lock> TURNS = Striped.lazyWeakLock(1024);

  private static final Duration POLL = Duration.ofMillis(20);

  /** Analyses the file as it is saved. Needs no scheduling rule. */
  public static Analysis of(IFile file, Cancellation cancellation) throws CoreException {
    return of(file, Source.bytes(file), cancellation);
  }

  /** Analyses what the file holds, or is going to hold. */
  public static Analysis of(IFile file, byte[] bytes, Cancellation cancellation) {
    Key key = new Key(file, Hashing.sha256().hashBytes(bytes));
    Lock turn = TURNS.get(key);
    while (!Uninterruptibles.tryLockUninterruptibly(turn, POLL)) {
      cancellation.check();
    }
    try {
      Analysis analysis = RECENT.getIfPresent(key);
      if (analysis == null) {
        analysis = of(file, Source.of(bytes, cancellation), cancellation);
        RECENT.put(key, analysis);
      }
      return analysis;
    } catch (OutOfMemoryError | CapacityException e) {
      String message =
          "There is not enough memory to check this file. Give Eclipse more with -Xmx.";
      return incomplete("", List.of(Problem.warning("out-of-memory", message, SourceSpan.START)));
    } finally {
      turn.unlock();
    }
  }

  private static Analysis of(IFile file, Source source, Cancellation cancellation) {
    if (source.specification().isEmpty()) {
      return incomplete(source.text(), source.problems());
    }
    Specification specification = source.specification().get();
    List<Problem> problems = new ArrayList<>(source.problems());
    problems.addAll(ModeCheck.check(specification, cancellation));
    if (problems.stream().anyMatch(Problem::isError)) {
      return incomplete(source.text(), problems);
    }
    problems.addAll(Lint.check(SourceText.of(source.text()), specification, cancellation));
    if (specification.modes().isEmpty()) {
      return new Analysis(source.text(), List.copyOf(problems), true, List.of(), Optional.empty());
    }
    // The graph and the projections take about as long, and neither needs the other.
    Cancellation graphing = cancellation.child();
    Future<ModeGraph> graph = DeepStack.start(() -> ModeGraphs.of(specification, graphing));
    try {
      List<Projection> projections = Projections.of(specification, cancellation);
      String path = file.getFullPath().makeRelativeTo(Layout.folder(file).getFullPath()).toString();
      ModeMachine machine =
          ModeMachines.of(specification, DeepStack.await(graph), path, source.text());
      return new Analysis(
          source.text(), List.copyOf(problems), true, projections, Optional.of(machine));
    } finally {
      graphing.cancel();
    }
  }

  private static Analysis incomplete(String text, List<Problem> problems) {
    return new Analysis(text, List.copyOf(problems), false, List.of(), Optional.empty());
  }
}
