project: {title: 'Reinforced-concrete beams, example 6'}
beams:
  - id: E6
    title: A doubly reinforced section
    notes: >-
      The moment is above the limit. Treat the section as a balanced one plus a couple of steel
      alone, and find the stress in the compression bars from their strain.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500, compression_cover: 50}
    actions: {moment: 280 kNm}
    ask: [Asc_req, Ast_req]
