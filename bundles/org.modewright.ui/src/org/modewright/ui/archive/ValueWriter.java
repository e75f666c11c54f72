package org.modewright.ui.archive;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.modewright.core.logic.Atom;
import org.modewright.core.logic.Formula;
import org.modewright.core.logic.Window;

/**
 * Writes an immutable value as bytes. It walks records by their components, so one that gains a
 * component needs no change here, and it refuses a type that it does not know. A part that occurs
 * again is written as a reference, since a formula written out may be exponentially longer.
 */
final class ValueWriter {
  private final DataOutputStream out;
  private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();
  private final Map<Class<?>, Integer> classes = new HashMap<>();

  private ValueWriter(DataOutputStream out) {
    this.out = out;
  }

  /** Recurses as deep as the value is, so call it on a {@code DeepStack} thread. */
  static byte[] write(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try {
      new ValueWriter(new DataOutputStream(bytes)).value(value);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  /** Empty for an enum, whose constants are stored by name. */
  static String shape(Class<?> type) {
    return Components.of(type).map(Components::shape).orElse("");
  }

  private void value(Object value) throws IOException, ReflectiveOperationException {
    Integer earlier = written.get(value);
    if (earlier != null) {
      out.writeByte(Tag.REFERENCE.ordinal());
      out.writeInt(earlier);
      return;
    }
    Tag tag =
        Tag.of(value.getClass())
            .orElseThrow(() -> new NotSerializableException(value.getClass().getName()));
    out.writeByte(tag.ordinal());
    switch (tag) {
      case STRING, BOOLEAN, INTEGER, LONG, DOUBLE, BIG_INTEGER, BIG_DECIMAL, DURATION ->
          text(value.toString());
      case OPTIONAL -> values(((Optional<?>) value).stream().toList());
      case OPTIONAL_INT -> values(((OptionalInt) value).stream().boxed().toList());
      case OPTIONAL_LONG -> values(((OptionalLong) value).stream().boxed().toList());
      case LIST, SET -> values((Collection<?>) value);
      case MAP -> {
        values(((Map<?, ?>) value).keySet());
        values(((Map<?, ?>) value).values());
      }
      case ENUM -> {
        type(((Enum<?>) value).getDeclaringClass());
        text(((Enum<?>) value).name());
      }
      case COMPOSITE -> components(value);
      case ATOM -> text(((Atom) value).name());
      case WINDOW -> {
        Window window = (Window) value;
        values(List.of(window.kind(), window.from(), window.to(), window.body()));
      }
      case FORMULA -> {
        value(((Formula) value).operator());
        values(((Formula) value).operands());
      }
      case CANCELLATION, REFERENCE -> {}
    }
    written.put(value, written.size());
  }

  private void components(Object value) throws IOException, ReflectiveOperationException {
    type(value.getClass());
    for (Field field : Components.of(value.getClass()).orElseThrow().fields()) {
      value(field.get(value));
    }
  }

  private void values(Collection<?> values) throws IOException, ReflectiveOperationException {
    out.writeInt(values.size());
    for (Object each : values) {
      value(each);
    }
  }

  private void type(Class<?> type) throws IOException {
    out.writeInt(classes.getOrDefault(type, classes.size()));
    if (classes.putIfAbsent(type, classes.size()) == null) {
      text(type.getName());
      text(shape(type));
    }
  }

  private void text(String text) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }
}
