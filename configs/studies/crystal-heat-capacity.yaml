# yaml-language-server: $schema=../eos.schema.json
description: Figure 2 of Potekhin & Chabrier (2010), harmonic and anharmonic heat capacities of a carbon crystal
models:
  - pc2010
  - pc2000
  - bc2022
  - { name: semiclassical, extends: pc2010, terms: { ocp-anharmonic: { fit: semiclassical } } }
set: [phase.rule=solid]
composition: c12
gamma: [175, 1000]
eta: 0.3:50:300
columns: [Gamma, Tp_over_T, ocp-crystal.cv, ocp-anharmonic.cv]
plots:
  - file: crystal-heat-capacity.png
    title: Heat capacity of a carbon lattice
    y: ocp-anharmonic.cv
    y-range: [1e-4, 10]
    hide-flags: true
    curves:
      - { label: "harmonic: Baiko et al.", model: pc2010, y: ocp-crystal.cv }
      - { label: "harmonic: Chabrier", model: pc2000, y: ocp-crystal.cv }
      - { label: "anharmonic: Eq. (8)", model: pc2010 }
      - { label: "anharmonic: Eq. (7)", model: semiclassical }
      - { label: "anharmonic: classical", model: pc2000 }
      - { label: "anharmonic: Baiko & Chugunov", model: bc2022 }
