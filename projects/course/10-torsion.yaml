project: {title: 'Reinforced-concrete beams, example 10'}
beams:
  - id: E10
    title: Bending with shear and torsion
    notes: >-
      The code turns the torsion into an extra moment and an extra shear. The stirrups must be
      closed, and the side faces need bars.
    concrete: M20
    steel: Fe415
    section: {width: 350, depth: 700, effective_cover: 50}
    actions: {moment: 150 kNm, shear: 100 kN, torsion: 35 kNm}
    ask: [Me1, Ast_req, sv_prov]
