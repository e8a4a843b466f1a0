project: {title: 'Reinforced-concrete beams, example 12'}
beams:
  - id: E12
    title: The safe load on a given beam
    notes: >-
      Work back from the moment of resistance to a factored load, take off the factor, and only then
      take off the beam's own weight. Check that shear does not give less.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_cover: 50}
    effective_span: 6 m
    support_width: 300
    bars: {bottom: 4-20, top: 2-12, stirrups: 2L-8@200}
    ask: [imposed_safe]
