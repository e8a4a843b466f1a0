package org.beamsheet.input.models;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * STAAD.Pro's commands, each by the letters with which its words must start, the first that fits.
 */
enum StaadCommand {
  /** Commands that move or renumber what has been given. */
  REFUSED("SUBS|PERF\\w* ROT|SET Z |JOI\\w* COO\\w* .*(?:CYL|JTO)|STAAD TRU"),
  START("STAAD\\b"),
  UNIT("UNIT?S? "),
  FINISH("FINI?S?H?$"),
  JOINTS("JOI\\w* COO"),
  MEMBERS("MEM\\w* INC"),
  /** They may hold a beam up. */
  UNREAD("ELE\\w* INC\\w* SOL|SURF\\w* INC|DEF\\w* MESH|GEN\\w* ELE|LOAD\\w* GEN|AUTO\\w* LOAD"),
  PLATES("ELE\\w* INC"),
  THICKNESS("ELE\\w* PRO"),
  PROPERTY("MEM\\w* PRO"),
  RELEASE("MEM\\w* REL"),
  OFFSET("MEM\\w* OFF"),
  AXIAL_ONLY("MEM\\w* (?:TRU|TEN|COMPR|CAB)"),
  CURVED("MEM\\w* CUR"),
  INACTIVE("INA\\w* MEM"),
  DELETE("DEL\\w* MEM"),
  CONSTANTS("CONS\\w*$"),
  SUPPORTS("SUP\\w*$"),
  GROUPS("STA\\w* GRO"),
  MATERIALS("DEF\\w* MAT"),
  DESIGN("STA\\w* CON"),
  /** Such as the job's information and a user's tables, up to END. */
  ENCLOSED("STAR?T? "),
  COMBINATION("LOA\\w* COM"),
  CASE("LOA\\w* \\d"),
  FACTORS("(?:REP|REF)\\w* LOA"),
  ANALYSIS("(?:PERF|PDEL|NONL)\\w* .*ANA"),
  /** A command whose lines bear on the forces alone, or on other designs. */
  PASSED_OVER(
      "DEF|LOA\\w* R\\d|PARA|CODE |FLO\\w* DIA|SLA|DEP\\w* |SPR\\w* |MULT|(?:ELE|SURF)\\w* (?:REL|PLA|IGN|OFF|PRO|CON)|MEM\\w* (?:CRA|FIRE)"),
  /** The same on one line. */
  IDLE("END\\b|INP|OUT|SET |PAG|PRI|DRA|PLO|CUT |CHA|CHE|SEC|LOA\\w* LIS|DEL\\w* JOI|IGN|UNIT?S?$");

  private final String start;

  private static final Map<StaadCommand, Pattern> PATTERNS = new EnumMap<>(StaadCommand.class);

  static {
    Arrays.stream(values())
        .forEach(command -> PATTERNS.put(command, Pattern.compile(command.start)));
  }

  StaadCommand(String start) {
    this.start = start;
  }

  static Optional<StaadCommand> of(StaadRecord record) {
    String text = record.text().substring(0, Math.min(100, record.text().length()));
    return Character.isLetter(text.charAt(0))
        ? PATTERNS.entrySet().stream()
            .filter(each -> each.getValue().matcher(text).lookingAt())
            .map(Map.Entry::getKey)
            .findFirst()
        : Optional.empty();
  }
}
