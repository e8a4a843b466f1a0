package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Restraint;
import org.beamsheet.framing.Structure.Wall;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;

/** Runs STAAD.Pro's commands in order. Each says how the records up to the next are to be read. */
final class StaadReader {
  /** How a record of data starts: with a list, or with REPEAT. */
  private static final Pattern DATA =
      Pattern.compile("[^A-Z]|(?:ALL|BEAM|[XYZ](?:R\\w*)?|R|REP\\w*|R\\d++)(?: |$)");

  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)\\D*+\\d++ *+(?:LOADTYPE\\b(?:.*?\\bTITLE\\b|.*+)|TITLE\\b)?+(.{0,200})");

  private final Notes notes = new Notes();
  private final StaadUnits units = new StaadUnits();
  private final StaadLists lists = new StaadLists();
  private final StaadJoints joints = new StaadJoints();
  private final StaadIncidences members = new StaadIncidences(false);
  private final StaadIncidences plates = new StaadIncidences(true);
  private final StaadMembers assigned = new StaadMembers(lists, members.numbers(), units, notes);
  private final StaadGrades grades = new StaadGrades(lists, members.numbers(), units, notes);
  private final Combinations cases = new Combinations();
  private final Map<Integer, Double> thicknesses = new HashMap<>();
  private final Map<Integer, Restraint> restraints = new TreeMap<>();

  /** The command under which the next record stands. */
  private StaadCommand under = StaadCommand.IDLE;

  private String loadCase = "";
  private boolean plane;
  private boolean analysed;

  private StaadReader() {}

  /** Reads the input itself, or its echo in the output. */
  static Structure read(SourceFile file, boolean echo) {
    StaadReader reader = new StaadReader();
    StaadText.read(file, echo, reader::accept, reader.notes);
    return reader.structure(new Origin(file.name(), ""));
  }

  private void accept(StaadRecord record) {
    StaadCommand command = StaadCommand.of(record).orElse(null);
    boolean enclosed =
        EnumSet.of(
                StaadCommand.ENCLOSED,
                StaadCommand.GROUPS,
                StaadCommand.MATERIALS,
                StaadCommand.DESIGN)
            .contains(under);
    if (under == StaadCommand.FINISH) {
      return;
    } else if (command == StaadCommand.UNIT) {
      unit(record.skip(1));
    } else if (enclosed && command != StaadCommand.FINISH && !record.peek().equals("END")) {
      data(record);
    } else if (command != null) {
      start(command, record);
    } else if (under == StaadCommand.CONSTANTS || DATA.matcher(record.text()).lookingAt()) {
      data(record);
    } else if (under == StaadCommand.FACTORS || under == StaadCommand.CASE) {
      under = StaadCommand.CASE;
    } else if (under != StaadCommand.PASSED_OVER) {
      unread(record);
    }
  }

  private void unit(StaadRecord record) {
    if (under != StaadCommand.ENCLOSED) {
      units.read(record);
    } else if (units.wouldChange(record)) {
      notes.add(record.origin(), "The units of a user's table are taken to end with the table.");
    }
  }

  private void unread(StaadRecord record) {
    notes.add(
        record.origin(),
        "The command "
            + Words.quote(record.typed())
            + " is not read, nor are the lines of data under it.");
    under = StaadCommand.UNREAD;
  }

  private void start(StaadCommand command, StaadRecord record) {
    // A command of one line, such as PRINT, may stand among the lines of loads or parameters.
    if (command != StaadCommand.IDLE || record.peek().equals("END")) {
      under = command;
    }
    if (analysed
        && EnumSet.of(StaadCommand.SUPPORTS, StaadCommand.RELEASE, StaadCommand.PROPERTY)
            .contains(command)) {
      notes.add(
          record.origin(),
          "The model changes between analyses. The last sections and supports are taken, with every release.");
    }
    switch (command) {
      case REFUSED ->
          throw record
              .origin()
              .error(
                  Words.quote(record.typed())
                      + " is not read; give a frame with Y up and each joint at its own coordinates, as STAAD.Pro saves it");
      case START -> plane = record.skip(1).take("PLA");
      case UNREAD -> unread(record);
      case ANALYSIS -> analysed = true;
      // The seismic weights, too, may be made of reference loads.
      case PASSED_OVER -> loadCase = "";
      case CASE, COMBINATION -> startCase(record);
      case INACTIVE, DELETE, AXIAL_ONLY -> {
        if (record.skip(2).hasNext()
            && (command != StaadCommand.AXIAL_ONLY || !record.peek().equals("0"))) {
          data(record);
        }
      }
      default -> {}
    }
  }

  private void data(StaadRecord record) {
    switch (under) {
      case JOINTS -> joints.read(record, units.length(record), plane);
      case MEMBERS -> members.read(record);
      case PLATES -> plates.read(record);
      case THICKNESS -> thickness(record);
      case PROPERTY -> assigned.property(record);
      case RELEASE -> assigned.release(record);
      case OFFSET -> assigned.offset(record);
      case AXIAL_ONLY -> assigned.refuse(record, "takes axial force only");
      case CURVED -> assigned.refuse(record, "is curved");
      case INACTIVE -> {
        notes.add(
            record.origin(),
            "Inactive members are not designed, but an inactive column is still taken as a support.");
        assigned.refuse(record, "is inactive in an analysis");
      }
      case DELETE -> lists.readRest(record, members.numbers()).forEach(members.numbers()::remove);
      case CONSTANTS -> constant(record);
      case SUPPORTS -> support(record);
      case GROUPS -> {
        if (record.peek().startsWith("_")) {
          lists.addGroup(record);
        }
      }
      case MATERIALS -> grades.define(record);
      case DESIGN -> grades.design(record);
      case COMBINATION, FACTORS -> factors(record);
      case START, IDLE, ANALYSIS -> unread(record);
      default -> {}
    }
  }

  private void constant(StaadRecord record) {
    if (record.take("BET")) {
      assigned.beta(record);
    } else if (record.take("MAT")) {
      grades.assign(record);
    } else if (record.peek().startsWith("REF")) {
      notes.add(
          record.origin(),
          "A section that is turned by a reference point is not read: a column is taken as unturned.");
      assigned.refuse(
          record.skip(record.peek().startsWith("REFJ") ? 2 : 4), "is turned by a reference point");
    } else if (!record.peek().matches("[EG]|(?:POI|DEN|ALP|C?DAM).*")) {
      unread(record);
      under = StaadCommand.CONSTANTS;
    }
  }

  private void thickness(StaadRecord record) {
    List<Integer> listed = lists.read(record, plates.numbers());
    if (!record.take("TH")) {
      throw record.expected("THICKNESS");
    }
    double thickness = ModelLimits.size(record.number() * units.length(record), record.origin());
    listed.forEach(plate -> thicknesses.put(plate, thickness));
  }

  private void support(StaadRecord record) {
    List<Integer> listed = lists.read(record, joints.numbers());
    boolean pinned = record.take("PIN");
    if (!pinned && !record.take("FIX") && !record.take("ENF")) {
      if (!record.peek().matches("(?:INC|ELA|PLA|FOO).*")) {
        throw record.expected("FIXED, PINNED or another kind of support");
      }
      notes.add(
          record.origin(),
          "Inclined supports, footings and elastic mats are not taken as supports of beams.");
      return;
    }
    Set<String> freed = record.take("BUT") ? StaadMembers.freed(record) : Set.of();
    record.end();
    if (freed.contains("KFY")) {
      notes.add(record.origin(), "A vertical spring is taken as a support.");
    }
    boolean fixed = !pinned && Stream.of("MX", "MZ", "KMX", "KMZ").noneMatch(freed::contains);
    for (int joint : listed) {
      restraints.remove(joint);
      if (!freed.contains("FY")) {
        restraints.put(joint, new Restraint(joints.get(joint, record.origin()), fixed));
      }
    }
  }

  private void startCase(StaadRecord record) {
    boolean combination = under == StaadCommand.COMBINATION;
    record.skip(combination ? 2 : 1);
    if (combination && (record.take("SRSS") || record.take("ABS"))) {
      // Its factors stay unknown, as its forces have lost their signs.
      under = StaadCommand.PASSED_OVER;
    }
    loadCase = String.valueOf(record.whole());
    Matcher title = TITLE.matcher(record.typed());
    cases.addCase(loadCase, title.lookingAt() ? title.group(1).strip() : "", record.origin());
    if (combination) {
      cases.startCombination(loadCase, record.origin());
    }
  }

  /**
   * Pairs of a case and its factor. A primary case may be made of reference loads, R1 and so on.
   */
  private void factors(StaadRecord record) {
    if (loadCase.isEmpty() || record.text().startsWith("1893 LOAD")) {
      under = StaadCommand.CASE;
      return;
    }
    while (record.hasNext()) {
      boolean reference = record.peek().matches("R\\d++");
      String part = reference ? record.next() : String.valueOf(record.whole());
      double factor = record.number();
      if (!reference || Math.abs(factor) != 1 || under == StaadCommand.COMBINATION) {
        cases.addFactor(loadCase, part, factor, record.origin());
      }
    }
  }

  private Structure structure(Origin file) {
    if (members.all().isEmpty()) {
      throw file.error("there are no MEMBER INCIDENCES in it; give the model's .std");
    } else if (under != StaadCommand.FINISH) {
      notes.add(file, "The input stops before FINISH, so commands may be missing.");
    }
    List<Wall> walls = new ArrayList<>();
    for (StaadIncidences.Item plate : plates.all()) {
      List<Joint> corners =
          plate.joints().stream().map(joint -> joints.get(joint, plate.origin())).toList();
      if (Geometry.isUpright(corners)) {
        walls.add(
            new Wall(
                String.valueOf(plate.number()),
                corners,
                thicknesses.getOrDefault(plate.number(), 0.0)));
      }
    }
    return new Structure(
        members.all().stream().map(item -> assigned.member(item, joints, grades)).toList(),
        List.copyOf(walls),
        List.copyOf(restraints.values()),
        List.of(),
        List.of(),
        cases.all(),
        notes.all());
  }
}
