package org.minibucket.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          c432 1 2 0 9|2 @ WCSP
          54 1 2 0 9|2 @ WCSP
          p 1 2 0 9|2 @ WCSP
          5 1 2 3 0 @ WCNF
          c 2022|5 1 0 c soft|7 0 @ WCNF
          h 1 2 3 0|-2 1|2 0 @ WCNF
          c 1 2 3 4|p cnf 1 0 @ CNF
          MARKOV 1 2 0 @ UAI
          // note|[[p <1] [2] []] @ CFN
          min: +1 x1; @ OPB
          * note|+1 x1 >= 1; @ OPB
          * note|soft: ; @ WBO
          <instance><constraints/></instance> @ XCSP
          """)
  void contentTellsLookAlikesApart(String lines, Format format) {
    assertEquals(format, Samples.read("-", lines).format());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          - @ 2 3|1 1 -5|1 2 2|2 2 0 @ 1 @ cannot tell the format
          - @ 3|2 2 2|0 @ 1 @ cannot tell the format
          - @ 1 1 0 0 1 0 0 @ 1 @ cannot tell the format
          - @ 1 2 0|-1 2 0 @ 2 @ it began like wcnf
          - @ 1 2 0|3 4 5|6 0 @ 2 @ it began like wcnf
          - @ 1 2 0|3 4 0 6 1 0 @ 2 @ it began like wcnf
          - @ c only @ 1 @ has only comments
          - @ % made by a tool|var 1..3: x; @ 2 @ FlatZinc
          - @ network unknown { @ 1 @ BIF
          - @ /* network */ @ 1 @ Ergo
          - @ Maximize| obj: x @ 1 @ format lp
          - @ * note|NAME test|ROWS @ 2 @ mps
          a.pre @ 1 1 0 0 1 1 2 @ 1 @ pre (linkage)
          A.ERG.gz @ 3|2 2 2 @ 1 @ Ergo
          a.lp @ max: 3 x1; @ 1 @ format lp
          a.xml @ <instance format="XCSP3" type="CSP"/> @ 1 @ XCSP3
          - @ <?xml version="1.0"?>|<BIF VERSION="0.3"/> @ 2 @ BIF
          """)
  void refusesAllElseAndByNameWhereItCan(String file, String lines, int line, String cause) {
    Samples.assertRefused(file, lines, line, cause);
  }

  @Test
  void aNetworkWithoutANameCouldHoldLogarithms() {
    Samples.assertWarns("-", "MARKOV 1 2 1 1 0 2 0.1 2", "logarithms need the format LG");
  }

  @Test
  void neverEchoesWhatWouldActOnATerminal() {
    Samples.assertRefused("-", "\177ELF\2\1", 1, "is not text");
    for (Format format : Format.values()) {
      for (String start : List.of("", "{problem ", "<instance><presentation type='")) {
        String message =
            assertThrows(
                    InputException.class,
                    () -> Samples.read("a." + format, start + "\033[2J\u009b\u202ex'/>"))
                .getMessage();
        assertFalse(message.matches("(?s).*\\p{C}.*"), message);
      }
    }
  }
}
