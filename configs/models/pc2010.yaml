# yaml-language-server: $schema=../eos.schema.json
description: Potekhin & Chabrier (2010), with exact electrons
terms:
  ideal-electrons: {}
  ideal-ions: {}
  mixing-entropy: {}
  exchange-iit: {}
  ocp-liquid: {}
  ocp-liquid-quantum: {}
  liquid-mixing: {}
  polarization-liquid: {}
  ocp-crystal: {}
  ocp-anharmonic: {}
  crystal-mixing: {}
  polarization-crystal: {}
phase: { rule: gamma, gamma: 175, min-r-ion: 140 }
