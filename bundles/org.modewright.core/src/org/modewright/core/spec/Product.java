package org.modewright.core.spec;

/** What written files say of the program that wrote them. */
public final class Product {
  /** That of the bundles, which a test keeps it equal to. */
  public static final String VERSION = "0.1.0";

  private Product() {}
}
