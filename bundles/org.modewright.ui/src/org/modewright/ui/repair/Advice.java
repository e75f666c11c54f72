package org.modewright.ui.repair;

import java.util.List;
import java.util.stream.Stream;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Problem.Fix;

/**
 * What the user can do about one finished synthesis, as far as that has been found.
 *
 * @param warnings those of {@link Lint}
 * @param ofConflicts the repairs of each conflict of the report, in its order
 * @param ofFile the repairs that make the whole file realizable
 * @param searching whether more may come
 */
public record Advice(
    List<Problem> warnings, List<List<Fix>> ofConflicts, List<Fix> ofFile, boolean searching) {
  static final Advice PENDING = new Advice(List.of(), List.of(), List.of(), true);

  public Advice {
    warnings = List.copyOf(warnings);
    ofConflicts = List.copyOf(ofConflicts);
    ofFile = List.copyOf(ofFile);
  }

  /** The repairs of the conflict with this index; none while it is waiting for its turn. */
  public List<Fix> ofConflict(int index) {
    return index < ofConflicts.size() ? ofConflicts.get(index) : List.of();
  }

  Advice withWarnings(List<Problem> found) {
    return new Advice(found, ofConflicts, ofFile, searching);
  }

  Advice withNextConflict(List<Fix> fixes) {
    return new Advice(
        warnings,
        Stream.concat(ofConflicts.stream(), Stream.of(fixes)).toList(),
        ofFile,
        searching);
  }

  Advice withRepairOfFile(Fix fix) {
    return new Advice(
        warnings, ofConflicts, Stream.concat(ofFile.stream(), Stream.of(fix)).toList(), searching);
  }

  Advice finished() {
    return new Advice(warnings, ofConflicts, ofFile, false);
  }
}
