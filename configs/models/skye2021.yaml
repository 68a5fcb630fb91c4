# yaml-language-server: $schema=../eos.schema.json
description: The physics of MESA's Skye (Jermyn et al. 2021)
extends: pc2010
terms:
  ideal-electrons: { positrons: true }
  ocp-liquid: { fit: dewitt-slattery, max-gamma: 200 }
  ocp-liquid-quantum: { fit: by2019, max-gamma: 200 }
  ocp-crystal: { min-gamma: 170 }
  ocp-anharmonic: { min-gamma: 170 }
  polarization-crystal: { hot-electrons: true }
  radiation: {}
phase: { rule: free-energy }
