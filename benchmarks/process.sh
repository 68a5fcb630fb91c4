#!/usr/bin/env bash
# Times whole runs of a published eos, and their peak memory. Needs hyperfine, GNU time and 6 GB of scratch space.
set -euo pipefail
eos=$(realpath "${1:?usage: process.sh PUBLISHED_EOS}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

dotnet new console -o empty >/dev/null
echo 'return 0;' >empty/Program.cs
dotnet publish empty -c Release -o empty/out >/dev/null

plasma="--composition c12=0.5,o16=0.5 --number-fractions"
six="--columns P,U,S,cv,chi_T,chi_rho"
grid() { echo "--rho 1e2:1e9:$1 --temperature 316227.766:1e9:1000 $plasma"; }
hyperfine -N --warmup 2 --runs 10 -n empty empty/out/empty -n point "$eos point --rho 1e6 --temperature 1e7 $plasma" | grep -E '^Bench|Time'
hyperfine -N --runs 3 -n table "$eos table $(grid 1000) $six --threads 1 -o t.h5" \
    -n 'table, all columns' "$eos table $(grid 1000) --threads 1 -o t.h5" | grep -E '^Bench|Time'

for rows in 1000 10000; do
    "$eos" table $(grid $rows) --columns rho,T -o points.csv 2>/dev/null
    for format in csv h5; do
        command time -f "${rows}000 grid $format: %e s, %M kB" "$eos" table $(grid $rows) -o t.$format 2>&1 | tail -1
        rm t.$format
        command time -f "${rows}000 file $format: %e s, %M kB" "$eos" table --input points.csv $plasma -o t.$format 2>&1 | tail -1
        rm t.$format
    done
done
