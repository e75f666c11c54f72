package org.modewright.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The workbench for one platform, with a script in place of Eclipse's native launcher.
 *
 * @param installation the folder in which Tycho put {@code plugins} and {@code configuration}
 */
record WorkbenchPackage(String os, String architecture, Path installation) {
  private static final Path PRODUCTS =
      Path.of("releng/org.modewright.product/target/products/org.modewright.workbench");

  /** Those that the last build made. */
  static List<WorkbenchPackage> built() throws IOException {
    return Contents.below(PRODUCTS).stream()
        .filter(folder -> Files.exists(folder.resolve("configuration/config.ini")))
        .map(WorkbenchPackage::at)
        .toList();
  }

  private static WorkbenchPackage at(Path installation) {
    // Tycho's folders are OS/TOOLKIT/ARCHITECTURE.
    Path place = PRODUCTS.relativize(installation);
    String os = place.getName(0).toString().replace("win32", "windows").replace("macosx", "macos");
    return new WorkbenchPackage(os, place.getName(2).toString(), installation);
  }

  String platform() {
    return os + "-" + architecture;
  }

  void write(Path folder) throws IOException {
    Contents.copy(installation, folder);
    Contents.addNotices(folder);
    Contents.addScript("compiler.options", folder);
    if (os.equals("windows")) {
      Contents.addScript("modewright-workbench.cmd", folder);
    } else {
      Contents.addScript("modewright-workbench", folder);
      Contents.addScript("java.sh", folder);
    }
  }
}
