"""Reads a DXF file with ezdxf and prints what it holds, a line an entity, split by tabs."""
import math
import sys

from ezdxf import recover


def length(entity):
    if entity.dxftype() == "LINE":
        return entity.dxf.start.distance(entity.dxf.end)
    sweep = (entity.dxf.end_angle - entity.dxf.start_angle) % 360
    return math.radians(sweep) * entity.dxf.radius


def extent(polyline):
    points = []
    for part in polyline.virtual_entities():
        points += [part.dxf.start, part.dxf.end] if part.dxftype() == "LINE" else part.flattening(0.01)
    return [round(max(p[i] for p in points) - min(p[i] for p in points)) for i in (0, 1)]


sys.stdout.reconfigure(encoding="utf-8")
document, auditor = recover.readfile(sys.argv[1], errors="strict")
print("AUDIT", len(auditor.errors), len(auditor.fixes), document.header["$INSUNITS"], sep="\t")
for entity in document.modelspace():
    kind = entity.dxftype()
    if kind == "POLYLINE":
        facts = extent(entity) + [round(sum(map(length, entity.virtual_entities())))]
    elif kind == "LINE":
        facts = [round(length(entity))]
    elif kind == "CIRCLE":
        facts = [round(2 * entity.dxf.radius)]
    elif kind == "DIMENSION":
        shown = [part.dxf.text for part in entity.virtual_entities() if part.dxftype() == "TEXT"]
        facts = [round(entity.get_measurement()), entity.dxf.text, *shown]
    else:
        facts = [entity.dxf.text]
    print(kind, document.layers.get(entity.dxf.layer).dxf.name, *facts, sep="\t")
