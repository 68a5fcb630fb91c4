#!/usr/bin/env bash
# Prints "<language> <ns per point>" for C, Fortran and Python: the best of 9 runs after 2 s of warm-up.
# The case is pc2010 on one thread, c12 and o16 equal in number, P U S cv chi_T chi_rho, on a
# 1000 x 1000 grid even in log rho (1e2 to 1e9) and log T (10^5.5 to 1e9), with T varying fastest.
# Usage: run.sh [PREFIX]. Without the prefix of an installation, it builds one.
set -euo pipefail

here=$(realpath "$(dirname "$0")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix=$(realpath "${1:-$work/prefix}")
if [[ $# -eq 0 ]]; then
    cmake -S "$here/../../bindings" -B "$work/build" -DCMAKE_Fortran_COMPILER=gfortran >&2
    cmake --build "$work/build" >&2
    cmake --install "$work/build" --prefix "$prefix" > /dev/null
fi

link=(-I"$prefix/include" -L"$prefix/lib" "-Wl,-rpath,$prefix/lib")
cc -O2 "$here/speed.c" "${link[@]}" -leos -lm -o "$work/c"
gfortran -O2 "$here/speed.f90" "${link[@]}" -leos_fortran -leos -o "$work/fortran"
"$work/c"
"$work/fortran"
PYTHONPATH=$prefix/lib/eos/python "${PYTHON:-/usr/bin/python3}" -B "$here/speed.py"
