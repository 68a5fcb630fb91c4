# yaml-language-server: $schema=../eos.schema.json
description: Ideal electrons and ions, with no interactions
terms:
  ideal-electrons: {}
  ideal-ions: {}
  mixing-entropy: {}
phase: { rule: liquid }
