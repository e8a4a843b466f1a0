project: {title: 'Reinforced-concrete beams, example 11'}
beams:
  - id: E11
    title: A simply supported beam, from its loads
    notes: >-
      The first whole design: span, loads, moment, steel, shear, anchorage and deflection. The usual
      slips are to forget the beam's own weight and to use the clear span.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_cover: 50}
    clear_span: 5 m
    support_width: 300
    loads: [{dead: 15}, {imposed: 12}]
    ask: [Ast_req, sv_prov, Ld, span_depth, span_depth_max]
