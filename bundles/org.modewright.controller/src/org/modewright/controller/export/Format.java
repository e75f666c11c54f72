package org.modewright.controller.export;

import java.util.Arrays;
import java.util.Optional;
import org.modewright.core.task.Cancellation;
import org.modewright.core.task.CapacityException;
import org.modewright.core.task.DeepStack;

/** The forms in which a controller is written. The same controller always gives the same text. */
public enum Format {
  AIGER("aag", "AIGER"),
  HOA("hoa", "HOA"),
  C("c", "C99"),
  VERILOG("v", "Verilog");

  private final String extension;
  private final String title;

  Format(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  public static Optional<Format> withExtension(String extension) {
    return Arrays.stream(values()).filter(format -> format.extension.equals(extension)).findFirst();
  }

  /** Without the dot; also the format's name on the command line. */
  public String extension() {
    return extension;
  }

  public String title() {
    return title;
  }

  /**
   * The text of the file.
   *
   * @throws ExportException if the controller is too large for this format
   */
  public String text(Controller controller, Cancellation cancellation) throws ExportException {
    try {
      return DeepStack.call(
          () ->
              switch (this) {
                case AIGER -> AigerWriter.write(controller);
                case HOA -> new HoaWriter(controller, cancellation).write();
                case C -> new CWriter(controller, cancellation).write();
                case VERILOG -> new VerilogWriter(controller, cancellation).write();
              });
    } catch (TooLargeException | CapacityException e) {
      throw new ExportException(
          "The controller is too large for %s: %s. %s"
              .formatted(
                  title,
                  e.getMessage(),
                  this == HOA
                      ? "HOA lists each value of each timer and remembered number as a state. Export it as AIGER instead, or as C or Verilog."
                      : "Export it as AIGER instead."));
    }
  }
}
