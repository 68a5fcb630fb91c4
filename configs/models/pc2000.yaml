# yaml-language-server: $schema=../eos.schema.json
description: Potekhin & Chabrier (2000), rebuilt from what their 2010 paper says it changed
extends: pc2010
terms:
  ocp-liquid-quantum: off
  liquid-mixing: off
  ocp-crystal: { phonons: chabrier1993 }
  ocp-anharmonic: { fit: classical }
  crystal-mixing: off
  polarization-crystal: { q: pc2000 }
