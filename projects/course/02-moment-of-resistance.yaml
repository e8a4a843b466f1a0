project: {title: 'Reinforced-concrete beams, example 2'}
beams:
  - id: E2
    title: The moment of resistance of an under-reinforced section
    notes: >-
      The two forces make a couple with the lever arm d − 0.42 xu. There is about twice the steel of
      example 1 but less than twice the moment, because the lever arm has shortened.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    bars: {bottom: 4-20}
    ask: [Cu, MR]
