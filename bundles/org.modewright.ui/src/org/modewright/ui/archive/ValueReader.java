package org.modewright.ui.archive;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.io.InvalidClassException;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Operator;
import org.modewright.core.logic.Window;
import org.modewright.core.task.Cancellation;

/** Reads what {@link ValueWriter} wrote. Of named classes it makes only our own values. */
final class ValueReader {
  private final ByteBuffer in;
  private final List<Object> read = new ArrayList<>();
  private final List<Class<?>> classes = new ArrayList<>();

  private ValueReader(ByteBuffer in) {
    this.in = in;
  }

  /**
   * Recurses as deep as the value is, so call it on a {@code DeepStack} thread.
   *
   * @throws IOException if the bytes are damaged, or a record in them has since changed its shape
   */
  static <T> T read(byte[] bytes, Class<T> type) throws IOException {
    try {
      return type.cast(new ValueReader(ByteBuffer.wrap(bytes)).value());
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException(e);
    }
  }

  private Object value() throws IOException, ReflectiveOperationException {
    Tag tag = Tag.at(in.get());
    Object value =
        switch (tag) {
          case STRING -> text();
          case BOOLEAN -> Boolean.valueOf(text());
          case INTEGER -> Integer.valueOf(text());
          case LONG -> Long.valueOf(text());
          case DOUBLE -> Double.valueOf(text());
          case BIG_INTEGER -> new BigInteger(text());
          case BIG_DECIMAL -> new BigDecimal(text());
          case DURATION -> Duration.parse(text());
          case OPTIONAL -> values().stream().findFirst();
          case OPTIONAL_INT -> values().stream().mapToInt(Integer.class::cast).findFirst();
          case OPTIONAL_LONG -> values().stream().mapToLong(Long.class::cast).findFirst();
          case LIST -> values();
          case SET -> ImmutableSet.copyOf(values());
          case MAP -> map(values(), values());
          case ENUM -> constant(type(), text());
          case COMPOSITE -> instance(type());
          case ATOM -> Atom.named(text());
          case WINDOW -> window(values());
          case FORMULA ->
              Formula.of((Operator) value(), values().stream().map(Formula.class::cast).toList());
          case CANCELLATION -> Cancellation.create();
          case REFERENCE -> read.get(in.getInt());
        };
    if (tag != Tag.REFERENCE) {
      read.add(value);
    }
    return value;
  }

  private List<Object> values() throws IOException, ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      values.add(value());
    }
    return List.copyOf(values);
  }

  private static Map<Object, Object> map(List<Object> keys, List<Object> values) {
    ImmutableMap.Builder<Object, Object> map = ImmutableMap.builder();
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map.buildOrThrow();
  }

  private static Formula window(List<Object> parts) {
    return Window.of(
        (Window.Kind) parts.get(0),
        (Integer) parts.get(1),
        (Integer) parts.get(2),
        (Formula) parts.get(3));
  }

  private static Object constant(Class<?> type, String name) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Object instance(Class<?> type) throws IOException, ReflectiveOperationException {
    Constructor<?> constructor = Components.of(type).orElseThrow().constructor();
    Object[] components = new Object[constructor.getParameterCount()];
    for (int i = 0; i < components.length; i++) {
      components[i] = value();
    }
    return constructor.newInstance(components);
  }

  private Class<?> type() throws IOException, ClassNotFoundException {
    int index = in.getInt();
    if (index == classes.size()) {
      String name = text();
      if (!name.startsWith("org.modewright.")) {
        throw new InvalidClassException(name, "is not ours");
      }
      // The core's own loader also sees the packages that the core does not export.
      Class<?> neighbour =
          name.startsWith("org.modewright.core.") ? Formula.class : ValueReader.class;
      Class<?> type = Class.forName(name, false, neighbour.getClassLoader());
      if (!ValueWriter.shape(type).equals(text())) {
        throw new InvalidClassException(name, "has changed");
      }
      classes.add(type);
    }
    return classes.get(index);
  }

  private String text() {
    int length = in.getInt();
    String text = in.asCharBuffer().limit(length).toString();
    in.position(in.position() + Character.BYTES * length);
    return text;
  }
}
