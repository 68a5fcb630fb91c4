# yaml-language-server: $schema=../eos.schema.json
description: Where crystals float among the mixtures of real white dwarfs, under both crystal mixing rules
command: phase-diagram
models:
  - { name: stellar2026 (ogata1993 mixing), extends: stellar2026 }
  - { name: stellar2026 with pc2013 mixing, extends: stellar2026, terms: { crystal-mixing: { fit: pc2013 } } }
species: [c12, o16, ne22]
rho: 1e7
y: 0:0.05:21:linear
plots: { file: neon-strip.png, y: density_contrast }
