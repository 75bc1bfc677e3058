package org.minibucket.bench.report.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.report.results.Race;

/**
 * One colour for each label throughout a report, from the palettes of Okabe and Ito and of Tol for
 * colour-blind readers. Its i-bounds are shades of that colour, with markers of their own.
 */
public final class Palette {
  static final int GUIDE = 0x999999;

  /** Nearer colours are hard to tell apart as thin lines. */
  private static final double LEAST_DISTANCE = 110;

  private static final Map<String, Integer> KNOWN =
      Map.of(
          "mb", 0x999933,
          "bbmb", 0x0072b2,
          "bfmb", 0xd55e00,
          "sls", 0x009e73,
          "pfc-mrdac", 0xcc79a7,
          "pfc-mprdac", 0x882255,
          "auto", 0x000000,
          "aobb", 0x56b4e9,
          "edac", 0x332288,
          "toulbar2", 0xe69f00);
  private static final List<Integer> COLOURS =
      List.of(
          0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x000000, 0x56b4e9, 0x882255, 0x332288,
          0x999933, 0xee3377, 0x117733, 0xaa44dd, 0x663300, 0xddcc77, 0x44ddbb);

  private final Map<String, Integer> byLabel = new HashMap<>();

  /** Gives colours to the contenders of a plan. The first of a known solver gets its usual one. */
  public Palette(Plan plan) {
    List<Contender> all =
        plan.experiments().stream()
            .flatMap(experiment -> experiment.rows().stream())
            .flatMap(row -> row.contenders().stream())
            .toList();
    Map<String, Integer> unused = new HashMap<>(KNOWN);
    for (Contender contender : all) {
      if (!byLabel.containsKey(contender.label())) {
        Optional.ofNullable(unused.remove(Race.solver(contender)))
            .ifPresent(colour -> byLabel.put(contender.label(), colour));
      }
    }
    Set<Integer> taken = new HashSet<>(byLabel.values());
    for (Contender contender : all) {
      if (!byLabel.containsKey(contender.label())) {
        int colour = farthestFrom(taken);
        byLabel.put(contender.label(), colour);
        taken.add(colour);
      }
    }
  }

  /** Returns the colour of an algorithm in a figure that has no variants. */
  static int ofAlgorithm(String algorithm) {
    return KNOWN.getOrDefault(algorithm, GUIDE);
  }

  /** Starts a figure. */
  public Legend legend() {
    return new Legend();
  }

  /** The colours of one figure. A line keeps its label's, unless an earlier line is too near. */
  public final class Legend {
    private final List<Integer> used = new ArrayList<>();

    /** Returns the colour of the next line. */
    public int next(String label) {
      int wanted = byLabel.getOrDefault(label, GUIDE);
      int colour = nearest(wanted, used) >= LEAST_DISTANCE ? wanted : farthestFrom(used);
      used.add(colour);
      return colour;
    }

    /** Returns the colours of so many i-bounds of one label: the larger, the darker. */
    List<Integer> shades(String label, int count) {
      int colour = next(label);
      List<Integer> shades = new ArrayList<>();
      for (int rank = 0; rank < count; rank++) {
        shades.add(shade(colour, count < 2 ? 0 : 0.55 - 1.1 * rank / (count - 1)));
      }
      used.addAll(shades);
      return shades;
    }
  }

  private static int farthestFrom(Collection<Integer> others) {
    return COLOURS.stream()
        .max(Comparator.comparingDouble(colour -> nearest(colour, others)))
        .orElseThrow();
  }

  private static double nearest(int colour, Collection<Integer> others) {
    return others.stream()
        .mapToDouble(other -> distance(colour, other))
        .min()
        .orElse(Double.MAX_VALUE);
  }

  /** The eye weighs green most. */
  private static double distance(int a, int b) {
    int red = (a >> 16) - (b >> 16);
    int green = ((a >> 8) & 255) - ((b >> 8) & 255);
    int blue = (a & 255) - (b & 255);
    return Math.sqrt(3.0 * red * red + 4.0 * green * green + 2.0 * blue * blue);
  }

  /** Mixes a colour with white if the amount is positive, else with black; black only lightens. */
  private static int shade(int rgb, double amount) {
    int target = amount > 0 || rgb == 0 ? 255 : 0;
    int shaded = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = (rgb >> shift) & 255;
      shaded |= (int) Math.round(channel + Math.abs(amount) * (target - channel)) << shift;
    }
    return shaded;
  }
}
