package org.beamsheet.input.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The headings of schedules as offices and IS 456 write them, without case, spaces or stops. */
final class UsualHeadings {
  /** Each line has a key, then the headings that stand for it. */
  private static final String TABLE =
      """
      id: mark beam beamid beamno beammark beamref beamname beamnumber beamlabel label member memberno memberid
      storey: floor story level
      size: section beamsize sectionsize bxd b×d
      title: description
      notes: remarks remark note comments comment
      concrete: fck grade mix concretegrade gradeofconcrete concretemix
      steel: fy steelgrade gradeofsteel
      stirrupsteel: fyv
      cover: clearcover nominalcover
      span: spans l length beamlength spanlength c/cspan spanc/c
      clearspan: ln clearspans
      effectivespan: le leff effspan
      supports: support supporttype endcondition endconditions
      width: b bw breadth beamwidth
      depth: overalldepth totaldepth beamdepth
      effectivedepth: deff effdepth
      flangewidth: bf
      flangethickness: df
      dead: dl deadload wd wdl
      imposed: ll il live liveload imposedload wl wll
      factored: wu factoredload factoredudl ultimateload
      moment: mu factoredmoment
      shear: vu factoredshear
      torsion: tu
      actionsaxial: axial pu
      bottom: bottombars bottomsteel bottomreinforcement bottomreinf bot botbars
      top: topbars topsteel topreinforcement topreinf
      stirrups: stirrup links shearreinforcement
      """;

  /** Those that may mean more than one thing. */
  private static final Map<String, List<String>> VAGUE =
      Map.of(
          "d", List.of("depth", "effective_depth"),
          "udl", List.of("dead", "imposed", "factored"),
          "load", List.of("dead", "imposed", "factored"),
          "w", List.of("width", "dead", "imposed", "factored"),
          "bm", List.of("moment (if it is factored)", "service_moment"));

  private static final Map<String, String> KEYS = new HashMap<>();

  static {
    for (String line : TABLE.lines().toList()) {
      String[] words = line.split(":? ", -1);
      Arrays.stream(words).forEach(word -> KEYS.put(word, words[0]));
    }
  }

  private UsualHeadings() {}

  /** The key that a bare heading stands for; itself if it is none of these. */
  static String key(String heading) {
    return KEYS.getOrDefault(heading, heading);
  }

  static List<String> meanings(String heading) {
    return VAGUE.getOrDefault(heading, List.of());
  }
}
