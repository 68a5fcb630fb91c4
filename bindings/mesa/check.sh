#!/usr/bin/env bash
# Checks the installed MESA adapter without MESA, whose modules and makefiles have stand-ins in tests/.
set -euo pipefail

if [[ $# -ne 1 || ! -f $1/share/eos/mesa/libeos.mk ]]; then
    echo "usage: $0 PREFIX-OF-THE-INSTALLED-BINDINGS" >&2
    exit 2
fi
EOS_PREFIX=$(realpath "$1")
TESTS=$(realpath "$(dirname "$0")/tests")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The standard and the traps are MESA's. Its interfaces have arguments that the adapter has no use for.
flags=(-std=f2008 -cpp -fopenmp -fPIC -g -fcheck=bounds "-ffpe-trap=invalid,zero,overflow" -finit-real=snan
    -Wall -Wextra -Werror -Wno-unused-dummy-argument -Wno-compare-reals)
export EOS_PREFIX TESTS FLAGS=${flags[*]}
# The smallest stack that docs/hosting.md allows.
export OMP_STACKSIZE=256K OMP_WAIT_POLICY=passive

mkdir host shared static
gfortran "${flags[@]}" -Jhost -c "$TESTS/stand_ins.f90" -o host/eos.o
gfortran -shared host/eos.o -o shared/libeos.so
ar rcs static/libeos.a host/eos.o

# MESA's order of the sources must be dropped if it lacks ours, and only then.
mkdir build
echo "src/run.f90" > build/depend
make --silent -f "$TESTS/new.mk"
[[ ! -e build/depend ]] || { echo "a stale build/depend was kept" >&2; exit 1; }
echo "$EOS_PREFIX/share/eos/mesa/libeos_mesa.f90" > build/depend
make --silent -f "$TESTS/new.mk"
[[ -e build/depend ]] || { echo "a sound build/depend was removed" >&2; exit 1; }

cp "$TESTS"/*.yaml .

prints() {
    build/bin/star "$1" > printed || { tail -n 3 printed >&2; exit 1; }
    while read -r count pattern; do
        if [[ $(grep -c "^Eos: $pattern" printed) -ne $count ]]; then
            echo "expected $count of '$pattern' in: $(cat printed)" >&2
            exit 1
        fi
    done < <(grep -v '^#' "$TESTS/$2")
}
prints "$TESTS/../../../tests/reference/skye-hook.csv" messages.txt
prints flags flags.txt
prints notices notices.txt

ends_the_run() {
    local status=0
    build/bin/star "$1" > printed 2> /dev/null || status=$?
    if [[ $status -ne 1 ]] || ! grep -q "^Eos: error: .*$2" printed; then
        echo "$1: status $status: $(cat printed)" >&2
        exit 1
    fi
}
ends_the_run unknown-model "skye2012"
ends_the_run unknown-setting "radiatoin"
ends_the_run no-electrons "has no chi_e"
ends_the_run other-radiation "changes radiation"
ends_the_run bad-region "positive width"
ends_the_run no-radiation "turn radiation off"
ends_the_run fixed-gamma "freeze at a fixed Gamma"
ends_the_run plain-rho "log_rho is a logarithm"
ends_the_run plain-T "log_T is a logarithm"
ends_the_run plain-width "at most 5 decades"
ends_the_run unknown-flag "no flag named"
ends_the_run bad-handle "needs a handle"
ends_the_run not-attached "has not been called"

make --silent -f "$TESTS/old.mk"
./star | grep -x 'Eos: using skye2021; nuclei up to X = 1.000000E-004 count as traces' > /dev/null

# MESA's modules are named eos_* and the like, so each of ours must have the prefix.
foreign=$(find . -maxdepth 1 -name '*.mod' ! -name 'libeos_mesa*')
[[ -z $foreign ]] || { echo "the adapter has the modules $foreign" >&2; exit 1; }
