package org.minibucket.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.minibucket.Solver;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.plan.PlanFiles;
import org.minibucket.bench.plan.WorkerSettings;
import org.minibucket.bench.record.Setup;
import org.minibucket.bench.run.process.JavaCommand;
import org.minibucket.bench.run.process.Processes;
import org.minibucket.bench.run.worker.WorkerCommand;
import org.minibucket.generator.RandomClass;

/** Describes this build and this machine. */
public final class Machine {
  private static final String UNKNOWN = "unknown";

  private Machine() {}

  /** Returns how many trials fit the cores, and the memory if each takes half its heap. */
  public static int defaultJobs(WorkerSettings workers) {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    int cores = Runtime.getRuntime().availableProcessors();
    return (int) Math.max(1, Math.min(cores / workers.threads(), 2 * memory / workers.heap()));
  }

  static Setup setup(PlanFile plan, boolean vectors, int jobs) throws IOException {
    String architecture = System.getProperty("os.arch");
    return new Setup(
        commit(),
        digest(Solver.class) + digest(RandomClass.class),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        WorkerCommand.recordedFlags(plan.workers()),
        System.getProperty("os.name") + " " + architecture,
        Processes.field(Path.of("/proc/cpuinfo"), "model name").orElse(architecture),
        Runtime.getRuntime().availableProcessors(),
        vectors,
        jobs,
        programs(plan));
  }

  // Only our own checkout counts: a release may be unpacked inside somebody else's.
  private static String commit() {
    Path home = Path.of(System.getProperty(JavaCommand.HOME_PROPERTY, "")).toAbsolutePath();
    if (!Files.exists(home.resolve(".git")) || !Files.exists(home.resolve("bench/pom.xml"))) {
      return UNKNOWN;
    }
    try {
      Process git =
          new ProcessBuilder("git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*")
              .directory(home.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String name = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      return name.isEmpty() ? UNKNOWN : name;
    } catch (IOException noGit) {
      return UNKNOWN;
    }
  }

  /** Digests the classes of a module, so that a jar and a folder of the same code agree. */
  private static String digest(Class<?> member) throws IOException {
    Path place = JavaCommand.path(member.getProtectionDomain().getCodeSource().getLocation());
    if (Files.isDirectory(place)) {
      return digestClasses(place);
    }
    try (FileSystem jar = FileSystems.newFileSystem(place)) {
      return digestClasses(jar.getPath("/"));
    }
  }

  private static String digestClasses(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      List<Path> classes = files.filter(f -> f.toString().endsWith(".class")).sorted().toList();
      return PlanFiles.digest(classes).substring(0, 8);
    }
  }

  private static Map<String, String> programs(PlanFile plan) throws IOException {
    List<String> names =
        plan.plan().outsidePrograms().stream().map(p -> p.arguments().get(0)).distinct().toList();
    Map<String, String> digests = new TreeMap<>();
    for (String name : names) {
      Optional<Path> file = PlanFiles.executable(name, plan.directory()).filter(Files::isReadable);
      digests.put(name, file.isEmpty() ? UNKNOWN : PlanFiles.digest(List.of(file.get())));
    }
    return digests;
  }
}
