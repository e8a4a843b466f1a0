project: {title: 'Reinforced-concrete beams, example 8'}
beams:
  - id: E8
    title: A T-section with the neutral axis in the web
    notes: >-
      A first trial in the flange would put the neutral axis below the flange. Split the compression
      into the web and the outstands, whose equivalent depth itself depends on the neutral axis.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 600, effective_depth: 520, flange: {width: 800, thickness: 100}}
    bars: {bottom: [4-25, 2-20]}
    ask: [MR]
