package org.modewright.report;

import com.google.common.hash.Hashing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modewright.core.spec.Decoding;
import org.modewright.core.spec.Problem;
import org.modewright.core.spec.Specification;
import org.modewright.core.task.Cancellation;
import org.modewright.tlsf.lint.Lint;
import org.modewright.tlsf.text.SourceText;

/**
 * The file that a report is about, as it was read.
 *
 * @param fileName without its folder, which is no business of a reader's
 * @param checksum the SHA-256 of the file's bytes, in hexadecimal
 * @param text the decoded source
 * @param parameters the values that replaced the file's own
 * @param problems what reading it found
 */
public record Subject(
    String fileName,
    String checksum,
    String text,
    Map<String, Long> parameters,
    Specification specification,
    List<Problem> problems) {
  public Subject {
    parameters = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
    problems = List.copyOf(problems);
  }

  /** The same with the warnings about what the file leaves unsaid, which reading does not find. */
  public Subject linted(Cancellation cancellation) {
    List<Problem> warnings = Lint.check(SourceText.of(text), specification, cancellation);
    return new Subject(
        fileName,
        checksum,
        text,
        parameters,
        specification,
        Stream.concat(problems.stream(), warnings.stream()).toList());
  }

  /** The subject for the very bytes from which the specification was read. */
  public static Subject of(
      String fileName,
      byte[] bytes,
      Map<String, Long> parameters,
      Specification specification,
      List<Problem> problems) {
    String checksum = Hashing.sha256().hashBytes(bytes).toString();
    return new Subject(
        fileName, checksum, Decoding.text(bytes), parameters, specification, problems);
  }
}
