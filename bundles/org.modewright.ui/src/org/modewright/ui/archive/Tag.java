package org.modewright.ui.archive;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Window;
import org.modewright.core.task.Cancellation;

/** The kinds of value that can be stored. Each is written as its tag and then its content. */
enum Tag {
  STRING(String.class),
  BOOLEAN(Boolean.class),
  INTEGER(Integer.class),
  LONG(Long.class),
  DOUBLE(Double.class),
  BIG_INTEGER(BigInteger.class),
  BIG_DECIMAL(BigDecimal.class),
  DURATION(Duration.class),
  OPTIONAL(Optional.class),
  OPTIONAL_INT(OptionalInt.class),
  OPTIONAL_LONG(OptionalLong.class),
  LIST(List.class),
  SET(Set.class),
  MAP(Map.class),
  ENUM(Enum.class),
  /** One of ours that has {@link Components}. */
  COMPOSITE(Void.class),
  ATOM(Atom.class),
  WINDOW(Window.class),
  /** An operator with its operands. */
  FORMULA(Formula.TRUE.getClass()),
  /** Has no content: work that is stored has ended. */
  CANCELLATION(Cancellation.class),
  /** The index of a value that was written before. */
  REFERENCE(Void.class);

  private static final List<Tag> ALL = List.of(values());

  private final Class<?> type;

  Tag(Class<?> type) {
    this.type = type;
  }

  static Optional<Tag> of(Class<?> type) {
    return ALL.stream()
        .filter(tag -> tag.type.isAssignableFrom(type))
        .findFirst()
        .or(() -> Components.of(type).map(known -> COMPOSITE));
  }

  static Tag at(int ordinal) {
    return ALL.get(ordinal);
  }
}
