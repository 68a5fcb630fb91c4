# yaml-language-server: $schema=../eos.schema.json
description: What each rule adds to linear mixing in a plasma of carbon and oxygen
models:
  - { name: linear, extends: pc2010, terms: { liquid-mixing: off, crystal-mixing: off } }
  - pc2010
  - { name: older, extends: pc2010, terms: { liquid-mixing: { background: rigid }, crystal-mixing: { fit: ogata1993 } } }
composition: { c12: 0.5, o16: 0.5 }
rho: 1e6
gamma: 0.1:1000:300
columns: [T, Gamma, F, U, P, cv]
plots:
  - file: mixing-rules.png
    title: Departure from linear mixing in C/O
    curves:
      - { label: "liquid: polarizable", model: pc2010, y: liquid-mixing.f }
      - { label: "liquid: rigid", model: older, y: liquid-mixing.f }
      - { label: "crystal: Potekhin & Chabrier", model: pc2010, y: crystal-mixing.f }
      - { label: "crystal: Ogata et al.", model: older, y: crystal-mixing.f }
