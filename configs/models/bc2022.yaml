# yaml-language-server: $schema=../eos.schema.json
description: pc2010 with the quantum-liquid and anharmonic fits of Baiko & Chugunov (2022)
extends: pc2010
terms:
  ocp-liquid-quantum: { fit: bc2022 }
  ocp-anharmonic: { fit: bc2022 }
phase: { min-r-ion: 0 }
