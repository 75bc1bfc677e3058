package org.minibucket.bench.report.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.minibucket.Stop;
import org.minibucket.bench.record.Budget;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.report.compare.Pair.Place;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;

/**
 * The trials that two runs share.
 *
 * @param caveats what a reader must know before trusting the comparison
 */
record Pairing(List<Pair> pairs, List<String> caveats) {
  private static final double UNEQUAL_LOAD = 1.1;

  private record Repeats(Place place, List<Attempt> attempts) {}

  private record Side(Map<Pair.Key, Repeats> trials, Map<String, Set<Budget>> limits) {
    static Side of(RunReader run) throws IOException {
      Side side = new Side(new LinkedHashMap<>(), new LinkedHashMap<>());
      run.forEach(side::add);
      return side;
    }

    private void add(Trial trial) {
      PlannedInstance instance = trial.instance();
      Contender contender = trial.contender();
      Place place =
          new Place(
              instance.experiment().name(),
              instance.row().number(),
              instance.row().name(),
              instance.displayName());
      trials
          .computeIfAbsent(
              new Pair.Key(
                  instance.contentId(),
                  contender.label(),
                  contender.iBound(),
                  instance.experiment().name()),
              key -> new Repeats(place, new ArrayList<>(1)))
          .attempts()
          .add(Attempt.of(trial));
      limits.computeIfAbsent(contender.label(), label -> new HashSet<>()).add(contender.limits());
    }

    List<String> labelsNotIn(Side other) {
      return limits.keySet().stream().filter(label -> !other.limits.containsKey(label)).toList();
    }
  }

  static Pairing of(RunReader runA, RunReader runB, Measure by) throws IOException {
    Side a = Side.of(runA);
    Side b = Side.of(runB);
    List<String> caveats = new ArrayList<>();
    Map<String, String> formerly = new HashMap<>();
    List<String> gone = a.labelsNotIn(b);
    List<String> added = b.labelsNotIn(a);
    if (gone.size() == 1 && added.size() == 1) {
      formerly.put(added.get(0), gone.get(0));
      caveats.add(
          added.get(0)
              + " in B is compared with "
              + gone.get(0)
              + " in A, the one label that each lacks.");
    }
    List<Pair> pairs = pair(a, b, formerly, by);
    int unpaired = Math.max(a.trials.size(), b.trials.size()) - pairs.size();
    if (unpaired > 0) {
      caveats.add(
          "Paired are "
              + Numbers.grouped(pairs.size())
              + " of A's "
              + Numbers.grouped(a.trials.size())
              + " and B's "
              + Numbers.grouped(b.trials.size())
              + " results; the others are left out.");
    }
    b.limits.forEach(
        (label, limits) -> {
          if (!a.limits.getOrDefault(formerly.getOrDefault(label, label), limits).equals(limits)) {
            caveats.add("The limits of " + label + " differ between the runs.");
          }
        });
    if (by.kind() == Measure.Kind.TIME) {
      warnOfMachines(runA, runB, pairs, caveats);
    } else if (pairs.stream()
        .anyMatch(p -> p.a().trial().stop() == Stop.TIME || p.b().trial().stop() == Stop.TIME)) {
      caveats.add(
          "Some trials met their time limit, so their figures depend on the machine. With a limit on work they would not.");
    }
    return new Pairing(pairs, caveats);
  }

  private static void warnOfMachines(
      RunReader runA, RunReader runB, List<Pair> pairs, List<String> caveats) {
    if (!machines(runA).equals(machines(runB))) {
      caveats.add(
          "The runs differ in processor, JVM or trials at once, which alone can move their times.");
    }
    double busyA = coresUsed(pairs.stream().map(Pair::a).toList());
    double busyB = coresUsed(pairs.stream().map(Pair::b).toList());
    if (Math.abs(Math.log(busyB / busyA)) > Math.log(UNEQUAL_LOAD)) {
      caveats.add(
          "The trials had "
              + Numbers.significant(busyA, 2)
              + " of a core in A and "
              + Numbers.significant(busyB, 2)
              + " in B. Unless the solver now waits or uses threads differently, other work on the machine has moved the times.");
    }
  }

  // An experiment may have been renamed, so its name only chooses among several that have the
  // trial.
  private static List<Pair> pair(Side a, Side b, Map<String, String> formerly, Measure by) {
    Map<Pair.Key, Repeats> anywhere = new HashMap<>();
    a.trials.forEach((key, repeats) -> anywhere.putIfAbsent(key.in(""), repeats));
    Set<Repeats> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Pair> pairs = new ArrayList<>();
    b.trials.forEach(
        (key, after) -> {
          Pair.Key old =
              new Pair.Key(
                  key.content(),
                  formerly.getOrDefault(key.label(), key.label()),
                  key.iBound(),
                  key.experiment());
          Repeats before = a.trials.containsKey(old) ? a.trials.get(old) : anywhere.get(old.in(""));
          if (before != null && taken.add(before)) {
            pairs.add(
                new Pair(
                    key,
                    after.place(),
                    Attempt.median(before.attempts(), by),
                    Attempt.median(after.attempts(), by)));
          }
        });
    return pairs;
  }

  private static Set<List<Object>> machines(RunReader run) {
    return run.setups().stream()
        .map(setup -> List.<Object>of(setup.cpu(), setup.cores(), setup.jvm(), setup.jobs()))
        .collect(Collectors.toSet());
  }

  /** Returns CPU time over wall-clock time; NaN if none was measured. */
  private static double coresUsed(List<Attempt> attempts) {
    double cpu = 0;
    double wall = 0;
    for (Attempt attempt : attempts) {
      Double used = attempt.trial().seconds().cpu();
      if (used != null) {
        cpu += used;
        wall += attempt.trial().length();
      }
    }
    return cpu / wall;
  }
}
