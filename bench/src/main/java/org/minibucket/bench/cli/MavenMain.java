package org.minibucket.bench.cli;

/** The entry point of {@code mvn exec:java}, where no arguments mean {@code run}. */
public final class MavenMain {
  private MavenMain() {}

  /** Runs a command. A success returns to Maven; a failure ends it with the command's status. */
  public static void main(String[] args) {
    int status = args.length == 0 ? Main.execute("run") : Main.execute(args);
    if (status != 0) {
      System.exit(status);
    }
  }
}
