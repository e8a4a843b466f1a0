project: {title: 'Reinforced-concrete beams, example 13'}
beams:
  - id: E13
    title: A cantilever
    notes: >-
      The tension is now at the top. The effective length runs half an effective depth into the
      support, and the basic ratio of span to depth falls from 20 to 7.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_cover: 50}
    supports: cantilever
    clear_span: 2 m
    support_width: 600
    loads: [{dead: 15}, {imposed: 10}]
    ask: [Mu, Ast_req, span_depth, span_depth_max]
