package org.minibucket.internal.format.xcsp;

import java.util.Objects;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.draft.Reading;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.model.Costs;

/**
 * Reads XCSP 2.1 in its abridged notation (Roussel and Lecoutre, 2009). A plain CSP becomes
 * Max-CSP, where each violated constraint costs 1. In a weighted one, what has no cost is hard.
 */
public final class XcspReader {
  private final Tokenizer in;
  private final XmlCursor xml;
  private final Declarations known;
  private boolean weighted;

  private XcspReader(Tokenizer in) {
    this.in = in;
    xml = new XmlCursor(in);
    known = new Declarations(xml);
  }

  public static Reading read(Tokenizer in) {
    return new XcspReader(in).readInstance();
  }

  private Reading readInstance() {
    if (xml.nextChild() && xml.name().equalsIgnoreCase("BIF")) {
      throw xml.error("this is BIF, which is not supported");
    } else if (!xml.name().equals("instance")) {
      throw xml.unexpected("the <instance> of XCSP 2.1");
    }
    refuseVersion3();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "presentation" -> readPresentation();
        case "constraints" -> {
          return readConstraints();
        }
        default -> known.readSection();
      }
    }
    throw xml.error("the instance has no <constraints>");
  }

  private void refuseVersion3() {
    if (String.valueOf(xml.optional("format")).matches("(?is)XCSP ?3.*")) {
      throw xml.error("this is XCSP3, which is not supported; XCSP 2.1 is");
    }
  }

  private void readPresentation() {
    refuseVersion3();
    String type = Objects.requireNonNullElse(xml.optional("type"), "CSP");
    weighted = type.equalsIgnoreCase("WCSP");
    if (!weighted && !type.matches("(?i)(max-?)?CSP|\\??")) {
      throw xml.error("the type " + Quoting.of(type) + " is not supported; CSP and WCSP are");
    } else if ("true".equalsIgnoreCase(xml.optional("maximize"))) {
      throw xml.error("'maximize' is no part of XCSP 2.1, and is not supported");
    }
    xml.skip();
  }

  private Reading readConstraints() {
    long bound = optionalCost("maximalCost", Costs.HARD);
    long initial = optionalCost("initialCost", 0);
    weighted |= xml.optional("maximalCost") != null || known.hasCosts();
    String promised = xml.optional("nbConstraints");
    Draft draft =
        new Draft(in, known.domainOf.stream().mapToInt(Domain::size).toArray(), xml::line);
    Constraints constraints = new Constraints(xml, known, draft, weighted ? Costs.HARD : 1);
    int count = 0;
    while (xml.nextChild("constraint")) {
      constraints.read(++count);
    }
    xml.compare(promised, count, "nbConstraints");
    if (initial > 0) {
      draft.add("initialCost", xml.line(), out -> out.addConstant(initial));
    }
    if (xml.nextChild()) {
      throw xml.unexpected("the end of the instance after its constraints");
    }
    // The parser refuses whatever follows.
    xml.nextChild();
    return draft.finish(bound, 0, false, known.variables);
  }

  private long optionalCost(String attribute, long absent) {
    return xml.optional(attribute) == null ? absent : xml.required(attribute).cost();
  }
}
