# yaml-language-server: $schema=../eos.schema.json
description: Which piece of physics sets the heat capacity at the centre of a crystallised white dwarf
sensitivity: true
composition: { c12: 0.5, o16: 0.5 }
rho: 1e7
temperature: 3e6
columns: [cv]
plots: sensitivity.png
