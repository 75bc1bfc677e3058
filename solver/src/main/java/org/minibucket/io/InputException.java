package org.minibucket.io;

/** A file cannot be used. The message reads {@code file:line: cause}, and is meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;
  private final String reason;

  /** Creates the exception. Lines count from 1; 0 stands for the file as a whole. */
  public InputException(String file, long line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the name of the file. */
  public String file() {
    return file;
  }

  /** Returns the line at fault, or 0. */
  public long line() {
    return line;
  }

  /** Returns the cause alone, without file and line. */
  public String reason() {
    return reason;
  }
}
