package org.minibucket.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.LogIndex;
import org.minibucket.bench.record.Plan;
import org.minibucket.bench.record.PlannedInstance;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.record.RunFolder;

/**
 * Keeps the trials that the first release logged under the digest of a jar's bytes. A folder that
 * has such trials goes on using that digest, and notes which content it stands for, so that it
 * outlasts a rebuild.
 */
public final class FormerDigests {
  private FormerDigests() {}

  /**
   * Returns the plan with the digests under which a folder knows its programs.
   *
   * @param note whether the folder may be written
   */
  public static PlanFile adopt(PlanFile plan, RunFolder folder, boolean note) throws IOException {
    if (plan.byteDigests().isEmpty() || !folder.hasLog()) {
      return plan;
    }
    LogIndex index = LogIndex.of(folder);
    Map<Program, Program> adopted = new HashMap<>();
    for (Map.Entry<Program, String> entry : plan.byteDigests().entrySet()) {
      Program program = entry.getKey();
      Program former = program.withDigest(entry.getValue());
      Path file = noteOf(program, folder);
      if (Files.exists(file)) {
        adopted.put(program, program.withDigest(Files.readString(file).strip()));
      } else if (isLogged(plan.plan().withPrograms(Map.of(program, former)), former, index)) {
        adopted.put(program, former);
        if (note) {
          RunFolder.write(file, former.digest());
        }
      }
    }
    return new PlanFile(
        plan.path(),
        plan.directory(),
        plan.plan().withPrograms(adopted),
        plan.workers(),
        plan.slurm(),
        Map.of(),
        plan.inputs());
  }

  private static Path noteOf(Program program, RunFolder folder) {
    String identity = program.digest() + String.join("\0", program.arguments());
    return folder
        .logDirectory()
        .resolve(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)) + ".digest");
  }

  private static boolean isLogged(Plan plan, Program program, LogIndex index) {
    for (PlannedInstance instance : plan.instances()) {
      for (Contender contender : instance.row().contenders()) {
        if (contender.program().equals(program) && index.contains(instance.key(contender, 0))) {
          return true;
        }
      }
    }
    return false;
  }
}
