package org.minibucket.internal.format.keyword;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.model.Automaton;
import org.minibucket.model.Costs;
import org.minibucket.model.Penalty;

/**
 * The regular family (Pesant, CP 2004; van Hoeve, Pesant and Rousseau, 2006), as weighted automata.
 */
final class Regular {
  private record Step(int from, int symbol, int to) {}

  private final Call call;
  private final int states;
  private final int symbols;
  private final Map<Integer, Long> starts = new HashMap<>();
  private final Map<Integer, Long> ends = new HashMap<>();
  private final Map<Step, Long> steps = new LinkedHashMap<>();

  /** Reads an automaton. Of two weights for one thing the last wins. */
  private Regular(Call call, boolean weighted) {
    this.call = call;
    symbols = call.largestDomain();
    call.next.tag("nb_states");
    long count = call.count("the number of states");
    if (count == 0) {
      throw call.error("an automaton needs a state");
    }
    call.charge(count * (call.scope.length + 1) + symbols);
    states = (int) count;
    readStates("starts", starts, weighted);
    readStates("ends", ends, weighted);
    Runnable step =
        () ->
            steps.put(
                new Step(state(), (int) call.count("a value"), state()),
                weighted ? call.next.cost("a cost") : 0);
    call.next.tag("transitions").list(() -> call.next.tuple(step));
  }

  private void readStates(String tag, Map<Integer, Long> weights, boolean weighted) {
    Runnable weightedState = () -> weights.put(state(), call.next.cost("a cost"));
    call.next
        .tag(tag)
        .list(weighted ? () -> call.next.tuple(weightedState) : () -> weights.put(state(), 0L));
  }

  private int state() {
    long state = call.natural("a state");
    if (state >= states) {
      throw call.error(
          "state " + state + " is out of range: there are " + states + ", counted from 0");
    }
    return (int) state;
  }

  /** The cost is the weight of the lightest path. An empty list of starts stands for all states. */
  static Consumer<Expansion> weighted(Call call) {
    Regular given = new Regular(call, true);
    call.charge((long) given.steps.size() * call.scope.length);
    // Every path has one start, one end and one step a variable, so negative weights can be lifted.
    given.lift(given.starts, 1);
    given.lift(given.ends, 1);
    given.lift(given.steps, call.scope.length);
    return out -> {
      long[] initial =
          given.starts.isEmpty() ? new long[given.states] : given.weights(given.starts, out);
      long[] terminal = given.weights(given.ends, out);
      given.steps.replaceAll((step, weight) -> out.capped(weight));
      given.add(given.steps, initial, terminal, Penalty.linear(1), out);
    };
  }

  private <K> void lift(Map<K, Long> weights, int uses) {
    long depth = -weights.values().stream().reduce(0L, Math::min);
    call.draft.lower(-Costs.multiply(depth, uses));
    weights.replaceAll((key, weight) -> weight < 0 ? weight + depth : Costs.add(weight, depth));
  }

  /** The cost grows with the Hamming or the edit distance to the nearest accepted word. */
  static Consumer<Expansion> soft(Call call) {
    boolean edit =
        (call.keyword.equals("sregular") ? call.metric("var", "edit") : call.metric("var"))
            .equals("edit");
    Penalty penalty = Penalty.linear(call.taggedCost());
    Regular given = new Regular(call, false);
    long pairs = edit ? (long) given.states * given.states : given.steps.size();
    call.charge(Costs.multiply(pairs, (given.symbols + 1L) * (call.scope.length + 1)));
    call.charge(edit ? (long) given.states * given.steps.size() : 0);
    return out -> {
      Map<Step, Long> arcs = new LinkedHashMap<>();
      long[] terminal = given.weights(given.ends, out);
      if (edit) {
        given.addEdits(arcs, terminal);
      } else {
        given.steps.keySet().forEach(step -> given.addAnySymbol(arcs, step.from, step.to, 1));
        arcs.putAll(given.steps);
      }
      given.add(arcs, given.weights(given.starts, out), terminal, penalty, out);
    };
  }

  /** Reading a value may follow any insertions, and then matches, is replaced, or is deleted. */
  private void addEdits(Map<Step, Long> arcs, long[] terminal) {
    Map<Integer, List<Step>> leaving =
        steps.keySet().stream().collect(Collectors.groupingBy(Step::from));
    for (int from = 0; from < states; from++) {
      Map<Integer, Long> insertions = new HashMap<>(Map.of(from, 0L));
      for (Deque<Integer> open = new ArrayDeque<>(List.of(from)); !open.isEmpty(); ) {
        int state = open.remove();
        long distance = Objects.requireNonNull(insertions.get(state));
        addAnySymbol(arcs, from, state, Math.max(1, distance));
        terminal[from] =
            ends.containsKey(state) ? Math.min(terminal[from], distance) : terminal[from];
        for (Step step : leaving.getOrDefault(state, List.of())) {
          arcs.merge(new Step(from, step.symbol, step.to), distance, Math::min);
          if (insertions.putIfAbsent(step.to, distance + 1) == null) {
            open.add(step.to);
          }
        }
      }
    }
  }

  private void addAnySymbol(Map<Step, Long> arcs, int from, int to, long weight) {
    for (int symbol = 0; symbol < symbols; symbol++) {
      arcs.merge(new Step(from, symbol, to), weight, Math::min);
    }
  }

  private long[] weights(Map<Integer, Long> listed, Expansion out) {
    long[] weights = new long[states];
    Arrays.fill(weights, Costs.HARD);
    listed.forEach((state, weight) -> weights[state] = out.capped(weight));
    return weights;
  }

  private void add(
      Map<Step, Long> weights, long[] initial, long[] terminal, Penalty penalty, Expansion out) {
    List<Automaton.Arc> arcs = new ArrayList<>();
    weights.forEach(
        (step, weight) -> arcs.add(new Automaton.Arc(step.from, step.symbol, step.to, weight)));
    out.add(
        Automaton.of(call.scope, call.sizes, null, arcs, initial, terminal, out.capped(penalty)));
  }
}
