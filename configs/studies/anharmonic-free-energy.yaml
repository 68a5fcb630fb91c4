# yaml-language-server: $schema=../eos.schema.json
description: Figure 1 of Potekhin & Chabrier (2010), the anharmonic free energy of a carbon crystal
vary: ocp-anharmonic.fit=pc2010,semiclassical,classical,bc2022
set: [phase.rule=solid]
composition: c12
gamma: [175, 1000]
eta: 0.3:50:200
columns: [Gamma, Tp_over_T, ocp-anharmonic.f]
plots:
  - file: anharmonic-free-energy.png
    title: Anharmonic free energy of a carbon crystal
    y: ocp-anharmonic.f
    y-range: [5e-3, 10]
    hide-flags: true
    curves:
      - { label: "Potekhin & Chabrier, Eq. (8)", model: fit=pc2010 }
      - { label: "Wigner expansion, Eq. (7)", model: fit=semiclassical }
      - { label: Farouki & Hamaguchi, model: fit=classical }
      - { label: Baiko & Chugunov, model: fit=bc2022 }
