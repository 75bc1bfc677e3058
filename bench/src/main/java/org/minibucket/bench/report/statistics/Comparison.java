package org.minibucket.bench.report.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.minibucket.bench.report.format.Numbers;

/**
 * A paired sign test of "A is better than B", with the size of the difference. The test needs only
 * the order of each pair, which a time-out often still shows. Pairs that neither side solved, and
 * exact ties, carry no sign.
 *
 * @param wins pairs in which A is known to be better
 * @param losses pairs in which B is
 * @param hidden pairs in which one side was stopped before the other finished; they count against
 *     whichever side is claimed to be better
 * @param withheld whether a busy machine has stretched too many of its times for any verdict
 * @param choices A was picked as the best of so many
 * @param otherChoices the same for B
 */
public record Comparison(
    int pairs,
    int wins,
    int losses,
    int hidden,
    Size size,
    boolean withheld,
    double choices,
    double otherChoices) {
  /** A smaller speed-up may come from the order in which trials ran. */
  public static final double CLEAR_SPEEDUP = 1.1;

  /** Efforts within this factor are equivalent, as is usual in tests of equivalence. */
  public static final double EQUIVALENT = 1.25;

  /** Stands in place of the test, if that is withheld. */
  public static final String WITHHELD = "no verdict: busy machine";

  /** On fewer pairs no two-sided sign test can reach its level. */
  public static final int MIN_PAIRS = 6;

  /** The efforts of A and B on one instance. */
  public record Pair(Effort a, Effort b) {}

  /**
   * How far A is ahead in the mean.
   *
   * @param gain B's effort over A's, with limits for unsolved trials; of no pair if neither side
   *     solved anything, or if answers are compared
   * @param margin the logarithm of the gain, or the mean relative advantage of the answers
   * @param least the margin that a clear lead needs
   * @param censored the pairs in which a limit stands in for an effort
   */
  public record Size(Ratio gain, double margin, double least, int censored) {}

  /** Compares times. */
  public static Comparison of(List<Pair> pairs) {
    return of(pairs, CLEAR_SPEEDUP);
  }

  /** Compares efforts, of which a clear lead needs some least gain. */
  public static Comparison of(List<Pair> pairs, double leastGain) {
    int wins = 0;
    int losses = 0;
    int hidden = 0;
    int censored = 0;
    int starved = 0;
    for (Pair pair : pairs) {
      Effort a = pair.a();
      Effort b = pair.b();
      if (a.solved() && a.spent() < b.spent()) {
        wins++;
      } else if (b.solved() && b.spent() < a.spent()) {
        losses++;
      } else if (a.solved() != b.solved()) {
        hidden++;
      }
      censored += a.solved() && b.solved() ? 0 : 1;
      starved += a.starved() || b.starved() ? 1 : 0;
    }
    boolean anySolved = pairs.stream().anyMatch(pair -> pair.a().solved() || pair.b().solved());
    Ratio gain =
        Ratio.of(anySolved ? pairs.stream().mapToDouble(Comparison::gain) : DoubleStream.empty());
    Size size =
        new Size(gain, anySolved ? Math.log(gain.mean()) : 0, Math.log(leastGain), censored);
    boolean withheld = isBusy(starved, pairs.size());
    return new Comparison(pairs.size(), wins, losses, hidden, size, withheld, 1, 1);
  }

  /** Returns whether too many were held up. On a quiet machine, one short trial in a hundred is. */
  public static boolean isBusy(long starved, long all) {
    return starved > 1 && 10 * starved > all;
  }

  // Limits may differ, and a shorter one must not make giving up look faster.
  private static double gain(Pair pair) {
    return pair.b().underLimit(pair.a().charged()).charged()
        / pair.a().underLimit(pair.b().charged()).charged();
  }

  /** Compares answers or bounds, from how much better A's is on each instance, from -1 to 1. */
  public static Comparison ofAdvantages(double[] advantages) {
    int wins = (int) Arrays.stream(advantages).filter(advantage -> advantage > 0).count();
    int losses = (int) Arrays.stream(advantages).filter(advantage -> advantage < 0).count();
    Size size =
        new Size(
            Ratio.of(DoubleStream.empty()), Arrays.stream(advantages).average().orElse(0), 0, 0);
    return new Comparison(advantages.length, wins, losses, 0, size, false, 1, 1);
  }

  /** Returns the test for sides that were each picked as the best of so many. */
  public Comparison chosenFrom(double ofA, double ofB) {
    return new Comparison(
        pairs,
        wins,
        losses,
        hidden,
        size,
        withheld,
        Math.min(ofA, Double.MAX_VALUE),
        Math.min(ofB, Double.MAX_VALUE));
  }

  public Comparison reversed() {
    Size turned = new Size(size.gain.inverse(), -size.margin, size.least, size.censored);
    return new Comparison(pairs, losses, wins, hidden, turned, withheld, otherChoices, choices);
  }

  /** Returns the geometric mean of B's effort over A's; NaN without one. */
  public double speedup() {
    return size.gain.mean();
  }

  /** Returns A's effort over B's, with its interval. */
  public Ratio effortRatio() {
    return size.gain.inverse();
  }

  /** Returns how far A is ahead in the mean; 0 if nothing can be said. */
  public double margin() {
    return size.margin;
  }

  /** Returns whether no pair tells the two apart. */
  public boolean isLevel() {
    return wins + losses + hidden == 0;
  }

  /** Returns the one-sided p-value of "A is better than B", without any allowance. */
  public double pFaster() {
    return SignTest.oneSided(wins, wins + losses + hidden);
  }

  /** Returns the two-sided p-value, without the allowance for choosing. */
  public double pTwoSided() {
    return SignTest.twoSided(Math.max(wins, losses), wins + losses + hidden);
  }

  /** Returns the two-sided p-value, times the choices of the side that wins more (Bonferroni). */
  public double p() {
    return Math.min(1, (wins >= losses ? choices : otherChoices) * pTwoSided());
  }

  /** Returns whether A wins more pairs than chance explains, and is ahead in the mean too. */
  public boolean leads() {
    return leads(SignTest.SIGNIFICANCE);
  }

  /** Returns the same at another level. */
  public boolean leads(double alpha) {
    return !withheld && wins > losses && p() < alpha && margin() > 0 && margin() >= size.least;
  }

  /**
   * Judges "A takes less effort than B". Without a lead, it makes the two one-sided tests of
   * equivalence (Schuirmann) on the logarithms of the ratios.
   */
  public Verdict verdict() {
    if (leads() || reversed().leads()) {
      return leads() ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD;
    }
    double alpha = 2 * SignTest.SIGNIFICANCE;
    boolean measured = !withheld && pairs >= MIN_PAIRS && 10 * size.censored <= pairs;
    if (!measured || size.gain.high(alpha) >= EQUIVALENT) {
      return Verdict.TOO_LITTLE_DATA;
    }
    return size.gain.low(alpha) > 1 / EQUIVALENT ? Verdict.NO_DIFFERENCE : Verdict.DOES_NOT_HOLD;
  }

  /** Returns the gain in words. */
  public String ratio() {
    return Double.isNaN(speedup()) ? "-" : Numbers.significant(speedup(), 3) + "×";
  }

  /** Returns the wins and losses, with the p-value. */
  public String score() {
    if (pairs == 0 || (size.censored == pairs && isLevel())) {
      return pairs == 0 ? "no shared instance" : "nothing solved";
    }
    int level = pairs - wins - losses - hidden;
    return wins
        + ":"
        + losses
        + (hidden > 0 ? ", " + hidden + " hidden" : "")
        + (level > 0 ? ", " + level + " level" : "")
        + ", "
        + (withheld ? WITHHELD : Numbers.probability(p()));
  }

  /** Describes a comparison of times for two named sides. */
  public String describe(String a, String b) {
    return Double.isNaN(speedup())
        ? "neither " + a + " nor " + b + " solved anything"
        : a + " is " + ratio() + " as fast as " + b + " (" + score() + ")";
  }
}
