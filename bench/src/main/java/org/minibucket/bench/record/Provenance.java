package org.minibucket.bench.record;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a run came about.
 *
 * @param commands the arguments of each different command that ran it, the first one first
 * @param files a digest of each jar and script, by its name in the plan
 * @param versions what each program says of itself, by its name in the plan
 */
public record Provenance(
    List<List<String>> commands, Map<String, String> files, Map<String, String> versions) {
  /** Refuses a part that is missing. */
  public Provenance {
    commands = commands.stream().map(List::copyOf).toList();
    files = new TreeMap<>(Map.copyOf(files));
    versions = new TreeMap<>(Map.copyOf(versions));
  }

  /** Returns where a file of the plan is kept: a relative path that never leads upwards. */
  public static String keptName(String name) {
    Path path = Path.of(name).normalize();
    StringBuilder kept = new StringBuilder(path.getRoot() == null ? "." : "./_root");
    path.forEach(part -> kept.append('/').append(part.toString().equals("..") ? "_parent" : part));
    return kept.toString();
  }
}
