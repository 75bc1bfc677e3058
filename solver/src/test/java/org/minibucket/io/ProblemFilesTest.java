package org.minibucket.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minibucket.io.Samples.costs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minibucket.RandomProblems;
import org.minibucket.io.Samples.Sample;
import org.minibucket.model.Problem;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

class ProblemFilesTest {
  private static final String[] TOKENS =
      "0 1 -1 -2 7 999 2147483648 -9223372036854775808 99999999999999999999 1e400 0.5 - c h p e % x salldiff"
          .split(" ");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void filesAsPeopleSaveThemGiveTheSameProblem(Sample sample) throws IOException {
    String text = sample.text;
    List<byte[]> variants = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      variants.add(text.getBytes(charset));
      variants.add(("\uFEFF" + text).getBytes(charset));
    }
    for (String lineEnd : List.of("\r\n", "\r", "\n\n", " \t\n  ", " ".repeat(20_000) + "\n")) {
      variants.add((lineEnd + text.replace("\n", lineEnd)).getBytes(UTF_8));
    }
    variants.add(text.replace(' ', '\t').strip().getBytes(UTF_8));
    if (sample != Sample.XCSP) {
      variants.add(text.replace(' ', '\u00A0').getBytes(UTF_8));
    }
    variants.add(text.getBytes(ISO_8859_1));
    variants.add(gzip(text));
    variants.addAll(List.of(xz(text), bzip2(text), lzma(text)));
    List<Long> expected = costs(Samples.read(sample.file, text).problem());
    for (byte[] bytes : variants) {
      for (String name :
          List.of(
              "my " + sample.file.toUpperCase(Locale.ROOT), sample.file + ".GZ", "no extension")) {
        Path file = Files.write(folder.resolve(name), bytes);
        assertEquals(expected, costs(ProblemFiles.read(file, Samples.TWO_COLORS).problem()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedFileGivesAProblemOrAnErrorWithItsLine(Sample sample) throws IOException {
    Random random = new Random(sample.ordinal());
    List<byte[]> packed = List.of(sample.text.getBytes(UTF_8), gzip(sample.text));
    int refused = 0;
    int rounds = 1500;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes =
          round % 3 == 0
              ? mutateBytes(packed.get(random.nextInt(2)), random)
              : mutateTokens(sample.text, random);
      try {
        Problem problem = Samples.read(random.nextBoolean() ? sample.file : "-", bytes).problem();
        assertTrue(problem.cost(new int[problem.variableCount()]) >= 0);
      } catch (InputException e) {
        refused++;
        assertTrue(e.line() > 0 || bytes[0] == 0x1F, e.getMessage());
        assertEquals(1, e.getMessage().lines().count());
      }
    }
    assertTrue(0 < refused && refused < rounds);
  }

  @Test
  void theStatedFormatBeatsTheExtension() throws IOException {
    Path file = Files.writeString(folder.resolve("a.wcsp"), Sample.CNF.text);
    assertEquals(
        3,
        ProblemFiles.read(file, ReadOptions.defaults().withFormat(Format.CNF))
            .problem()
            .variableCount());
  }

  @Test
  void everyKindOfLineEndCountsOnce() {
    Samples.assertRefused("a.cnf", "c\r\n\r\np cnf 1 1\r\rc\n2 0", 6, "out of range");
  }

  @Test
  void aPromiseBeyondTheFileIsRefusedAtTheHeader() throws IOException {
    Path file = Files.writeString(folder.resolve("a.wcsp"), "w 9000000 2 0 9\n2\n2\n");
    InputException e = assertThrows(InputException.class, () -> ProblemFiles.read(file));
    assertEquals(1, e.line());
    assertTrue(e.reason().startsWith("9000000 variables are promised"));
  }

  @Test
  void anArchiveThatLacksItsEndIsRefused() throws IOException {
    for (byte[] whole :
        List.of(
            gzip(Sample.WCNF_2022.text),
            xz(Sample.WCNF_2022.text),
            bzip2(Sample.WCNF_2022.text),
            lzma(Sample.WCNF_2022.text))) {
      byte[] cut = Arrays.copyOf(whole, whole.length - 2);
      InputException e = assertThrows(InputException.class, () -> Samples.read("a.wcnf", cut));
      assertTrue(e.reason().contains("truncated") || e.reason().contains("end of"), e.getMessage());
    }
  }

  @Test
  void laterGzipMembersOfAPipeAreRead() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("1 1 0\n")), new ByteArrayInputStream(gzip("2 -1 0\n")));
    assertEquals(
        List.of(1L, 2L), costs(ProblemFiles.read(pipe, "-", ReadOptions.defaults()).problem()));
  }

  @Test
  void namesWhatIsNoProblemFile() {
    assertEquals(
        "cannot be read: no such file or folder",
        assertThrows(InputException.class, () -> ProblemFiles.read(folder.resolve("x"))).reason());
    assertEquals(
        "is a folder, not a file",
        assertThrows(InputException.class, () -> ProblemFiles.read(folder)).reason());
    Samples.assertRefused("a.wcsp", " ", 1, "empty");
    Samples.assertRefused("a.txt", "Dear reader", 1, "cannot tell the format");
    Samples.assertRefused("a.wcsp", "w".repeat(50_000), 1, "over 4096 characters");
  }

  @Test
  void aWrittenProblemReadsBackWithTheSameCosts() throws IOException {
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomProblems.mixed(seed, 4);
      StringWriter text = new StringWriter();
      WcspWriter.write(problem, "two words", text);
      assertEquals(costs(problem), costs(Samples.read("a.wcsp", text.toString()).problem()));
    }
  }

  private static byte[] mutateBytes(byte[] whole, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    return bytes;
  }

  private static byte[] mutateTokens(String text, Random random) {
    String[] parts = text.split("(?<=\\s)");
    for (int k = random.nextInt(3); k >= 0; k--) {
      int at = random.nextInt(parts.length);
      String token = TOKENS[random.nextInt(TOKENS.length)] + " ";
      parts[at] = List.of("", token, token + parts[at]).get(random.nextInt(3));
    }
    return String.join("", parts).getBytes(UTF_8);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(text, new GZIPOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static byte[] xz(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(text, new XZOutputStream(bytes, new LZMA2Options(0)));
    return bytes.toByteArray();
  }

  private static byte[] bzip2(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(text, new BZip2CompressorOutputStream(bytes, 1));
    return bytes.toByteArray();
  }

  private static byte[] lzma(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(text, new LZMAOutputStream(bytes, new LZMA2Options(0), -1));
    return bytes.toByteArray();
  }

  private static void write(String text, OutputStream out) throws IOException {
    try (out) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
