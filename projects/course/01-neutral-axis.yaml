project: {title: 'Reinforced-concrete beams, example 1'}
beams:
  - id: E1
    title: The depth of the neutral axis
    notes: >-
      Start from equilibrium. The steel pulls with 0.87 fy Ast and the concrete pushes with 0.36 fck
      b xu, so the neutral axis lies where the two are equal. Ask what happens to it when a bar is
      added.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    bars: {bottom: 3-16}
    ask: [xu]
