package org.modewright.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in this bundle's {@code icons} folder that code refers to. */
public enum Icon {
  REALIZABLE,
  UNREALIZABLE,
  UNKNOWN,
  QUEUED,
  RUNNING,
  CONFLICT,
  AGAIN,
  CANCEL_ALL,
  OUTDATED;

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
  }
}
