package org.minibucket.bench.run.provenance;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.plan.PlanFile;
import org.minibucket.bench.plan.PlanFiles;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.run.process.Processes;

/** Finds what the programs and jars of a plan say of their versions. */
final class Versions {
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+");
  private static final int PATIENCE_SECONDS = 3;
  private static final int MAX_READ = 4096;
  private static final int MAX_LENGTH = 120;

  private Versions() {}

  /** Returns a line for each that tells; the others are known by their digests alone. */
  static Map<String, String> of(PlanFile plan) throws IOException, InterruptedException {
    Map<String, String> versions = new TreeMap<>();
    Optional.ofNullable(Versions.class.getPackage().getImplementationVersion())
        .ifPresent(version -> versions.put("minibucket", version));
    plan.inputs()
        .files()
        .forEach((name, file) -> ofJar(file).ifPresent(v -> versions.put(name, v)));
    Set<String> asked = new HashSet<>();
    for (Program program : plan.plan().outsidePrograms()) {
      String name = program.arguments().get(0);
      Optional<Path> file = PlanFiles.executable(name, plan.directory());
      // A user's own script may take any argument for a problem, and is kept whole anyway.
      if (file.isPresent() && !plan.inputs().files().containsKey(name) && asked.add(name)) {
        ask(file.get(), program.kind() == Program.Kind.TOULBAR2 ? "--help" : "--version")
            .ifPresent(version -> versions.put(name, version));
      }
    }
    return versions;
  }

  private static Optional<String> ofJar(Path file) {
    try (JarFile jar = new JarFile(file.toFile())) {
      return Optional.ofNullable(jar.getManifest())
          .map(Manifest::getMainAttributes)
          .map(attributes -> attributes.getValue(Attributes.Name.IMPLEMENTATION_VERSION));
    } catch (IOException notAJar) {
      return Optional.empty();
    }
  }

  private static Optional<String> ask(Path program, String option)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("minibucket-version");
    try {
      Path output = scratch.resolve("output");
      Process process =
          new ProcessBuilder(program.toString(), option)
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      try {
        process.getOutputStream().close();
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } finally {
        Processes.killTree(process.toHandle());
      }
      try (InputStream in = Files.newInputStream(output)) {
        return new String(in.readNBytes(MAX_READ), StandardCharsets.UTF_8)
            .replace(program.toString(), String.valueOf(program.getFileName()))
            .lines()
            .filter(NUMBER.asPredicate())
            .findFirst()
            .map(line -> StringUtils.abbreviate(StringUtils.normalizeSpace(line), MAX_LENGTH));
      }
    } catch (IOException cannotStart) {
      // Its trials will say why.
      return Optional.empty();
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }
}
