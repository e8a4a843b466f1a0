project: {title: 'Reinforced-concrete beams, example 14'}
beams:
  - id: E14
    title: Strong enough, but too slender
    notes: >-
      The beam carries its load, but its ratio of span to depth is too great. Strength and stiffness
      are separate limit states, and a long, lightly loaded span is governed by the second.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 350, effective_cover: 45}
    effective_span: 8 m
    support_width: 300
    loads: [{dead: 1.5}, {imposed: 1.5}]
    bars: {bottom: 4-16, top: 2-10}
    ask: [span_depth, span_depth_max]
