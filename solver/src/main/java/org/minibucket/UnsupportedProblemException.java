package org.minibucket;

/** A solver cannot take this kind of problem. The message says why, and names one that can. */
public final class UnsupportedProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public UnsupportedProblemException(String message) {
    super(message);
  }
}
