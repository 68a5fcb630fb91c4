#!/usr/bin/env bash
# Builds the wheel, installs it in a new environment, and uses it there with no .NET in sight.
# PYTHON names an interpreter with the packages that .ci/run lists; the default is the system's.
set -euo pipefail

if [[ $# -ne 1 || ! -d $1 ]]; then
    echo "usage: $0 FOLDER-OF-THE-TEST-PLUGIN-PARTS" >&2
    exit 2
fi
plugin=$(realpath "$1")
root=$(realpath "$(dirname "$0")/../..")
tests=$root/bindings/tests
python=$(command -v "${PYTHON:-/usr/bin/python3}")
work=$(mktemp -d)
trap 'rm -rf "$work" "$root"/bindings/python/{build,*.egg-info}' EXIT
cd "$work"

most_megabytes=60

step() { echo "== $1 (${SECONDS} s)"; }
fail() { echo "FAIL: $*" >&2; exit 1; }
quietly() { "$@" > log 2>&1 || { cat log >&2; fail "$*"; }; }
bare() { env -i PATH="$work/venv/bin" PYTHONDONTWRITEBYTECODE=1 MPLCONFIGDIR="$work" "$@"; }

step "build and install the wheel"
quietly "$python" -m pip wheel --no-index --no-deps --no-build-isolation "$root/bindings/python"
wheel=$(echo eos_dense_plasma-*-py3-none-linux_*.whl)
megabytes=$(($(stat -c %s "$wheel") / 1000000))
((megabytes < most_megabytes)) || fail "$wheel has $megabytes MB"
"$python" -m venv --system-site-packages --without-pip venv
quietly venv/bin/python -m pip install --no-index --no-deps "$wheel"

step "the package and the command"
quietly bare python -m pytest -p no:cacheprovider "$tests"/test_{wheel,notebook,notebook_tour,cooling}.py
quietly bare python -W error "$tests/test_inputs.py"
bare eos table --rho 1e6 --temperature 1e6:1e8:9 --composition c12 --plot cv.png > log 2>&1 || { cat log; fail plot; }
[[ $(head -c 4 cv.png | tail -c 3) == PNG ]] || fail "cv.png is no picture"
bare eos terms --plugins "$plugin" | grep shaped > /dev/null || fail "the command lacks the outside plugin"
bare EOS_PLUGIN_PATH="$plugin" python -c 'import eos; eos.Model("pc2010", "shaped=on").bind("c12").select("shaped.f")'

step "C, CMake and Fortran"
read -r -a cflags < <(bare python -m eos --cflags)
read -r -a libs < <(bare python -m eos --libs)
read -r -a modules < <(bare python -m eos --fortran-sources)
prefix=$(bare python -m eos --prefix)
cc "${cflags[@]}" "$root/examples/c/adiabat.c" "${libs[@]}" -lm -o adiabat
quietly bare ./adiabat
gfortran "${modules[@]}" "$tests/fork.f90" "${libs[@]}" -o fork
quietly bare ./fork
mkdir project
cat > project/CMakeLists.txt << END
cmake_minimum_required(VERSION 3.20)
project(Adiabat C)
find_package(Eos REQUIRED)
add_executable(adiabat "$root/examples/c/adiabat.c")
target_link_libraries(adiabat Eos::eos m)
END
quietly cmake -S project -B project/build -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build project/build
quietly bare project/build/adiabat

step "the adapters"
"$root/bindings/mesa/check.sh" "$prefix"
"$root/bindings/microphysics/check.sh" "$prefix"

step "the manual"
mkdir manual shell
ln -s "$(command -v sh)" shell/sh
(cd manual && env -i PATH="$work/venv/bin:$work/shell" "$python" "$tests/run_docs.py" "$root/docs/python.md")

step "passed"
