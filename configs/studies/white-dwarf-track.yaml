# yaml-language-server: $schema=../eos.schema.json
description: A synthetic white dwarf over a map of the adiabatic gradient
composition: { c12: 0.5, o16: 0.5 }
rho: 1e2:1e10:320
temperature: 1e5:1e9:240
plots:
  - { file: white-dwarf-track.png, y: grad_ad, track: ../stars/white-dwarf.mod }
