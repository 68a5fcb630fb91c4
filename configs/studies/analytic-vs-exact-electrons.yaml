# yaml-language-server: $schema=../eos.schema.json
description: The error of the paper's analytic electrons
vary: ideal-electrons.method=exact,analytic
composition: c12
rho: 1e1:1e9:320
temperature: 1e6:1e9:240
columns: [rho, T, P, S, cv, chi_T]
plots:
  - file: analytic-vs-exact-electrons.png
    title: Analytic against exact electrons in carbon
    y: cv
    y-range: [1e-7, 1e-2]
