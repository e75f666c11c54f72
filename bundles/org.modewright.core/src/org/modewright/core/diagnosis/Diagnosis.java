package org.modewright.core.diagnosis;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The conflicts of a specification.
 *
 * @param findings by the name of each mode that fails
 * @param unexamined the names of the modes for which the work budget did not suffice
 */
public record Diagnosis(
    List<Conflict> conflicts, Map<String, Finding> findings, Set<String> unexamined) {
  public static final Diagnosis NONE = new Diagnosis(List.of(), Map.of());

  public Diagnosis(List<Conflict> conflicts, Map<String, Finding> findings) {
    this(conflicts, findings, Set.of());
  }

  public Diagnosis {
    unexamined = Set.copyOf(unexamined);
    conflicts = List.copyOf(conflicts);
    findings = Map.copyOf(findings);
  }
}
