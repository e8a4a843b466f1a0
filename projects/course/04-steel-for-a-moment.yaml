project: {title: 'Reinforced-concrete beams, example 4'}
beams:
  - id: E4
    title: The steel for a given moment
    notes: >-
      Design runs example 2 backwards. Compare the moment with the limiting moment first, then solve
      the quadratic for the steel and take its smaller root.
    concrete: M20
    steel: Fe415
    section: {width: 300, depth: 550, effective_depth: 500}
    actions: {moment: 150 kNm}
    ask: [Ast_req]
