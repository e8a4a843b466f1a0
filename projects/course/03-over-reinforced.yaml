project: {title: 'Reinforced-concrete beams, example 3'}
beams:
  - id: E3
    title: Too much steel
    notes: >-
      Equilibrium puts the neutral axis below its limit, so the concrete would crush with little
      warning. The cure is a deeper section or compression steel; more tension steel makes it worse.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    bars: {bottom: 4-25}
    ask: [xu, MR]
