package org.modewright.acceptance;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What other code may rely on in one type, as lines of text. The cases are those of chapter 13 of
 * the Java Language Specification, with generic signatures and thrown exceptions added, so that
 * sources keep compiling too. Types are written as in class files.
 */
record TypeApi(ClassNode type, ClassFiles classes) {
  private static final String ABSTRACT = "abstract ";
  private static final String EXTENSIBLE = "extensible";
  private static final String CONSTRUCTOR = "<init>";

  /** Whether code in another package can name the type. */
  boolean isVisible() {
    for (InnerClassNode nested : type.innerClasses) {
      if (nested.name.equals(type.name)) {
        return isOffered(nested.access)
            && nested.outerName != null
            && new TypeApi(classes.find(nested.outerName).orElseThrow(), classes).isVisible();
      }
    }
    return isOffered(type.access);
  }

  /** What a release promises. The members that a library declares are the library's promise. */
  SortedSet<String> promises() {
    return facts(owner -> owner.name.startsWith("org/modewright/"));
  }

  /** How the type breaks the promises that it once made. */
  List<String> breaches(Set<String> promised) {
    Set<String> kept = facts(owner -> true);
    SortedSet<String> breaches = new TreeSet<>();
    for (String promise : promised) {
      if (!promise.startsWith(ABSTRACT)
          && !kept.contains(promise)
          && !kept.contains(promise.replaceFirst("^protected ", "public "))) {
        breaches.add("lost: " + promise);
      }
    }
    if (promised.contains(EXTENSIBLE)) {
      promises().stream()
          .filter(fact -> fact.startsWith(ABSTRACT) && !promised.contains(fact))
          .forEach(fact -> breaches.add("subclasses lack: " + fact));
    }
    return List.copyOf(breaches);
  }

  private SortedSet<String> facts(Predicate<ClassNode> counted) {
    SortedSet<String> facts = new TreeSet<>();
    facts.add(has(type.access, ACC_INTERFACE) ? "interface" : "class");
    if (!constructors().isEmpty() && !has(type.access, ACC_ABSTRACT)) {
      facts.add("instantiable");
    }
    if (isExtensible()) {
      facts.add(EXTENSIBLE);
    }
    constructors().forEach(constructor -> facts.add(line(constructor)));
    for (ClassNode owner : classes.hierarchy(type)) {
      if (counted.test(owner)) {
        ClassFiles.parents(owner).stream()
            .filter(this::isTellingSupertype)
            .forEach(parent -> facts.add("is " + parent));
        addFields(owner, facts);
        addMethods(owner, facts);
      }
    }
    return facts;
  }

  private boolean isTellingSupertype(String name) {
    return !name.equals("java/lang/Object")
        && classes.find(name).map(found -> new TypeApi(found, classes).isVisible()).orElse(true);
  }

  private void addFields(ClassNode owner, Set<String> facts) {
    for (FieldNode field : owner.fields) {
      if (isOffered(field.access)) {
        String signature = Objects.requireNonNullElse(field.signature, field.desc);
        facts.add(modifiers(field.access) + field.name + " " + signature);
        if (!has(field.access, ACC_FINAL)) {
          facts.add("assignable " + field.name);
        }
      }
    }
  }

  private void addMethods(ClassNode owner, Set<String> facts) {
    Set<String> implemented = methodsOfHierarchy(access -> !has(access, ACC_ABSTRACT));
    Set<String> closed = methodsOfHierarchy(access -> has(access, ACC_FINAL | ACC_STATIC));
    for (MethodNode method : owner.methods) {
      // The static methods of an interface are not inherited.
      boolean isMember =
          owner == type || !(has(owner.access, ACC_INTERFACE) && has(method.access, ACC_STATIC));
      if (isMember && isOffered(method.access) && !method.name.startsWith("<")) {
        facts.add(line(method));
        String key = method.name + method.desc;
        if (isExtensible() && !closed.contains(key)) {
          facts.add("overridable " + key);
        }
        if (isExtensible() && !implemented.contains(key)) {
          facts.add(ABSTRACT + key);
        }
      }
    }
  }

  private Set<String> methodsOfHierarchy(Predicate<Integer> access) {
    Set<String> keys = new HashSet<>();
    for (ClassNode owner : classes.hierarchy(type)) {
      owner.methods.stream()
          .filter(method -> access.test(method.access))
          .forEach(method -> keys.add(method.name + method.desc));
    }
    return keys;
  }

  private boolean isExtensible() {
    return !has(type.access, ACC_FINAL | ACC_ENUM)
        && type.permittedSubclasses == null
        && (has(type.access, ACC_INTERFACE) || !constructors().isEmpty());
  }

  private List<MethodNode> constructors() {
    return type.methods.stream()
        .filter(method -> method.name.equals(CONSTRUCTOR) && isOffered(method.access))
        .toList();
  }

  private static String line(MethodNode method) {
    // A type variable hides its erasure, which is what compiled code links to.
    String signature =
        method.signature == null
            ? method.desc
            : method.signature.matches(".*[(;)<\\[]T\\w+;.*")
                ? method.desc + " as " + method.signature
                : method.signature;
    return modifiers(method.access)
        + method.name
        + signature
        + (method.exceptions.isEmpty()
            ? ""
            : " throws " + String.join(" ", new TreeSet<>(method.exceptions)));
  }

  private static String modifiers(int access) {
    return (has(access, ACC_PUBLIC) ? "public " : "protected ")
        + (has(access, ACC_STATIC) ? "static " : "");
  }

  private static boolean isOffered(int access) {
    return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
  }

  private static boolean has(int access, int anyOf) {
    return (access & anyOf) != 0;
  }
}
