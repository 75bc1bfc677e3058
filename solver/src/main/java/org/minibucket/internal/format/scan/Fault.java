package org.minibucket.internal.format.scan;

/** What is wrong with a file, on its way to becoming the public exception. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String file;
  public final long line;
  public final String reason;

  Fault(String file, long line, String reason) {
    super(reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }
}
