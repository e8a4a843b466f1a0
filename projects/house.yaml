# A two-storey house from its plan. The beams' spans, supports and slab loads are found from it.
project: {title: "House on Plot 14", number: 2026-031, engineer: Design Engineer, checker: Checking Engineer, revision: A, date: 2026-12-21, seismic_zone: II}
defaults: {concrete: M25, steel: Fe500D, exposure: moderate, section: {width: 230, depth: 450}}
floors:
  - id: First
    grid: {x: {1: 0, 2: 4.2, 3: 8.1}, y: {A: 0, B: 4.5, C: 8.1}}
    columns: [{x: 300, y: 380, above: 3, below: 3}]
    beams:
      - {id: BA, from: 1/A, to: 3/A, loads: [&outer {wall: {thickness: 230, height: 2.55, material: brick, plaster: 25, openings: 15}}]}
      - {id: BB, from: 1/B, to: 3/B, loads: [&inner {wall: {thickness: 115, height: 2.55, material: brick, plaster: 25}}]}
      - {id: BC, from: 1/C, to: 3/C, loads: [*outer]}
      - {id: B1, from: 1/A, to: 1/C, loads: [*outer]}
      - {id: B2, from: 2/A, to: 2/C, loads: [*inner]}
      - id: B3
        from: 3/A
        to: 3/C
        loads: [*outer, {span: 2, stair: &stair {waist: 150, riser: 165, tread: 260, width: 1.35, finishes: 1, imposed: dwelling stair}}]
      - {id: S1, title: Beside the bathroom, from: 1+1.8/B, to: 1+1.8/C, section: {depth: 350}, loads: [*inner]}
      - {id: S2, title: At the head of the stair, from: 2+1.2/B, to: 2+1.2/C, section: {depth: 350}, loads: [{stair: *stair}]}
    slabs:
      - {from: 1/A, to: 3/C, thickness: 125, finishes: 1.5, imposed: dwelling}
      - {name: sunken, from: 1/B, to: 1+1.8/C, thickness: 125, finishes: 5, imposed: dwelling}
      - {from: 2+1.2/B, to: 3/C, opening: true}
      - {name: balcony, from: 1/A-1.2, to: 2/A, thickness: 125, finishes: 1.5, imposed: dwelling balcony}
  - id: Roof
    like: First
    without: [S1, S2]
    columns: [{x: 300, y: 380, below: 3}]
    beams:
      - {id: BA, loads: [&parapet {wall: {thickness: 115, height: 1, material: brick, plaster: 25}}]}
      - {id: BB, loads: []}
      - {id: BC, loads: [*parapet]}
      - {id: B1, loads: [*parapet]}
      - {id: B2, loads: []}
      - {id: B3, loads: [*parapet]}
    slabs:
      - {from: 1/A, to: 3/C, thickness: 125, finishes: 2, imposed: roof with access}
      - {name: canopy, from: 1/A-1.2, to: 2/A, thickness: 125, finishes: 1, imposed: roof without access}
