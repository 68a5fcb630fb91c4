# yaml-language-server: $schema=../eos.schema.json
description: The phase diagram of carbon and oxygen under both crystal mixing rules, against simulations
command: phase-diagram
models: [stellar2026, pc2010]
species: [c12, o16]
rho: 1e7
format: text
plots:
  file: co-phase-diagram.png
  marks:
    # Their fits to Monte Carlo simulations, with the coefficients in MESA's star/private/phase_separation.f90.
    label: Blouin & Daligault (2021)
    points:
      - { x_liquid: 0.1, x_solid: 0.08820, Gamma: 194.02 }
      - { x_liquid: 0.2, x_solid: 0.20715, Gamma: 206.65 }
      - { x_liquid: 0.3, x_solid: 0.34370, Gamma: 214.14 }
      - { x_liquid: 0.4, x_solid: 0.48438, Gamma: 216.14 }
      - { x_liquid: 0.5, x_solid: 0.61690, Gamma: 213.34 }
      - { x_liquid: 0.6, x_solid: 0.73165, Gamma: 207.07 }
      - { x_liquid: 0.7, x_solid: 0.82323, Gamma: 199.01 }
      - { x_liquid: 0.8, x_solid: 0.89198, Gamma: 190.78 }
      - { x_liquid: 0.9, x_solid: 0.94546, Gamma: 183.62 }
