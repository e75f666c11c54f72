package org.modewright.cli.options;

/**
 * An option of a command.
 *
 * @param name with its dashes
 * @param value what the help calls its value; empty for a flag
 */
public record Option(String name, String value, String help) {
  public static final Option HELP = flag("--help", "Show this help");
  public static final Option JSON = flag("--json", "Print one line of JSON for each file");
  public static final Option STATS = flag("--stats", "Add times and sizes to the JSON");
  public static final Option PARAMETER =
      new Option("-p", "NAME=VALUE", "Give a parameter another value; may be repeated");

  public static Option flag(String name, String help) {
    return new Option(name, "", help);
  }

  public boolean isFlag() {
    return value.isEmpty();
  }
}
