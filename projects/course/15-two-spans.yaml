project: {title: 'Reinforced-concrete beams, example 15'}
beams:
  - id: E15
    title: Two continuous spans
    notes: >-
      Load both spans for the greatest hogging moment, but only one for the greatest sagging moment.
      The section over the middle support needs the most steel.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_cover: 50}
    effective_span: [6, 6]
    support_width: 300
    loads: [{dead: 15}, {imposed: 12}]
    ask: [span1.Ast_req, support2.Ast_req]
