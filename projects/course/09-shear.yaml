project: {title: 'Reinforced-concrete beams, example 9'}
beams:
  - id: E9
    title: Stirrups for a given shear
    notes: >-
      The concrete's shear strength depends on the tension steel, and the stirrups carry the rest. The
      spacing provided is the least of three: for strength, for the minimum shear steel, and the
      greatest allowed.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    actions: {moment: 150 kNm, shear: 180 kN}
    bars: {bottom: 4-20, top: 2-12, stirrups: 2L-8}
    ask: [sv_prov]
