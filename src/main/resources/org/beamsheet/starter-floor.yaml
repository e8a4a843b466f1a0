# yaml-language-server: $schema=beamsheet.schema.json
#
# A Beamsheet project. What you give is checked, and what you leave out is designed.
#   beamsheet check THIS-FILE     prints a line for each beam
#   beamsheet report THIS-FILE    writes the calculation sheets to the folder "out"
# Indent with spaces. A number may carry its unit: 5 m, 230 mm, 12 kN/m, 16 ft 5 in.

project:                    # printed on every page
  title: New project
  number: "001"
  engineer: {name: Design Engineer}
  revision: A

defaults:                   # for every beam that does not say otherwise
  concrete: M25
  steel: Fe500
  exposure: moderate        # mild, moderate, severe, very severe or extreme
  section: {width: 230, depth: 450}

floors:                     # from the lowest
  - id: First               # its beams are First/BA and so on
    grid:                   # each line's distance from the first, in m
      x: {1: 0, 2: 4.5, 3: 8}
      y: {A: 0, B: 4}
    columns:                # mm along x and y, and the storeys in m; at every crossing unless 'at' lists points
      - {x: 380, y: 300, above: 3, below: 3}
    # walls: [{from: 3/A, to: 3/B, thickness: 230}]     # walls that bear
    beams:                  # a point is X/Y, and 1+2.2 is 2.2 m beyond line 1
      - id: BA
        from: 1/A
        to: 3/A
        loads:              # besides the slabs, the beams that it carries and its own weight
          - wall: {thickness: 230, height: 2.55, material: brick}
      - {id: BB, from: 1/B, to: 3/B}
      - {id: B1, from: 1/A, to: 1/B}
      - {id: B2, from: 2/A, to: 2/B}
      - {id: B3, from: 3/A, to: 3/B}
      - {id: SB, from: 1+2.2/A, to: 1+2.2/B, section: {depth: 350}}   # rests on BA and BB
    slabs:                  # the beams cut them into panels; a later one overrides an earlier
      - {from: 1/A, to: 3/B, thickness: 125, finishes: 1.5, imposed: dwelling}
      # - {from: 1/A, to: 1+2.2/B, opening: true}

  # - id: Roof
  #   like: First           # the same floor, with what follows changed
  #   columns: [{x: 380, y: 300, below: 3}]
  #   beams: [{id: BA, loads: [{wall: {thickness: 115, height: 1, material: brick}}]}]
  #   slabs: [{from: 1/A, to: 3/B, thickness: 125, finishes: 2, imposed: roof with access}]
