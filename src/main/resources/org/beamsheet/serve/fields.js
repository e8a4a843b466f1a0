// Which keys of a beam the form shows, and what it calls them.

/** The key is a dotted path. `blank` says what an empty field means; a `list` takes several values. */
const field = (key, label, unit = "", more = {}) => ({ key, label, unit, ...more });

const ends = (left, right) => [`Left ${left}, right ${right}`, { left, right }];
const SUPPORTS = [
  ["simple", "simple"], ["cantilever", "cantilever"], ["fixed", "fixed"],
  ends("fixed", "simple"), ends("simple", "fixed"), ends("simple", "free"), ends("free", "simple"),
  ends("fixed", "free"), ends("free", "fixed"), ends("free", "free"),
];

export const SPAN_KINDS = { span: "Centres", clear_span: "Clear", effective_span: "Effective" };

export const NAMING = [field("id", "Mark"), field("title", "Title", "", { wide: true })];

export const spans = (kind) => [
  field(kind, "Spans", "m", { list: true, hint: "For several, type 4, 5, 4" }),
  field("support_width", "Support width", "mm", { list: true }),
  field("supports", "Supports", "", { options: SUPPORTS, blank: "simple" }),
];

export const SECTION = [
  field("section.width", "Width", "mm", { blank: "designed" }),
  field("section.depth", "Depth", "mm", { blank: "designed" }),
  field("section.effective_depth", "Eff. depth", "mm", { rival: "section.effective_cover" }),
  field("section.effective_cover", "Eff. cover", "mm", { rival: "section.effective_depth" }),
  field("section.flange.thickness", "Flange depth", "mm"),
  field("section.flange.width", "Flange width", "mm"),
  field("section.flange.spacing", "Rib spacing", "mm", { rare: true }),
  field("section.flange.shape", "Flange shape", "", { rare: true }),
];

export const MATERIALS = [
  field("concrete", "Concrete"),
  field("steel", "Steel"),
  field("exposure", "Exposure", "", { blank: "mild" }),
  field("cover", "Cover", "mm"),
  field("stirrup_steel", "Stirrup steel", "", { rare: true }),
  field("fire_rating", "Fire rating", "h", { rare: true }),
  field("ductile", "IS 13920", "", { rare: true }),
  field("self_weight", "Self-weight", "", { rare: true }),
];

export const BARS = [
  field("bars.bottom", "Bottom, as 3-20", "", { list: true, blank: "designed" }),
  field("bars.top", "Top, as 2-12", "", { list: true, blank: "designed" }),
  field("bars.stirrups", "Stirrups, as 2L-8@200", "", { blank: "designed", wide: true }),
];

export const ACTIONS = [
  field("name", "Case", "", { rare: true }),
  field("moment", "Moment", "kNm"),
  field("shear", "Shear", "kN"),
  field("torsion", "Torsion", "kNm"),
  field("axial", "Axial force", "kN"),
  field("service_moment", "Service moment", "kNm", { rare: true }),
];

/** What each choice under "Add a load" starts as. */
export const NEW_LOADS = {
  "Dead, uniform": { dead: "10" },
  "Imposed, uniform": { imposed: "10" },
  "Factored, uniform": { factored: "15" },
  "Dead, at a point": { dead: "20", at: "1" },
  "Imposed, at a point": { imposed: "20", at: "1" },
  Wall: { wall: { thickness: "230", height: "3", material: "brick" } },
  Slab: { slab: { thickness: "125", width: "2", finishes: "1", imposed: "3" } },
  Stair: { stair: { waist: "150", riser: "150", tread: "300", width: "1.5", finishes: "1", imposed: "3" } },
  "Reaction of a beam": { reaction: "B1", support: "1", at: "1" },
  Couple: { couple: { dead: "10" }, at: "1" },
  Torque: { torque: { dead: "2" } },
};

export const NEW_BEAM = { span: "4", section: { width: "230", depth: "450" }, loads: [{ imposed: "10" }] };
export const NEW_MATERIALS = { concrete: "M25", steel: "Fe500" };

const WALL = [
  field("wall.thickness", "Thickness", "mm"),
  field("wall.height", "Height", "m"),
  field("wall.material", "Material"),
  field("wall.unit_weight", "Unit weight", "kN/m³", { rare: true }),
  field("wall.plaster", "Plaster", "mm", { rare: true }),
  field("wall.openings", "Openings", "%", { rare: true }),
];

const SLAB = [
  field("slab.thickness", "Thickness", "mm"),
  field("slab.width", "Strip width", "m"),
  field("slab.panel", "Panel side", "m", { rare: true }),
  field("slab.finishes", "Finishes", "kN/m²"),
  field("slab.imposed", "Imposed", "kN/m²", { free: true }),
];

const STAIR = [
  field("stair.waist", "Waist", "mm"),
  field("stair.riser", "Riser", "mm"),
  field("stair.tread", "Tread", "mm"),
  field("stair.width", "Length carried", "m"),
  field("stair.finishes", "Finishes", "kN/m²"),
  field("stair.imposed", "Imposed", "kN/m²", { free: true }),
];

const REACTION = [field("reaction", "Beam", "", { needed: true }), field("support", "Its support", "", { needed: true })];

const moments = (key, unit) => [
  field(`${key}.dead`, "Dead", unit),
  field(`${key}.imposed`, "Imposed", unit),
  field(`${key}.factored`, "Factored", unit, { rare: true }),
];

const AT = field("at", "At", "m", { needed: true });
const PART = [field("from", "From", "m", { rare: true }), field("to", "To", "m", { rare: true })];
const PLACING = [field("span", "On span", "", { blank: "all", list: true }), field("name", "Name", "", { rare: true })];

/** The title and the fields of one entry under `loads`. */
export function describeLoad(has) {
  if (has("wall")) return { title: "Wall", fields: [...WALL, ...PART, ...PLACING] };
  if (has("slab")) return { title: "Slab", fields: [...SLAB, ...PART, ...PLACING] };
  if (has("stair")) return { title: "Stair", fields: [...STAIR, ...PART, ...PLACING] };
  if (has("reaction")) return { title: "Reaction of a beam", fields: [...REACTION, AT, ...PLACING] };
  if (has("couple")) return { title: "Couple, clockwise", fields: [...moments("couple", "kNm"), AT, ...PLACING] };
  if (has("torque") && has("at")) return { title: "Torque at a point", fields: [...moments("torque", "kNm"), AT, ...PLACING] };
  if (has("torque")) return { title: "Torque", fields: [...moments("torque", "kNm/m"), ...PART, ...PLACING] };
  const kind = ["dead", "imposed", "factored"].find(has) ?? "dead";
  const name = kind[0].toUpperCase() + kind.slice(1);
  // These keys say what kind of load it is, so an emptied field keeps its key.
  const size = field(kind, name, has("at") ? "kN" : "kN/m", { list: true, needed: true });
  if (has("at")) return { title: `${name} point load`, fields: [size, AT, ...PLACING] };
  return { title: `${name} load`, fields: [size, field("from", "From", "m"), field("to", "To", "m"), ...PLACING] };
}
