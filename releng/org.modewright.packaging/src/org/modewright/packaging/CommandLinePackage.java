package org.modewright.packaging;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** The command line as plain jars on a flat class path, laid out for a quick start. */
final class CommandLinePackage {
  private static final Pattern SIGNING =
      Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC))");

  /** Calls that between them load the classes worth putting into the class-data archive. */
  private static final List<String> TRAINING =
      List.of(
          "synth --json --format aag,hoa,c,v",
          // These two files add numbers, durations, names and sentences.
          "synth examples/cruise-control-short.tlsf",
          "check examples/cruise-control-short.tlsf examples/autoclave.tlsf",
          // These add timers, liveness, large games and the search for a small controller.
          "synth --json --stats examples/plants/battery.tlsf examples/plants/car-park.tlsf"
              + " examples/plants/carousel.tlsf examples/plants/reactor.tlsf examples/lift.tlsf"
              + " examples/cruise-control.tlsf examples/arbiter-unfair.tlsf",
          "synth --prefer small examples/arbiter.tlsf examples/lift-service.tlsf",
          "project",
          "convert --to basic",
          "diagram --json");

  private CommandLinePackage() {}

  static void write(Path folder) throws IOException, InterruptedException {
    Path lib = Files.createDirectories(folder.resolve("lib"));
    List<String> classPath = new ArrayList<>();
    String dependencies = Files.readString(Contents.WORK.resolve("class-path.txt"));
    for (String dependency : dependencies.split(File.pathSeparator)) {
      classPath.add(copyUnsigned(Path.of(dependency), lib));
    }
    Path main = lib.resolve("modewright.jar");
    writeMainJar(main, classPath);
    Files.write(lib.resolve("classes.txt"), classesLoadedBy(main));
    Contents.addScript("java.sh", lib);
    Contents.addScript("compiler.options", lib);
    Contents.addScript("modewright", folder.resolve("bin"));
    Contents.addScript("modewright.cmd", folder.resolve("bin"));
    Contents.addNotices(folder);
  }

  /** Copies a written package, less the class-data archive, which fits this machine only. */
  static void copy(Path written, Path folder) throws IOException {
    Contents.copy(written, folder, file -> !file.getFileName().toString().contains(".jsa"));
    Contents.copy(Path.of("examples"), folder.resolve("examples"));
  }

  /** Java archives no class of a signed jar, and checking the signatures is slow. */
  private static String copyUnsigned(Path bundle, Path lib) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      String name = bundle.getFileName().toString();
      try (JarOutputStream copy = create(lib.resolve(name), manifest)) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (!SIGNING.matcher(entry.getName()).matches()) {
            copy.putNextEntry(new JarEntry(entry.getName()));
            try (InputStream content = jar.getInputStream(entry)) {
              content.transferTo(copy);
            }
          }
        }
      }
      return name;
    }
  }

  private static void writeMainJar(Path jar, List<String> classPath) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "org.modewright.cli.Main");
    attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    create(jar, manifest).close();
  }

  private static JarOutputStream create(Path jar, Manifest manifest) throws IOException {
    return new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest);
  }

  private static Set<String> classesLoadedBy(Path main) throws IOException, InterruptedException {
    Set<String> classes = new LinkedHashSet<>();
    Path list = Contents.WORK.resolve("loaded-classes.txt");
    for (String call : TRAINING) {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of("-XX:DumpLoadedClassList=" + list, "-XX:TieredStopAtLevel=1"));
      command.addAll(List.of("-jar", main.toString()));
      command.addAll(List.of(call.split(" ")));
      command.addAll(List.of("--out", Contents.WORK.resolve("training").toString()));
      command.addAll(List.of("examples/counter.tlsf", "examples/autopilot.tlsf"));
      // How a call ends does not matter: a class that is not listed is just loaded from its jar.
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.appendTo(Contents.WORK.resolve("training.log").toFile()))
          .start()
          .waitFor();
      // Ids are numbered anew in each list, and only classes of other loaders need them.
      Files.readAllLines(list).stream()
          .filter(line -> !line.contains(" source: "))
          .forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
    }
    return classes;
  }
}
