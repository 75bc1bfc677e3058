package org.minibucket.bench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFolderTest {
  @TempDir Path folder;

  @Test
  void takesEveryFormatAndCompressionButNoOtherXml() throws IOException {
    List<String> problems = List.of("a.cfn.bz2", "b.LG.lzma", "c.opb", "d.XML");
    for (String name : problems) {
      Files.writeString(folder.resolve(name), "<instance/>", StandardCharsets.UTF_16);
    }
    for (String name : List.of("pom.xml", "e.uai.evid", "f.lp")) {
      Files.writeString(folder.resolve(name), "<project/>");
    }
    assertEquals(
        problems.stream().map(name -> folder.resolve(name).toString()).toList(),
        ProblemFolder.files(folder));
  }
}
