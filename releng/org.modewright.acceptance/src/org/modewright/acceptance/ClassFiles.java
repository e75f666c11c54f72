package org.modewright.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The declarations in some jars and in the JDK. No class is loaded. */
final class ClassFiles implements AutoCloseable {
  private final URLClassLoader finder;
  private final Map<String, Optional<ClassNode>> known = new HashMap<>();

  ClassFiles(List<Path> jars) throws IOException {
    List<URL> places = new ArrayList<>();
    for (Path jar : jars) {
      places.add(jar.toUri().toURL());
    }
    finder = new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** The type of an internal name, such as {@code java/util/Map$Entry}. */
  Optional<ClassNode> find(String name) {
    return known.computeIfAbsent(name, this::read);
  }

  /** A type and those of its supertypes that can be found. */
  Set<ClassNode> hierarchy(ClassNode type) {
    Set<ClassNode> all = new LinkedHashSet<>(List.of(type));
    for (String parent : parents(type)) {
      find(parent).map(this::hierarchy).ifPresent(all::addAll);
    }
    return all;
  }

  static List<String> parents(ClassNode type) {
    List<String> parents = new ArrayList<>(type.interfaces);
    if (type.superName != null) {
      parents.add(0, type.superName);
    }
    return parents;
  }

  private Optional<ClassNode> read(String name) {
    try (InputStream bytes = finder.getResourceAsStream(name + ".class")) {
      if (bytes == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      return Optional.of(type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    finder.close();
  }
}
