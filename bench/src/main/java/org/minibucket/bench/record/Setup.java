package org.minibucket.bench.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The build and the machine on which trials ran.
 *
 * @param commit the checkout's commit, with {@code -dirty} if it has changes; or {@code unknown}
 * @param build a digest of the solver's and the generator's classes
 * @param jvmFlags the flags of the workers
 * @param vectors whether the workers used the vector kernel
 * @param jobs how many trials ran at once
 * @param programs a digest of each external program, by its name
 */
public record Setup(
    String commit,
    String build,
    String jvm,
    List<String> jvmFlags,
    String os,
    String cpu,
    int cores,
    boolean vectors,
    int jobs,
    Map<String, String> programs) {

  /** Returns what has changed since an earlier set-up and can move results, in words. */
  public List<String> changesSince(Setup earlier) {
    List<String> changes = new ArrayList<>();
    compare("build", earlier.build, build, changes);
    compare("JVM", earlier.jvm, jvm, changes);
    compare("JVM flags", earlier.tuningFlags(), tuningFlags(), changes);
    compare("system", earlier.os, os, changes);
    compare("CPU", earlier.cpu, cpu, changes);
    compare("vectors", earlier.vectors, vectors, changes);
    programs.forEach(
        (name, digest) ->
            compare(name, earlier.programs.getOrDefault(name, digest), digest, changes));
    return changes;
  }

  // The heap follows the plan's memory limits, which are part of each trial's key.
  private List<String> tuningFlags() {
    return jvmFlags.stream().filter(flag -> !flag.startsWith("-Xmx")).toList();
  }

  private static void compare(String what, Object before, Object now, List<String> changes) {
    if (!before.equals(now)) {
      changes.add(what + " was " + before + ", is " + now);
    }
  }
}
