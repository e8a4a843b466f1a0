project: {title: Hall}
defaults: {concrete: M20, steel: Fe415, section: {width: 250, depth: 500}}
beams:
  - {id: B1, clear_span: 5, loads: [{imposed: 20}]}
  - {id: B2, actions: {moment: 100, shear: 60}}
