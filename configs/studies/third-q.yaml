# yaml-language-server: $schema=../eos.schema.json
description: A third quantum factor Q(η), written as a formula, against the paper's two
models:
  - { name: new Q, extends: pc2010 }
  - { name: old Q, extends: pc2010, terms: { polarization-crystal: { q: pc2000 } } }
  - name: quartic Q
    extends: pc2010
    terms:
      polarization-crystal: { q: { formula: "(1 + (0.205 * eta)^4)^(1/4)" } }
composition: c12
rho: 1e6
eta: 3:500:200
columns: [T, Tp_over_T, S, cv]
plots:
  - file: third-q.png
    title: Heat capacity of a carbon crystal
    y-range: [1e-7, 10]
    curves:
      - { label: lattice, y: ocp-crystal.cv }
      - { label: "screening, old Q", model: old Q, y: polarization-crystal.cv }
      - { label: "screening, new Q", model: new Q, y: polarization-crystal.cv }
      - { label: "screening, Q⁴ = 1 + (qη)⁴", model: quartic Q, y: polarization-crystal.cv }
