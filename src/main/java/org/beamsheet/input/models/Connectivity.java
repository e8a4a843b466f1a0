package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.input.value.Words;

/**
 * The tables that place things by the names of joints, whose coordinates may be in a later table.
 */
final class Connectivity {
  /** A member, with its length in the table if it has one, or else 0. */
  private record Link(
      String storey, String label, String start, String end, double length, Origin origin) {}

  private record Panel(List<String> corners, Origin origin) {}

  private record Held(String joint, boolean fixed, Origin origin) {}

  private final ModelDraft draft;
  private final Facts<Joint> joints = new Facts<>("the joint", Geometry::meet);
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Panel> panels = new LinkedHashMap<>();
  private final List<Held> held = new ArrayList<>();

  Connectivity(ModelDraft draft) {
    this.draft = draft;
  }

  void joint(ModelRow row) {
    if (!row.has("GlobalX")
        && !(row.text("CoordSys").matches("(?i)|GLOBAL")
            && row.text("CoordType").matches("(?i)|Cartesian"))) {
      throw row.origin()
          .error(
              "this joint is not in global Cartesian coordinates; export the columns GlobalX, GlobalY and GlobalZ");
    }
    String name = row.name("UniqueName|Joint");
    joints.put(
        name,
        ModelLimits.joint(
            name,
            row.length("GlobalX|XorR|X"),
            row.length("GlobalY|Y"),
            row.length("GlobalZ|Z"),
            row.origin()),
        row.origin());
    ModelLimits.count(joints.all().size(), ModelLimits.JOINTS, "joints", row.origin());
  }

  void member(ModelRow row) {
    Link link =
        new Link(
            row.storey(),
            row.name("BeamBay|ColumnBay|BraceBay|Label|Frame"),
            row.name("UniquePtI|JointI"),
            row.name("UniquePtJ|JointJ"),
            row.has("Length") ? row.length("Length") : 0,
            row.origin());
    links.add(link);
    ModelLimits.count(links.size(), ModelLimits.MEMBERS, "members", row.origin());
    if (row.says("IsCurved")) {
      draft.refuse(ModelDraft.id(link.storey(), link.label()), "is curved");
    }
  }

  /** A panel of more than four corners goes on in the next row. */
  void panel(String id, ModelRow row) {
    Panel panel = panels.computeIfAbsent(id, same -> new Panel(new ArrayList<>(), row.origin()));
    for (int corner = 1; corner <= 4; corner++) {
      String name = row.text("UniquePt" + corner + "|Joint" + corner);
      if (!name.isEmpty() && panel.origin().file().equals(row.origin().file())) {
        panel.corners().add(name);
      }
    }
    ModelLimits.count(panels.size(), ModelLimits.JOINTS, "panels", row.origin());
  }

  void restraint(ModelRow row) {
    if (row.says("UZ|U3")) {
      held.add(
          new Held(
              row.name("UniqueName|Joint"), row.says("RX|R1") && row.says("RY|R2"), row.origin()));
      ModelLimits.count(held.size(), ModelLimits.JOINTS, "restraints", row.origin());
    }
  }

  /** Once every file is read. */
  void place() {
    for (Link link : links) {
      Joint start = joint(link.start(), link.origin());
      Joint end = joint(link.end(), link.origin());
      double excess = link.length() == 0 ? 0 : link.length() - Geometry.distance(start, end);
      // Lengths may be printed to the nearest 10 mm.
      if (excess < -10) {
        throw link.origin()
            .error(
                "the member's joints lie further apart than its length; export the joints and the members from one state of the model");
      } else if (excess > 10) {
        draft.refuse(
            ModelDraft.id(link.storey(), link.label()),
            "is longer than the straight line between its joints");
      }
      draft.addMember(
          new ModelDraft.Placed(link.storey(), link.label(), start, end), link.origin());
    }
    panels.forEach(
        (id, panel) ->
            draft.addPanel(
                id,
                panel.corners().stream().map(name -> joint(name, panel.origin())).toList(),
                panel.origin()));
    held.forEach(each -> draft.addRestraint(joint(each.joint(), each.origin()), each.fixed()));
  }

  private Joint joint(String name, Origin origin) {
    return joints
        .get(name)
        .orElseThrow(
            () ->
                origin.error(
                    "joint "
                        + Words.quote(name)
                        + " has no coordinates; export the whole of 'Point Object Connectivity' from ETABS, or of 'Joint Coordinates' from SAP2000"));
  }
}
