package org.modewright.ui.files;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.modewright.core.spec.Decoding;

/** Remembers from which text of a specification its generated files were last written. */
public final class GeneratedFrom {
  private static final QualifiedName DIGEST =
      new QualifiedName("org.modewright.ui", "generatedFrom");

  private GeneratedFrom() {}

  public static void remember(IFile specification, String text) throws CoreException {
    specification.setPersistentProperty(DIGEST, digest(text));
  }

  /**
   * Whether the file has been saved with another text since. False if this workspace has written
   * none.
   */
  public static boolean isBehind(IFile specification) throws CoreException {
    String written = specification.getPersistentProperty(DIGEST);
    return written != null && !written.equals(digest(Decoding.text(Source.bytes(specification))));
  }

  private static String digest(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }
}
