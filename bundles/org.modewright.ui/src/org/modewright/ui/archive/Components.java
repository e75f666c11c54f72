package org.modewright.ui.archive;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a value of one of our classes is taken apart and made again. That is known for a record, and
 * for a class that is written like one: all its fields are final, and its only constructor takes
 * the first of them, in order, and derives the others.
 */
record Components(List<Field> fields, Constructor<?> constructor) {
  private static final Map<Class<?>, Optional<Components>> KNOWN = new ConcurrentHashMap<>();

  static Optional<Components> of(Class<?> type) {
    return KNOWN.computeIfAbsent(type, Components::find);
  }

  /** The names and types, by which a reader sees that the class has changed. */
  String shape() {
    return fields.stream().map(Field::toGenericString).collect(Collectors.joining(","));
  }

  private static Optional<Components> find(Class<?> type) {
    if (!type.getName().startsWith("org.modewright.") || !Modifier.isFinal(type.getModifiers())) {
      return Optional.empty();
    }
    List<Field> all =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .toList();
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    boolean likeRecord =
        type.getSuperclass() == Object.class
            && constructors.length == 1
            && all.stream().allMatch(field -> Modifier.isFinal(field.getModifiers()));
    return Arrays.stream(constructors)
        .filter(each -> type.isRecord() ? each.getParameterCount() == all.size() : likeRecord)
        .filter(each -> takesFirst(each, all))
        .findFirst()
        .map(
            constructor -> {
              constructor.setAccessible(true);
              all.forEach(field -> field.setAccessible(true));
              return new Components(all.subList(0, constructor.getParameterCount()), constructor);
            });
  }

  private static boolean takesFirst(Constructor<?> constructor, List<Field> fields) {
    Class<?>[] parameters = constructor.getParameterTypes();
    // Without parameters, its fields could only be containers that are filled later.
    return (parameters.length > 0 || fields.isEmpty())
        && parameters.length <= fields.size()
        && IntStream.range(0, parameters.length)
            .allMatch(i -> parameters[i].isAssignableFrom(fields.get(i).getType()));
  }
}
