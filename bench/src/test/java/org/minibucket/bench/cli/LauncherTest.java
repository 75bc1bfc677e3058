package org.minibucket.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher with stand-ins: a java that prints its arguments, and a mvn that counts. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void install() throws IOException {
    home = folder.toRealPath().resolve("my project");
    write("my project/minibucket", Files.readString(Path.of("../minibucket")));
    write("jdk/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    write("jdk/bin/mvn", "#!/bin/sh\necho built | tee -a builds\ntouch bench/target/bench.jar\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/minibucket"));
  }

  @Test
  void aReleaseRunsThroughALinkWithoutMaven() throws Exception {
    write("my project/lib/bench.jar", "");
    List<String> args =
        shell("JAVA_OPTS='-Xmx1g -XX:+UseZGC' ./link solve 'a b' '*'").output().lines().toList();
    assertEquals(List.of("solve", "a b", "*"), args.subList(args.size() - 3, args.size()));
    assertTrue(args.containsAll(List.of("-Xmx1g", "-Dminibucket.home=" + home)));
    assertFalse(args.contains("-XX:+UseG1GC"));
    assertFalse(Files.exists(home.resolve("builds")));
  }

  @Test
  void onlyAJvmThatMadeAnArchiveIsTuned() throws Exception {
    write("my project/lib/bench.jar", "");
    assertFalse(shell("./link solve x").output().contains("C1Profile"));
    String tuned =
        shell("for f in my*/lib/*.jsa; do echo x >\"$f\"; done; ./link solve x").output();
    assertTrue(tuned.contains("C1Profile") && tuned.contains("-XX:SharedArchiveFile="), tuned);
    String unshared = shell("JAVA_OPTS=-Xshare:off ./link solve x").output();
    assertFalse(unshared.contains("-XX:SharedArchiveFile="), unshared);
  }

  @Test
  void aCheckoutIsBuiltOnceAndAgainWhenASourceChanges() throws Exception {
    checkOut();
    assertFalse(
        shell("./link run & ./link run && wait $! && ./link run").output().contains("built"));
    assertEquals(1, Files.readAllLines(home.resolve("builds")).size());
    Files.setLastModifiedTime(
        home.resolve("bench/src/main/A.java"),
        FileTime.fromMillis(System.currentTimeMillis() + 2000));
    shell("./link run").output();
    assertEquals(2, Files.readAllLines(home.resolve("builds")).size());
  }

  @Test
  void aTimedTrialNeitherBuildsNorArchivesClasses() throws Exception {
    checkOut();
    write("my project/bench/target/launcher/bench.jar", "");
    shell("MINIBUCKET_PREPARED=1 ./link solve x").output();
    assertFalse(Files.exists(home.resolve("builds")));
    assertEquals(
        List.of("bench.jar"), List.of(home.resolve("bench/target/launcher").toFile().list()));
  }

  @Test
  void aFailedBuildRunsNothingAndLeavesNoLock() throws Exception {
    checkOut();
    write("jdk/bin/mvn", "#!/bin/sh\nexit 1\n");
    Invocation run = shell("./link run");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertFalse(Files.isSymbolicLink(home.resolve("bench/target/build.lock")));
  }

  private void checkOut() throws IOException {
    for (String file : List.of("pom.xml", "bench/pom.xml", "bench/src/main/A.java")) {
      write("my project/" + file, "");
    }
  }

  private Invocation shell(String script) throws IOException, InterruptedException {
    return Invocation.ofProcess(
        folder, "sh", "-c", "export JAVA_HOME=\"$PWD/jdk\" PATH=\"$PWD/jdk/bin:$PATH\"; " + script);
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }
}
