# yaml-language-server: $schema=../eos.schema.json
description: Our own choice for stars, with pairs, radiation, relativistic exchange and Ogata's crystal mixing
extends: bc2022
terms:
  ideal-electrons: { positrons: true }
  exchange-relativistic: {}
  radiation: {}
  # The bound keeps light traces from making false crystals, and leaves the main species alone.
  ocp-crystal: { min-gamma: 100 }
  ocp-anharmonic: { min-gamma: 100 }
  # Under pc2013, equal C/O hardly separates. It serves beyond the charge ratios that Ogata et al. fitted.
  crystal-mixing: { fit: ogata1993, max-ratio: 4 }
  polarization-crystal: { hot-electrons: true }
phase: { rule: free-energy }
