package org.modewright.ui.files;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/**
 * The folder for what is made from one specification. A ledger in it holds the digest of each file
 * as it was written, and only a file that still has that digest is ever replaced or removed.
 * Eclipse's derived flag would not do: it stays on a file that the user has edited, and is lost
 * when a project is copied.
 */
public final class OutputFolder {
  private static final String LEDGER = ".generated";
  private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  (.+)");

  private final IFolder folder;
  private final Map<String, String> digests = new TreeMap<>();

  /** Opens the folder, which need not exist. The caller holds {@link #rule}. */
  public OutputFolder(IFolder folder) throws CoreException {
    this.folder = folder;
    // Only what is on disk can tell whose a file is.
    IContainer generated = folder.getParent();
    generated.refreshLocal(IResource.DEPTH_ZERO, null);
    folder.refreshLocal(IResource.DEPTH_ONE, null);
    IFile ledger = folder.getFile(LEDGER);
    if (ledger.exists()) {
      new String(ledger.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(ENTRY::matcher)
          .filter(Matcher::matches)
          .forEach(entry -> digests.put(entry.group(2), entry.group(1)));
    }
  }

  /** The scheduling rule that covers a specification's folder, and making and removing it. */
  public static ISchedulingRule rule(IFile specification) {
    return specification.getProject();
  }

  /** The content of a file of this folder, if it is as it was written. */
  public Optional<byte[]> read(IFile file) throws CoreException {
    String written = digests.get(file.getName());
    if (written == null || !file.exists() || file.isLinked()) {
      return Optional.empty();
    }
    return Optional.of(file.readAllBytes()).filter(content -> digest(content).equals(written));
  }

  /** The files of this folder that are as they were written, with their content. */
  public Map<IFile, byte[]> readAll() throws CoreException {
    Map<IFile, byte[]> contents = new LinkedHashMap<>();
    for (IResource member : folder.exists() ? folder.members() : new IResource[0]) {
      if (member instanceof IFile file) {
        read(file).ifPresent(content -> contents.put(file, content));
      }
    }
    return contents;
  }

  /**
   * Makes these the folder's generated files, and removes the folder once it is empty.
   *
   * @return what is not ours and stands where one of them belongs
   */
  public List<IResource> replaceWith(Map<IFile, byte[]> wanted) throws CoreException {
    List<IResource> obstacles = new ArrayList<>();
    try {
      removeAllBut(wanted.keySet());
      if (!wanted.isEmpty()) {
        create(folder).ifPresent(obstacles::add);
      }
      if (folder.exists()) {
        for (Map.Entry<IFile, byte[]> entry : wanted.entrySet()) {
          write(entry.getKey(), entry.getValue()).ifPresent(obstacles::add);
        }
      }
    } finally {
      saveLedger();
    }
    return obstacles;
  }

  private void removeAllBut(Set<IFile> wanted) throws CoreException {
    if (folder.exists()) {
      for (IResource member : folder.members()) {
        if (member instanceof IFile file && !wanted.contains(file) && read(file).isPresent()) {
          file.delete(IResource.NONE, null);
        }
      }
    }
    digests.keySet().retainAll(wanted.stream().map(IFile::getName).collect(Collectors.toSet()));
  }

  private static Optional<IResource> create(IFolder folder) throws CoreException {
    if (folder.exists()) {
      return Optional.empty();
    }
    Optional<IResource> obstacle =
        folder.getParent() instanceof IFolder parent ? create(parent) : Optional.empty();
    obstacle = obstacle.or(() -> occupant(folder));
    if (obstacle.isEmpty()) {
      folder.create(IResource.NONE, true, null);
    }
    return obstacle;
  }

  private Optional<IResource> write(IFile file, byte[] content) throws CoreException {
    Optional<byte[]> own = read(file);
    if (own.isEmpty() && occupant(file).isPresent()) {
      return occupant(file);
    }
    if (own.isEmpty() || !Arrays.equals(own.get(), content)) {
      file.write(content, false, true, false, null);
      digests.put(file.getName(), digest(content));
    }
    file.setDerived(true, null);
    return Optional.empty();
  }

  private static Optional<IResource> occupant(IResource place) {
    return Optional.ofNullable(place.getWorkspace().getRoot().findMember(place.getFullPath()));
  }

  private void saveLedger() throws CoreException {
    IFile ledger = folder.getFile(LEDGER);
    if (!digests.isEmpty() && folder.exists()) {
      StringBuilder text = new StringBuilder();
      digests.forEach((name, digest) -> text.append(digest + "  " + name + "\n"));
      byte[] content = text.toString().getBytes(StandardCharsets.UTF_8);
      if (!ledger.exists() || !Arrays.equals(ledger.readAllBytes(), content)) {
        ledger.write(content, false, true, false, null);
      }
    } else if (ledger.exists()) {
      ledger.delete(IResource.NONE, null);
      for (IContainer empty : List.of(folder, folder.getParent())) {
        // A refresh of the folder alone says nothing of its siblings on disk.
        empty.refreshLocal(IResource.DEPTH_ONE, null);
        if (empty.members().length == 0) {
          empty.delete(IResource.NONE, null);
        }
      }
    }
  }

  private static String digest(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString();
  }
}
