# The floor that the page limits of the standard style were set for: no columns, and no linked beams.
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
  support_width: 300

beams:
  - id: LA
    title: Outer wall of the classrooms, grid A
    span: [4, 4, 4, 4]
    section: {width: 230, depth: 450}
    loads:
      - wall: {thickness: 230, height: 2.9, material: brick}
      - slab: {thickness: 140, panel: 7, finishes: 1.2, imposed: classroom}

  - id: LB
    title: Wall between the classrooms and the corridor, grid B
    span: [4, 4, 4, 4]
    section: {width: 230, depth: 500}
    loads:
      - wall: {thickness: 230, height: 2.85, material: brick}
      - {name: Classroom, slab: {thickness: 140, panel: 7, finishes: 1.2, imposed: classroom}}
      - {name: Corridor, slab: {thickness: 140, width: 1.2, finishes: 1.2, imposed: 4}}

  - id: LC
    title: Edge of the corridor, grid C, by the coefficients
    span: [4, 4, 4, 4]
    section: {width: 230, depth: 400}
    method: {analysis: coefficients}
    loads:
      - {name: Parapet, wall: {thickness: 115, height: 1.1, material: brick}}
      - slab: {thickness: 140, width: 1.2, finishes: 1.2, imposed: 4}

  - id: F1
    title: Gable frame, grid 1
    span: [7, 2.8]
    support_width: 450
    supports: fixed
    ductile: true
    section: {width: 300, depth: 550, flange: {thickness: 140, spacing: 4 m, shape: L}}
    loads:
      - {span: 1, wall: {thickness: 230, height: 2.8, material: brick}}
      - slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: 4}

  - id: F2
    title: Frame within a classroom, grids 2 and 4
    span: [7, 2.4]
    support_width: 450
    supports: {left: fixed, right: free}
    ductile: true
    section: {width: 300, depth: 600, flange: {thickness: 140, spacing: 4 m, shape: T}}
    loads:
      - {span: 1, name: Left bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - {span: 1, name: Right bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - {span: 2, name: Beam LC, dead: 45 kN, at: 2.25 m}
      - {span: 2, name: Beam LC, imposed: 22 kN, at: 2.25 m}

  - id: F3
    title: Frame under a cross wall, grid 3
    span: 7
    support_width: 450
    supports: fixed
    ductile: true
    section: {width: 300, depth: 600, flange: {thickness: 140, spacing: 4 m, shape: T}}
    loads:
      - wall: {thickness: 230, height: 2.75, material: brick}
      - {name: Left bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}
      - {name: Right bay, slab: {thickness: 140, panel: 4, finishes: 1.2, imposed: classroom}}

  - id: F7
    title: End frame, with forces from the analysis of the building
    ductile: true
    section: {width: 300, depth: 550}
    actions:
      - {name: 1.5 (DL + EQ), moment: -186, shear: 142}
      - {name: 0.9 DL - 1.5 EQ, moment: 74, shear: 58}

  - id: R1
    title: Library rib
    clear_span: 7.7
    section: {width: 250, depth: 550, flange: {thickness: 120, spacing: 2.5 m, shape: T}}
    method: {deflection: calculated}
    loads:
      - slab: {thickness: 120, width: 2.5, finishes: 1.2, imposed: 4}

  - id: G1
    title: Library girder, carrying two ribs
    span: 7.5
    support_width: 450
    section: {width: 350, depth: 800}
    loads:
      - {name: Rib, dead: 120 kN, at: 2.5 m}
      - {name: Rib, imposed: 80 kN, at: 2.5 m}
      - {name: Rib, dead: 120 kN, at: 5 m}
      - {name: Rib, imposed: 80 kN, at: 5 m}

  - id: G2
    title: Library edge, with the moments redistributed
    span: [5, 5]
    section: {width: 230, depth: 500}
    method: {redistribution: 15, shear_at: d-from-face}
    loads:
      - wall: {thickness: 230, height: 2.85, material: brick}
      - slab: {thickness: 120, width: 1.25, finishes: 1.2, imposed: 4}

  - id: S1
    title: Staff room, sized by the program
    span: [3.6, 4.8, 3.6]
    loads:
      - slab: {thickness: 125, width: 3, finishes: 1.2, imposed: 2.5}

  - id: S2
    title: Under the partition of the staff room
    span: 4.8
    section: {width: 230, depth: 400}
    loads:
      - slab: {thickness: 125, width: 1.5, finishes: 1.2, imposed: 2.5}
      - {name: Partition, dead: 7, from: 0, to: 3.6}

  - id: ST1
    title: Landing of the stair
    clear_span: 3.2
    section: {width: 230, depth: 400}
    loads:
      - {name: Flights, dead: 17}
      - {name: Flights, imposed: 9}

  - id: ST2
    title: Under the raking wall of the stair
    clear_span: 4.2
    section: {width: 230, depth: 400}
    loads:
      - {name: Raking wall, dead: [2, 14]}

  - id: T1
    title: Toilet block, sunken slab
    clear_span: 4
    concrete: M30
    exposure: severe
    section: {width: 250, depth: 500}
    method: {crack_width: true}
    loads:
      - slab: {thickness: 125, width: 1.8, finishes: 5, imposed: 2}
      - wall: {thickness: 115, height: 2.9, material: brick}

  - id: C1
    title: Balcony bracket
    clear_span: 1.8
    supports: cantilever
    section: {width: 230, depth: 400}
    loads:
      - slab: {thickness: 120, width: 3, finishes: 1, imposed: 4}

  - id: C2
    title: Porch, with an overhang at each end
    span: [1.5, 5, 1.5]
    supports: {left: free, right: free}
    section: {width: 230, depth: 450}
    loads:
      - slab: {thickness: 120, width: 2.5, finishes: 2, imposed: 1.5}

  - id: E1
    title: Edge beam that carries the sunshade
    section: {width: 300, depth: 500}
    actions: {moment: 62, shear: 70, torsion: 18}

  - id: L1
    title: Lintel over the entrance
    clear_span: 2.4
    section: {width: 230, depth: 250}
    loads:
      - wall: {thickness: 230, height: 1.2, material: brick}

  - id: X1
    title: Existing beam to the old block, checked as built
    clear_span: 4.5
    concrete: M20
    steel: Fe415
    exposure: mild
    section: {width: 230, depth: 450}
    bars: {bottom: 2-20+1-16, top: 2-12, stirrups: 2L-8@175}
    loads:
      - slab: {thickness: 120, width: 2.4, finishes: 1, imposed: 4}
