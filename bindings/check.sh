#!/usr/bin/env bash
# Builds and installs the bindings in a temporary folder, and checks them against the eos command.
# PYTHON names an interpreter with numpy and astropy; the default is the system's.
set -euo pipefail

if [[ $# -ne 1 || ! -x $1 ]]; then
    echo "usage: $0 PATH-OF-THE-EOS-COMMAND" >&2
    exit 2
fi
command=$(realpath "$1")
root=$(realpath "$(dirname "$0")/..")
tests=$root/bindings/tests
python=$(command -v "${PYTHON:-/usr/bin/python3}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

export EOS_PREFIX=$work/prefix PYTHONDONTWRITEBYTECODE=1
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
# A rank's four threads share one core, where spinning would starve the one at work.
export OMP_WAIT_POLICY=passive
unset EOS_LIBRARY PYTHONPATH
lib=$EOS_PREFIX/lib
link=(-I"$EOS_PREFIX/include" -L"$lib" "-Wl,-rpath,$lib")
fortran=(-O2 -Wall -Werror "-ffpe-trap=invalid,zero,overflow")

step() { echo "== $1 (${SECONDS} s)"; }
quietly() { "$@" > log 2>&1 || { cat log >&2; return 1; }; }

step "build and install"
quietly cmake -S "$root/bindings" -B build -DCMAKE_C_FLAGS=-Werror -DCMAKE_Fortran_COMPILER=gfortran
quietly cmake --build build
quietly cmake --install build --prefix installed
# An installation must work without its build folder, and after a move.
rm -rf build
mv installed "$EOS_PREFIX"
# A bare copy of the package finds the library by EOS_LIBRARY alone.
mkdir site
cp -r "$root/bindings/python/eos" site
cc -O2 -Wall -Wextra -Werror -fopenmp "$tests/test.c" "${link[@]}" -leos -lm -o test-c
gfortran "${fortran[@]}" -fopenmp "$tests/test.f90" "${link[@]}" -leos_fortran -leos -o test-fortran

step "numbers and errors: 4 threads, traps on, alone and under mpirun"
"$python" "$tests/against_cli.py" prepare "$command"
alone_and_in_ranks() {
    local name=$1
    shift
    quietly "$@" "$name.alone"
    # shellcheck disable=SC2016
    quietly mpirun -n 2 sh -c '"$@" "$0.rank$OMPI_COMM_WORLD_RANK"' "$name" "$@"
    "$python" "$tests/against_cli.py" compare "$name".{alone,rank0,rank1}
}
alone_and_in_ranks c ./test-c
alone_and_in_ranks fortran ./test-fortran
alone_and_in_ranks python env PYTHONPATH="$work/site" EOS_LIBRARY="$lib/libeos.so" "$python" "$tests/test.py"

step "tables"
cc -O2 -Wall -Wextra -Werror "$tests/tables.c" "${link[@]}" -leos -o tables
./tables

step "the host program is unharmed"
for name in fork process stack; do
    cc -O2 -Wall -Wextra -Werror -pthread "$tests/$name.c" "${link[@]}" -leos -lm -o "$name"
done
./fork
./process
./stack
gfortran "${fortran[@]}" "$tests/fork.f90" "${link[@]}" -leos_fortran -leos -o fork-fortran
./fork-fortran
PYTHONPATH=$lib/eos/python quietly "$python" "$tests/test_process.py"
PYTHONPATH=$lib/eos/python quietly "$python" -W error "$tests/test_inputs.py"

step "names beside another code's"
mkdir names
(
    cd names
    c++ -Wall -Wextra -Werror "$tests/names.cpp" "${link[@]}" -leos -o ours-first
    c++ -Wall -Wextra -Werror -DEOS_H "$root/examples/c/adiabat.c" "${link[@]}" -leos -o theirs-first
    gfortran "${fortran[@]}" "$tests/names.f90" "${link[@]}" -leos_fortran -leos -o own-module
    ./own-module
)
foreign=$(nm --dynamic --defined-only "$lib/libeos.so" | awk '$3 !~ /^eos_/')
[[ -z $foreign ]] || { echo "libeos.so exports $foreign" >&2; exit 1; }

step "examples"
cc -O2 -Wall -Wextra -Werror "$root/examples/c/adiabat.c" "${link[@]}" -leos -lm -o adiabat
quietly ./adiabat
mpifort "${fortran[@]}" "$root/examples/fortran/heating.f90" "${link[@]}" -leos_fortran -leos -o heating
mpirun -n 2 ./heating > heating.txt
"$python" "$tests/against_cli.py" ranks "$command" heating.txt
PYTHONPATH=$lib/eos/python "$python" "$root/examples/python/white_dwarf.py" | "$python" "$tests/masses.py"

step "manuals"
for page in c fortran hosting; do
    mkdir "manual-$page"
    (cd "manual-$page" && PATH=$(dirname "$python"):$PATH "$python" "$tests/run_docs.py" "$root/docs/$page.md")
done

step "the MESA adapter"; "$root/bindings/mesa/check.sh" "$EOS_PREFIX"
step "the Microphysics adapter"; "$root/bindings/microphysics/check.sh" "$EOS_PREFIX"

step "a broken installation gives an error, not a crash"
rm "$lib/eos/Eos.Native.runtimeconfig.json"
status=0
./adiabat 2> log || status=$?
[[ $status -eq 5 ]] && grep -q "cannot start .NET" log || { echo "status $status: $(cat log)" >&2; exit 1; }

step "passed"
