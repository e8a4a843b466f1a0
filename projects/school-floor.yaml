# The first floor of a two-storey school: two classrooms on a corridor, a library, a stair and a
# balcony. Grid lines A to C run along the building and 1 to 5 across it.
project:
  title: Riverside School, Block A, first floor
  number: 2026-014
  client: District Education Office
  location: Pune
  seismic_zone: III
  drawing: S-102
  engineer: {name: Design Engineer, registration: SE/0000}
  checker: {name: Checking Engineer, registration: SE/0001}
  proof_checker: {name: Proof Checker, registration: SE/0002}
  firm:
    name: Example Consulting Engineers
    address: 1 Sample Road, Pune
    logo: logo.png
  revisions:
    - {mark: A, date: 2026-11-30, description: Issued for checking, by: Design Engineer}
    - {mark: B, date: 2026-12-21, description: Balcony added; issued for approval, by: Design Engineer}
  basis:
    - heading: The building
      text: >
        A two-storey school with a concrete frame and brick infill. The slabs are cast with the beams.
    - heading: Scope
      text: >
        These calculations cover the beams of the first floor. The slabs, columns and foundations,
        and the analysis of the frame for earthquake, are in calculations of their own.

defaults:
  concrete: M25
  steel: Fe500D
  exposure: moderate

beams:
  - id: LA
    title: Outer wall of the classrooms, grid A
    span: [4, 4, 4, 4]
    ductile: true
    section: {width: 230, depth: 450}
    supports:
      # &side names this column, so that *side can repeat it.
      - {name: A1, column: &side {along: 400, across: 450, above: 3.4, below: 3.4}}
      - {name: A2, column: *side}
      - {name: A3, column: *side}
      - {name: A4, column: *side}
      - {name: A5, column: *side}
    loads:
      - wall: {thickness: 230, height: 2.95, material: brick, plaster: 30, openings: 25}
      - slab: {thickness: 140, panel: 7, finishes: 1.2, imposed: classroom}

  - id: LB
    title: Wall between the classrooms and the corridor, grid B
    span: [4, 4, 4, 4]
    ductile: true
    section: {width: 230, depth: 600}
    supports:
      - {name: B1, column: *side}
      - {name: B2, column: *side}
      - {name: B3, column: *side}
      - {name: B4, column: *side}
      - {name: B5, column: *side}
    loads:
      - wall: {thickness: 230, height: 2.8, material: brick, plaster: 30, openings: 15}
      - {name: Classroom, slab: {thickness: 140, panel: 7, finishes: 1.2, imposed: classroom}}
      - {name: Corridor, slab: {thickness: 140, width: 1.2, finishes: 1.2, imposed: 4}}

  - id: LC
    title: Edge of the corridor, grid C, on the tips of the frames
    span: [4, 4, 4, 4]
    section: {width: 230, depth: 400}
    supports:
      - {name: C1, beam: 300}
      - {name: C2, beam: 300}
      - {name: C3, beam: 300}
      - {name: C4, beam: 300}
      - {name: C5, beam: 300}
    method: {analysis: coefficients}
    loads:
      - {name: Parapet, wall: {thickness: 115, height: 1.1, material: brick, plaster: 30}}
      - slab: {thickness: 140, width: 1.2, finishes: 1.2, imposed: 4}

  - id: F1
    title: Gable frames, grids 1 and 5
    span: [7, 2.5]
    ductile: true
    section: {width: 300, depth: 600, flange: {thickness: 140, spacing: 4 m, shape: L}}
    supports: &frame
      - {name: A, column: &main {along: 450, across: 400, above: 3.4, below: 3.4}}
      - {name: B, column: *main}
      - free
    loads:
      - {span: 1, wall: {thickness: 230, height: 2.8, material: brick, plaster: 30}}
      - {span: 1, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - {span: 2, name: Parapet, wall: {thickness: 115, height: 1.1, material: brick, plaster: 30}}
      - {span: 2, reaction: LC, support: 1, at: 2.35}

  - id: F2
    title: Frames within a classroom, grids 2 and 4
    span: [7, 2.5]
    ductile: true
    section: {width: 300, depth: 600, flange: {thickness: 140, spacing: 4 m, shape: T}}
    supports: *frame
    loads:
      - &left {span: 1, name: Left bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - &right {span: 1, name: Right bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - {span: 2, reaction: LC, support: 2, at: 2.35}

  - id: F3
    title: Frame under the cross wall, grid 3
    span: [7, 2.5]
    ductile: true
    section: {width: 300, depth: 600, flange: {thickness: 140, spacing: 4 m, shape: T}}
    supports: *frame
    loads:
      - {span: 1, wall: {thickness: 230, height: 2.8, material: brick, plaster: 30}}
      - *left
      - *right
      - {span: 2, reaction: LC, support: 3, at: 2.35}

  - id: F7
    title: End frame, with forces from the analysis of the building
    ductile: true
    section: {width: 300, depth: 550}
    actions:
      - {name: 1.5 (DL + EQ), moment: -186, shear: 142}
      - {name: 0.9 DL - 1.5 EQ, moment: 74, shear: 58}

  - id: R1
    title: Library rib, two alike
    clear_span: 7.7
    section: {width: 250, depth: 550, flange: {thickness: 120, spacing: 2.5 m, shape: T}}
    supports: [{beam: 350}, {beam: 350}]
    method: {deflection: calculated}
    loads:
      - slab: {thickness: 120, width: 2.5, finishes: 1.2, imposed: 4}

  - id: G1
    title: Library girders, each carrying two ribs
    span: 7.5
    ductile: true
    section: {width: 350, depth: 750}
    supports: [{name: L1, column: *main}, {name: L2, column: *main}]
    loads:
      - wall: {thickness: 230, height: 2.7, material: brick, plaster: 30, openings: 25}
      - {reaction: R1, support: 1, at: 2.5}
      - {reaction: R1, support: 2, at: 5}

  - id: G2
    title: Under the library's partition, with the moments redistributed
    span: [5, 5]
    section: {width: 230, depth: 500}
    supports: [{wall: 300}, {wall: 300}, {wall: 300}]
    method: {redistribution: 15, shear_at: d-from-face}
    loads:
      - wall: {thickness: 230, height: 2.85, material: brick}
      - slab: {thickness: 120, width: 1.25, finishes: 1.2, imposed: 4}

  - id: S1
    title: Staff room, sized by the program
    span: [3.6, 4.8, 3.6]
    supports: [{wall: 300}, {wall: 300}, {wall: 300}, {wall: 300}]
    loads:
      - slab: {thickness: 125, width: 3, finishes: 1.2, imposed: 2.5}
      - {span: 2, reaction: S2, support: 1, at: 2.4}

  - id: S2
    title: Under the partition of the staff room
    span: 4.8
    section: {width: 230, depth: 400}
    supports: [{name: S1, beam: 230}, {wall: 300}]
    loads:
      - slab: {thickness: 125, width: 1.5, finishes: 1.2, imposed: 2.5}
      - {name: Partition, wall: {thickness: 115, height: 3, material: brick}, from: 0, to: 3.6}

  - id: ST1
    title: Landing of the stair
    clear_span: 3.2
    section: {width: 230, depth: 400}
    supports: &walls [{wall: 300}, {wall: 300}]
    loads:
      - stair: {waist: 170, riser: 150, tread: 300, width: 2.2, finishes: 1, imposed: 4}

  - id: ST2
    title: Under the raking wall of the stair
    clear_span: 4.2
    section: {width: 230, depth: 400}
    supports: *walls
    loads:
      - {name: Raking wall, dead: [2, 14]}

  - id: T1
    title: Toilet block, sunken slab
    clear_span: 4
    concrete: M30
    exposure: severe
    section: {width: 250, depth: 500}
    method: {crack_width: true}
    supports: *walls
    loads:
      - slab: {thickness: 125, width: 1.8, finishes: 5, imposed: 2}
      - wall: {thickness: 115, height: 2.9, material: brick}

  - id: C1
    title: Balcony bracket
    clear_span: 1.8
    supports: cantilever
    ductile: true
    support_width: 450
    section: {width: 230, depth: 400}
    loads:
      - slab: {thickness: 120, width: 3, finishes: 1, imposed: 4}

  - id: C2
    title: Porch, with an overhang at each end
    span: [1.5, 5, 1.5]
    supports: [free, {wall: 300}, {wall: 300}, free]
    section: {width: 230, depth: [300, 450, 300]}
    loads:
      - slab: {thickness: 120, width: 2.5, finishes: 2, imposed: 1.5}

  - id: E1
    title: Edge beam that carries the sunshade
    span: 4
    ductile: true
    section: {width: 300, depth: 500}
    supports: [{column: *side}, {column: *side}]
    loads:
      - wall: {thickness: 230, height: 1.2, material: brick, plaster: 30}
      - {name: Sunshade, dead: 4.2}
      - {name: Sunshade, imposed: 0.9}
      - {name: Sunshade, torque: {dead: 3.2, imposed: 0.7}}

  - id: L1
    title: Lintel over the entrance
    clear_span: 2.4
    support_width: 300
    section: {width: 230, depth: 250}
    loads:
      - wall: {thickness: 230, height: 1.2, material: brick}

  - id: X1
    title: Existing beam to the old block, checked as built
    clear_span: [4.5, 4.5]
    concrete: M20
    steel: Fe415
    exposure: mild
    supports: [{wall: 300}, {wall: 300}, {wall: 300}]
    section: {width: 230, depth: 450}
    bars:
      bottom: 3-16
      top: 2-16
      extra: [{top: 2-16, support: 2, left: 1.4, right: 1.4}]
      stirrups: {ends: 2L-8@150, length: 1.5, middle: 2L-8@200}
    loads:
      - slab: {thickness: 120, width: 2.4, finishes: 1, imposed: 4}
