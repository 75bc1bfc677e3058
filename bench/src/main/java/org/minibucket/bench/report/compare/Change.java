package org.minibucket.bench.report.compare;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.report.compare.Pair.Place;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Ratio;
import org.minibucket.bench.report.statistics.SignTest;

/**
 * What became of one contender on one row, or of a label on a whole experiment, from run A to run
 * B.
 *
 * @param row null for the whole experiment
 * @param by what the verdict rests on
 * @param test whether B is better by that measure
 * @param alpha the level of its tests, which allows for the number of changes that are tested
 */
record Change(
    String experiment,
    @Nullable Place row,
    String label,
    @Nullable Integer iBound,
    List<Pair> pairs,
    Measure by,
    Comparison test,
    double alpha) {
  /** Two runs of one build differ by some percent, in every trial alike, which no test can see. */
  static final double LEAST_RATIO = 1.1;

  static final double LEAST_BOUND = 1.05;

  /** Fewer pairs say too little about their own spread. */
  private static final int LEAST_PAIRS = 5;

  /** The verdicts, the worst first. */
  enum Kind {
    REGRESSION,
    IMPROVEMENT,
    NO_CLEAR_CHANGE;

    String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns the verdict on a whole comparison. */
  static String verdict(boolean regressed, boolean improved) {
    if (regressed) {
      return improved ? "B has regressions, and improvements too" : "B is a regression";
    }
    return improved
        ? "B is an improvement, with no regression"
        : "No clear change, and no regression";
  }

  /** Returns each label's change over its experiment, and then each contender's on each row. */
  static List<Change> of(List<Pair> pairs, Measure by) {
    Collection<List<Pair>> wholes =
        group(pairs, p -> List.of(p.place().experiment(), p.key().label()));
    Collection<List<Pair>> cells =
        group(pairs, p -> List.of(p.place().experiment(), p.place().row(), p.key().contender()));
    return Stream.concat(
            wholes.stream().map(group -> of(group, by, false, wholes.size())),
            cells.stream().map(group -> of(group, by, true, wholes.size() + cells.size())))
        .toList();
  }

  private static Change of(List<Pair> group, Measure by, boolean isCell, int tests) {
    Pair first = group.get(0);
    return new Change(
        first.place().experiment(),
        isCell ? first.place() : null,
        first.key().label(),
        isCell ? first.key().iBound() : null,
        group,
        by,
        Pair.sample(group, by).test(),
        SignTest.SIGNIFICANCE / tests);
  }

  private static Collection<List<Pair>> group(List<Pair> pairs, Function<Pair, List<Object>> key) {
    return pairs.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  String contender() {
    return row == null ? label : pairs.get(0).key().contender();
  }

  int worse(Predicate<Pair> how) {
    return (int) pairs.stream().filter(how).count();
  }

  int better(Predicate<Pair> how) {
    return (int) pairs.stream().map(Pair::reversed).filter(how).count();
  }

  /** Returns B's effort over A's, by what the verdict rests on. */
  Ratio ratio() {
    return test.effortRatio();
  }

  /** Returns B's time over A's. */
  Ratio timeRatio() {
    return Pair.sample(pairs, Measure.TIME_TO_FINISH).test().effortRatio();
  }

  /** Returns what clearly got worse. One new failure is enough. */
  List<String> regressions() {
    return reasons(
        Map.of(
            word(false),
            leads(test.reversed()),
            "worse answers",
            clearly(worse(Pair::dearer), better(Pair::dearer)),
            "fewer proofs",
            clearly(worse(Pair::lostProof), better(Pair::lostProof)),
            "new failures",
            worse(Pair::newlyFailed) > 0));
  }

  List<String> improvements() {
    return reasons(
        Map.of(
            word(true),
            leads(test),
            "better answers",
            clearly(better(Pair::dearer), worse(Pair::dearer)),
            "more proofs",
            clearly(better(Pair::lostProof), worse(Pair::lostProof)),
            "fewer failures",
            better(Pair::newlyFailed) > worse(Pair::newlyFailed)));
  }

  private String word(boolean better) {
    if (by.kind() == Measure.Kind.COUNT) {
      return (!better ? "more " : by.equals(Measure.NODES) ? "fewer " : "less ") + by.title();
    }
    return by.kind().word(better) + (by.kind() == Measure.Kind.TIME ? "" : " " + by.title());
  }

  private boolean leads(Comparison side) {
    if (by.kind() != Measure.Kind.TIME) {
      return side.leads(alpha);
    }
    Ratio gain = side.size().gain();
    return !side.withheld()
        && gain.pairs() >= LEAST_PAIRS
        && gain.mean() >= LEAST_RATIO
        && gain.low(alpha) > LEAST_BOUND;
  }

  Kind kind() {
    return !regressions().isEmpty()
        ? Kind.REGRESSION
        : improvements().isEmpty() ? Kind.NO_CLEAR_CHANGE : Kind.IMPROVEMENT;
  }

  /** Returns all that clearly changed, the bad first. */
  String reasons() {
    return String.join(
        ", ", Stream.concat(regressions().stream(), improvements().stream()).toList());
  }

  // Less effort may be bought with worse answers, but a bound stands by itself.
  private boolean clearly(int wins, int losses) {
    return by.isEffort() && SignTest.twoSided(wins, wins + losses) < alpha;
  }

  private static List<String> reasons(Map<String, Boolean> found) {
    return found.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
