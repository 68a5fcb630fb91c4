#!/usr/bin/env bash
# Checks the Microphysics adapter against an installed Eos. It needs neither Microphysics nor AMReX.
set -euo pipefail

if [[ $# -ne 1 || ! -f $1/include/libeos.h ]]; then
    echo "usage: $0 PREFIX-OF-AN-INSTALLED-EOS" >&2
    exit 2
fi
prefix=$(realpath "$1")
folder=$(realpath "$(dirname "$0")")
tests=$folder/tests
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

compile=(c++ -std=c++17 -Wall -Wextra -Wshadow -Wpedantic -Werror -pthread -I"$folder")
host=("${compile[@]}" -Istand-in -I"$tests")

# Runs a command that must fail, and say these words.
refuses() {
    local words=$1
    shift
    if "$@" > log 2>&1 || ! grep -qF "$words" log; then
        echo "expected a refusal with '$words' from $*: $(cat log)" >&2
        exit 1
    fi
}

# Prints a variable as Make.package leaves it, so that what is built here is what a host builds.
package() {
    local variable=$1
    shift
    make --silent --no-print-directory -f "$folder/Make.package" --eval "show: ; @echo \$($variable)" show "$@"
}

mkdir -p linked/share/eos/microphysics
ln -s "$prefix/include" "$prefix/lib" linked
installed=(env -u EOS_PREFIX make --silent -f "$folder/Make.package" --eval 'nothing: ;' nothing)
"${installed[@]}" EOS_PATH=linked/share/eos/microphysics
refuses "Set EOS_PREFIX" "${installed[@]}" EOS_PATH=linked/share/eos
refuses "CPU only" package LIBRARIES EOS_PREFIX="$prefix" USE_GPU=TRUE

read -ra sources < <(package CEXE_sources EOS_PREFIX="$prefix")
read -ra libraries < <(package LIBRARIES EOS_PREFIX="$prefix")
include=-I$(package INCLUDE_LOCATIONS EOS_PREFIX="$prefix")
"${compile[@]}" "$include" -c "${sources[@]/#/$folder/}"
objects=("${sources[@]/%.cpp/.o}")

"${compile[@]}" "$include" "$tests/adapter.cpp" "${objects[@]}" "${libraries[@]}" -o adapter
./adapter

mkdir stand-in
for header in AMReX AMReX_{ParallelDescriptor,ParmParse,Print} eos_{data,type} extern_parameters network_properties; do
    echo '#include "stand_in.H"' > "stand-in/$header.H"
done
"${host[@]}" "$tests/host.cpp" "${objects[@]}" "${libraries[@]}" -o host
./host
# Later releases of Microphysics are C++20.
"${host[@]}" -std=c++20 -DRADIATION "$tests/host.cpp" "${objects[@]}" "${libraries[@]}" -o host-with-photons
./host-with-photons
refuses "CPU only" "${host[@]}" -E -DAMREX_USE_GPU "$tests/host.cpp"
refuses "needs the mass fractions" "${host[@]}" -E -DAUX_THERMO "$tests/host.cpp"

echo "The Microphysics adapter passed."
