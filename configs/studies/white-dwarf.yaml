# yaml-language-server: $schema=../eos.schema.json
description: Each term's share of the heat capacity in a synthetic white dwarf, and where the star is solid
input: ../stars/white-dwarf.mod
plots:
  - { file: white-dwarf.png, kind: shares, x: mass, y: cv }
