# yaml-language-server: $schema=../eos.schema.json
description: The old and the new quantum factor Q(η) in the screening of a carbon crystal
models:
  - { name: new Q, extends: pc2010 }
  - { name: old Q, extends: pc2010, terms: { polarization-crystal: { q: pc2000 } } }
composition: c12
rho: 1e6
eta: 3:500:200
columns: [T, Tp_over_T, P, S, cv, chi_T]
plots:
  - file: old-vs-new-q.png
    title: Heat capacity of a carbon crystal
    y-range: [1e-7, 10]
    curves:
      - { label: lattice, y: ocp-crystal.cv }
      - { label: "screening, old Q", model: old Q, y: polarization-crystal.cv }
      - { label: "screening, new Q", model: new Q, y: polarization-crystal.cv }
      - { label: electrons, y: ideal-electrons.cv }
