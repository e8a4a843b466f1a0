project: {title: 'Reinforced-concrete beams, example 7'}
beams:
  - id: E7
    title: A T-section with the neutral axis in the flange
    notes: >-
      Try the neutral axis in the flange first. If it lies there, the section acts as a rectangle as
      wide as the flange. These are the bars that were too many in example 3.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 600, effective_depth: 520, flange: {width: 1200, thickness: 100}}
    bars: {bottom: 4-25}
    ask: [MR]
