package org.minibucket.bench.report.scores;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one fork runs.
 *
 * @param benchmark as {@code Class.method}
 * @param parameters a value for each of its parameters
 */
public record Measurement(String benchmark, Map<String, String> parameters) {
  public Measurement {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** Returns the parameters as the files have them: {@code a=1 b=2}. */
  public String setting() {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  public String label() {
    return (benchmark + " " + setting()).strip();
  }

  public Measurement with(String parameter, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(parameter, value);
    return new Measurement(benchmark, changed);
  }

  Measurement without(String parameter) {
    Map<String, String> rest = new TreeMap<>(parameters);
    rest.remove(parameter);
    return new Measurement(benchmark, rest);
  }
}
