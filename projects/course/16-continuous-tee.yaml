project: {title: 'Reinforced-concrete beams, example 16'}
beams:
  - id: E16
    title: A continuous T-beam
    notes: >-
      The flange helps only where it is in compression, so the beam is a T in the spans and a
      rectangle over the supports. The dead load here includes the beam's own weight.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_cover: 50, flange: {thickness: 120, spacing: 3000}}
    effective_span: [6, 6, 6]
    support_width: 300
    self_weight: false
    loads: [{dead: 18}, {imposed: 12}]
    ask: [span1.bf, span1.Ast_req, support2.Ast_req]
