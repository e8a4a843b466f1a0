# Between them, these beams have the keys and result names of the JSON that hand.yaml lacks.
project: {title: Names, number: "1", client: Client, location: Site, revision: A, date: 2026-01-01,
  engineer: {name: Engineer, registration: E1}, checker: {name: Checker, registration: C1}}
defaults: {concrete: M25, steel: Fe500}
beams:
  - {id: torsion, title: Edge beam, notes: Deep enough for side bars, section: {width: 350, depth: 800},
    actions: {moment: 40, shear: 110, torsion: 70}}
  - {id: tee, span: 7, section: {width: 300, depth: 600, flange: {thickness: 120, spacing: 3 m}}, loads: [{imposed: 30}],
    method: {deflection: calculated, crack_width: true}}
  - {id: slips, section: {width: 250, depth: 500, effective_cover: 50}, actions: {moment: 120}, bars: {bottom: 2-12},
    hand: {Mu_lim: 16.8, Mu2: 9.6}}
