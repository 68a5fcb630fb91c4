# yaml-language-server: $schema=../eos.schema.json
description: The first solid of every mixture of carbon, oxygen and neon-22, under both crystal mixing rules
command: phase-diagram
models:
  - { name: stellar2026 (ogata1993 mixing), extends: stellar2026 }
  - { name: stellar2026 with pc2013 mixing, extends: stellar2026, terms: { crystal-mixing: { fit: pc2013 } } }
species: [c12, o16, ne22]
rho: 1e7
plots: { file: neon-triangle.png, y: [T, density_contrast] }
