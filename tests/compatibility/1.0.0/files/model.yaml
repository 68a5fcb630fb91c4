description: pc2010 with photons and the old quantum factor
extends: pc2010
terms:
  radiation: on
  polarization-crystal: { q: pc2000 }
phase: { rule: gamma, gamma: 180 }
