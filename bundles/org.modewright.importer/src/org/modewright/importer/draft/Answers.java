package org.modewright.importer.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewright.importer.model.Variable.Role;

/**
 * What the user says that the imported file does not, by the names as they are declared.
 *
 * @param roles {@code INPUT} or {@code OUTPUT}
 * @param types each one that {@link #type} accepts
 * @param step one that {@link #step(String)} accepts
 */
public record Answers(Map<String, Role> roles, Map<String, String> types, Optional<String> step) {
  public static final Answers NONE = new Answers(Map.of(), Map.of(), Optional.empty());

  private static final String NAME = "\\s*+[\\p{L}_][\\p{L}\\p{Nd}_]*+\\s*+";
  private static final Pattern RANGE =
      Pattern.compile("(-?[0-9]{1,18})\\s*\\.\\.\\s*(-?[0-9]{1,18})");
  private static final Pattern OTHER =
      Pattern.compile("boolean|int|real|\\{" + NAME + "(?:," + NAME + ")*+\\}");
  private static final Pattern STEP =
      Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?)\\s*(ms|s|min|h)");

  public Answers {
    roles = Map.copyOf(roles);
    types = Map.copyOf(types);
  }

  public Answers withRole(String name, Role role) {
    Map<String, Role> more = new HashMap<>(roles);
    more.put(name, role);
    return new Answers(more, types, step);
  }

  public Answers withType(String name, String type) {
    Map<String, String> more = new HashMap<>(types);
    more.put(name, type);
    return new Answers(roles, more, step);
  }

  /** These, with the signals' guesses taken as answers. */
  public Answers confirming(List<Signal> signals) {
    Map<String, Role> moreRoles = new HashMap<>(roles);
    Map<String, String> moreTypes = new HashMap<>(types);
    for (Signal signal : signals) {
      moreRoles.put(signal.name(), signal.role());
      moreTypes.put(signal.name(), signal.type());
    }
    return new Answers(moreRoles, moreTypes, step);
  }

  /** The range {@code LO..HI} as a file has it, unless the text is none. */
  public static Optional<String> range(String text) {
    Matcher range = RANGE.matcher(text.strip());
    return range.matches() && Long.parseLong(range.group(1)) <= Long.parseLong(range.group(2))
        ? Optional.of(Long.parseLong(range.group(1)) + ".." + Long.parseLong(range.group(2)))
        : Optional.empty();
  }

  /** A range, {@code boolean}, {@code int}, {@code real} or names in braces. */
  public static Optional<String> type(String text) {
    return range(text).or(() -> Optional.of(text.strip()).filter(OTHER.asMatchPredicate()));
  }

  /** A length of time such as {@code 100 ms}, unless the text is none. */
  public static Optional<String> step(String text) {
    Matcher step = STEP.matcher(text.strip());
    return step.matches() && Double.parseDouble(step.group(1)) > 0
        ? Optional.of(step.group(1) + " " + step.group(2))
        : Optional.empty();
  }
}
