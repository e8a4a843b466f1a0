package org.beamsheet.audit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** The symbols of textbooks, and what each may stand for. */
final class Symbols {
  private static final Map<Character, String> LETTERS =
      Map.of(
          'τ', "tau", 'ε', "eps", 'ϵ', "eps", 'φ', "phi", 'ϕ', "phi", 'ρ', "p", 'σ', "f", '\'',
          "prime", '′', "prime", '’', "prime");

  /** Spellings, then meanings, with that of a design problem first. */
  private static final Map<String, List<String>> MEANINGS =
      table(
          """
      l le lef leff span effectivespan = span_eff
      beff be = bf
      deff = d
      dreqd drequired dmin = d_req
      dc = d_prime
      w ws wservice = w_service
      wsw sw selfweight = w_self
      x xu xuactual xact = xu_req xu
      xulim xumax xmax xlim xubal = xu_max
      xud = xu_by_d_req xu_by_d
      xumaxd xulimd = k
      mumax = Mu Mu_lim
      mu1 mlim mubal mulimit = Mu_lim
      mur mor = MR
      mubd2 r ru = R_M
      ast = Ast_req Ast_prov
      astreqd astrequired = Ast_req
      astprovided astpro = Ast_prov
      ast1 astbal = Ast_lim
      asc = Asc_req Asc_prov
      ascreqd ascrequired = Asc_req
      ascprovided ascpro = Asc_prov
      p pt = pt_req pt
      plim ptbal = pt_lim
      ptreqd ptrequired = pt_req
      z jd leverarm = z_req z z_lim
      est epss epsst = eps_st_req eps_st
      esc = eps_sc
      c cc cuc cu c1 = C1 Cu
      cs cus c2 = C2 Cs
      t tu = T_req T
      tv = tau_v
      tc = tau_c
      tcmax = tau_c_max
      tve = tau_ve
      vuc = Vc
      vs vsv = Vus Vs
      s sv = sv_req sv_prov
      mf mft = kt
      mfc = kc
      ld = Ld span_depth
      """);

  /** Those that a beam with nothing for them to carry does not work out. */
  private static final Map<String, Unit> OF_NOTHING =
      Map.of(
          "Vus", Unit.KN, "Mu2", Unit.KN_M, "Ast2", Unit.MM2, "Asc_req", Unit.MM2, "C2", Unit.KN,
          "Cs", Unit.KN);

  private Symbols() {}

  private static Map<String, List<String>> table(String text) {
    Map<String, List<String>> table = new HashMap<>();
    text.lines()
        .map(line -> line.split(" = ", -1))
        .forEach(
            sides ->
                Stream.of(sides[0].split(" ", -1))
                    .forEach(symbol -> table.put(symbol, List.of(sides[1].split(" ", -1)))));
    return Map.copyOf(table);
  }

  /** Without case, marks or Greek: τc,max is taucmax, and Mu/bd² is mubd2. */
  static String plain(String symbol) {
    StringBuilder plain = new StringBuilder();
    for (char letter :
        Normalizer.normalize(symbol, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).toCharArray()) {
      plain.append(
          LETTERS.getOrDefault(
              letter, Character.isLetterOrDigit(letter) ? String.valueOf(letter) : ""));
    }
    return plain.toString();
  }

  /**
   * The names that it may stand for, the likeliest first. Its own comes before any other, so that a
   * released block keeps its meaning.
   */
  static List<String> meanings(String symbol, Names names, boolean seeksCapacity) {
    List<String> book = new ArrayList<>(MEANINGS.getOrDefault(plain(symbol), List.of()));
    if (seeksCapacity) {
      if (plain(symbol).equals("mu")) {
        book.add("MR");
      }
      book.sort(Comparator.comparing(name -> name.matches(".*_req|C[12]")));
    }
    List<String> all = new ArrayList<>(List.of(symbol));
    if (names.current(symbol).isEmpty()) {
      Stream.concat(names.symbols().stream(), OF_NOTHING.keySet().stream().sorted())
          .filter(known -> plain(known).equals(plain(symbol)) && !book.contains(known))
          .forEach(book::add);
    }
    all.addAll(book);
    return all.stream().distinct().toList();
  }

  /** A zero, for a quantity that the beam has no need of. */
  static Optional<Value> nothing(String name, Names names) {
    return Optional.ofNullable(OF_NOTHING.get(name))
        .filter(unit -> !names.symbols().contains(name))
        .map(unit -> Value.constant(0, unit));
  }
}
