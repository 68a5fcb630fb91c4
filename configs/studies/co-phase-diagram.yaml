# yaml-language-server: $schema=../eos.schema.json
description: The phase diagram of carbon and oxygen under both crystal mixing rules
command: phase-diagram
models:
  - { name: Ogata et al., extends: pc2010, terms: { crystal-mixing: { fit: ogata1993 } } }
  - { name: Potekhin & Chabrier, extends: pc2010 }
species: [c12, o16]
rho: 3e6
format: text
plots: co-phase-diagram.png
