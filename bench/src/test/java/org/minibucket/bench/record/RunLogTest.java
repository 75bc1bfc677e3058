package org.minibucket.bench.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minibucket.Status;
import org.minibucket.Stop;
import org.minibucket.generator.RandomClass;
import org.minibucket.io.InputException;

class RunLogTest {
  private static final Budget LIMITS = new Budget(2.0, 1000L, 1 << 20, false);
  private static final Contender OURS = Contender.of("bbmb", 4, LIMITS);
  private static final Contender THEIRS =
      new Contender(
          "theirs",
          "theirs",
          null,
          OURS.ordering(),
          false,
          1,
          1,
          1,
          LIMITS,
          new Program(Program.Kind.COMMAND, List.of("x"), Map.of(), ""));
  private static final Setup SETUP =
      new Setup("c", "b", "jvm", List.of(), "os", "cpu", 2, true, 1, Map.of());

  @TempDir Path directory;

  private static RunDescription run(int instances, int shards) {
    RandomClass c = new RandomClass(2, 5, 3, 4, 2);
    Row row = new Row(1, "row", c, 1, instances, List.of(), null, List.of(OURS, THEIRS));
    Plan plan = new Plan("p", List.of(new Experiment("e", "", null, List.of(row))));
    return RunDescription.of("plan.yaml", plan, shards, SETUP);
  }

  private static PlannedInstance instance(int index) {
    Experiment experiment = run(9, 1).plan().experiments().get(0);
    return new PlannedInstance(experiment, experiment.rows().get(0), index, index);
  }

  private static Outcome optimal(long cost) {
    return new Outcome(
        Status.OPTIMAL,
        Stop.COMPLETED,
        cost,
        cost,
        true,
        1,
        2,
        Timing.of(0.5),
        List.of(new Improvement(0.25, 1, cost, 0)),
        null,
        "\"é\"\n");
  }

  private void log(RunDescription run, Shard shard, int index, Contender who, long cost)
      throws IOException {
    try (RunWriter writer = RunWriter.open(directory, run, shard)) {
      writer.append(instance(index), who, 0, optimal(cost));
    }
  }

  private List<Trial> trials() throws IOException {
    List<Trial> trials = new ArrayList<>();
    RunReader.open(directory).forEach(trials::add);
    return trials;
  }

  @Test
  void keysNeverChange() {
    assertEquals("c3b6ff5a-6d5d-3faa-b356-c967657843c0", instance(0).key(OURS, 0).toString());
  }

  @Test
  void aTornLineLosesNothingElse() throws IOException {
    log(run(2, 1), Shard.WHOLE, 0, OURS, 3);
    Files.writeString(
        directory.resolve("log/trials.jsonl"), "{\"format\":1,\"ke", StandardOpenOption.APPEND);
    assertEquals(1, trials().size());
    log(run(2, 1), Shard.WHOLE, 1, OURS, 4);
    assertEquals(List.of(optimal(3), optimal(4)), trials().stream().map(Trial::outcome).toList());
    assertEquals(0, LogIndex.of(new RunFolder(directory)).damagedLines());
  }

  @Test
  void yieldsTheCurrentPlanOnceAndNamesMissingShards() throws IOException {
    log(run(9, 1), Shard.WHOLE, 8, OURS, 3);
    log(run(9, 1), Shard.WHOLE, 1, OURS, 3);
    log(run(3, 3), new Shard(2, 3), 1, OURS, 3);
    log(run(3, 3), new Shard(2, 3), 1, THEIRS, 3);
    assertEquals(List.of(OURS, THEIRS), trials().stream().map(Trial::contender).toList());
    assertEquals(
        List.of(new Shard(1, 3), new Shard(3, 3)), RunReader.open(directory).missingShards());
  }

  @Test
  void aForeignProofIsNotTheOptimumAndCanBeRefutedLater() throws IOException {
    log(run(1, 1), Shard.WHOLE, 0, THEIRS, 5);
    assertEquals(OptionalLong.empty(), trials().get(0).optimum());
    log(run(1, 1), Shard.WHOLE, 0, OURS, 3);
    assertEquals(OptionalLong.of(3), trials().get(1).optimum());
    assertEquals(Failure.FALSE_OPTIMUM, trials().get(1).outcome().failure());
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    log(run(1, 1), Shard.WHOLE, 0, OURS, 5);
    Files.writeString(
        directory.resolve("log/trials.jsonl"), "{\"format\":2}\n", StandardOpenOption.APPEND);
    assertTrue(assertThrows(InputException.class, this::trials).reason().contains("later release"));
  }

  @Test
  void onlyDifferentShardsOfOnePlanShareAFolder() throws IOException {
    try (FolderLock first = new FolderLock(new RunFolder(directory))) {
      first.acquire(run(4, 2), new Shard(1, 2), Set.of()).close();
      assertThrows(IOException.class, () -> acquire(run(4, 1), Shard.WHOLE));
      assertThrows(IOException.class, () -> acquire(run(4, 2), new Shard(1, 2)));
      assertThrows(IOException.class, () -> acquire(run(5, 2), new Shard(2, 2)));
      acquire(run(4, 2), new Shard(2, 2));
    }
    acquire(run(5, 1), Shard.WHOLE);
  }

  private void acquire(RunDescription run, Shard shard) throws IOException {
    try (FolderLock lock = new FolderLock(new RunFolder(directory))) {
      lock.acquire(run, shard, Set.of()).close();
    }
  }
}
