project: {title: 'Reinforced-concrete beams, example 5'}
beams:
  - id: E5
    title: A small moment, and the minimum steel
    notes: >-
      Strength asks for less than the code allows. The minimum is there so that the steel can take
      over the tension when the concrete first cracks.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    actions: {moment: 25 kNm}
    ask: [Ast_req, Ast_min, Ast_prov]
