package org.modewright.solvers.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Collects a program's stream without ever blocking: a child that the program left behind can hold
 * the pipe open for good.
 */
final class Capture {

  /**
   * Far beyond any circuit that could be checked; it keeps a runaway program from filling the heap.
   */
  static final int LIMIT_MEGABYTES = 64;

  private final InputStream stream;
  private final String name;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Capture(InputStream stream, String name) {
    this.stream = stream;
    this.name = name;
  }

  /** Takes what has arrived, and tells whether there was anything. */
  boolean poll() throws IOException {
    int available = stream.available();
    bytes.write(stream.readNBytes(available));
    if (bytes.size() > LIMIT_MEGABYTES << 20) {
      throw new IOException(
          "it wrote more than " + LIMIT_MEGABYTES + " MB to " + name + " and was stopped");
    }
    return available > 0;
  }

  String text() {
    return bytes.toString(UTF_8);
  }
}
