#!/usr/bin/env bash
# Runs what was built against each release, and what each release wrote, on this checkout's build: see README.md.
set -euo pipefail

here=$(realpath "$(dirname "$0")")
root=$(realpath "$here/../..")
python=${PYTHON:-/usr/bin/python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

export PYTHONDONTWRITEBYTECODE=1
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
unset EOS_PLUGIN_PATH

step() { echo "== [${SECONDS} s] $*"; }
fail() { echo "FAIL: $*" >&2; exit 1; }
quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }
build() { quietly dotnet build "$1" -nodeReuse:false -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false; }

# Builds the release's libraries from its commit, and the plugin and the .NET program against them.
build_release() {
    local commit
    commit=$(< "$fixtures/commit")
    git -C "$root" cat-file -e "$commit^{commit}" 2> /dev/null ||
        fail "this clone lacks the commit $commit of release $version; if it is shallow, run: git fetch --unshallow"
    mkdir -p "$release/compatibility"
    git -C "$root" archive "$commit" | tar -x -C "$release"
    cp -r "$fixtures/plugin" "$fixtures/program" "$release/compatibility"
    build "$release/compatibility/program"
}

# Lays out the build of the given tree as the one under test: the command, libeos, and the libraries in $lib/eos.
install_build() {
    local tree=$1
    eos=$tree/artifacts/bin/Eos.Host/debug/eos
    lib=$work/$version/lib
    [[ -x $eos && -d $tree/artifacts/bin/Eos.Native/debug ]] || fail "run 'dotnet build' first"
    # eos/fast compiles the C half alone, since the managed half is built already.
    quietly cmake -G "Unix Makefiles" -S "$tree/bindings" -B "$lib" -DCMAKE_Fortran_COMPILER=NOTFOUND
    quietly cmake --build "$lib" --target eos/fast
    cp -r "$tree/artifacts/bin/Eos.Native/debug" "$lib/eos"
}

# Runs a command, and compares what it prints with expected/NAME.txt. When recording, the first use writes that file.
expect() {
    local expected=$fixtures/expected/$1.txt
    shift
    "$@" > "$work/printed" 2> "$work/log" || { cat "$work/log" >&2; fail "$*"; }
    if $recording && [[ ! -e $expected ]]; then
        grep -v '^#' "$work/printed" > "$expected"
    fi
    "$python" "$here/same_numbers.py" "$expected" "$work/printed" || fail "$*"
}

check_dotnet() {
    local built=$release/artifacts/bin/Program/debug app=$work/$version/app
    cp -r "$lib/eos" "$app"
    cp "$built"/Program.{dll,runtimeconfig.json} "$app"
    expect dotnet dotnet "$app/Program.dll" "$plugin"

    # The release's standard plugins and models stand in for those that users copied from them.
    rm -r "$app/plugins" "$app/models"
    cp -r "$built/plugins" "$built/models" "$app"
    expect dotnet dotnet "$app/Program.dll" "$plugin"
}

check_bindings() {
    # By its full name, which is the one that a program linked with the release asks for.
    local library=libeos.so.${version%%.*}
    local link=(-L"$lib" "-l:$library" "-Wl,-rpath,$lib")
    quietly cc -Wall -Werror -I"$release/bindings/c" "$fixtures/program.c" "${link[@]}" -o c-program
    expect c ./c-program

    local modules=() module
    for module in eos_c libeos eos; do
        [[ ! -e $release/bindings/fortran/$module.f90 ]] || modules+=("$release/bindings/fortran/$module.f90")
    done
    quietly mpifort "${modules[@]}" "$release/examples/fortran/heating.f90" "${link[@]}" -o fortran-program
    expect fortran mpirun -n 2 ./fortran-program

    expect python env PYTHONPATH="$release/bindings/python" EOS_LIBRARY="$lib/$library" \
        "$python" "$release/examples/python/white_dwarf.py"
    expect python env PYTHONPATH="$root/bindings/python" EOS_LIBRARY="$lib/$library" \
        "$python" "$release/examples/python/white_dwarf.py"
}

check_files() {
    local name command flags format
    while read -r -u 3 name command flags; do
        # shellcheck disable=SC2086
        if $recording; then
            quietly "$eos" "$command" $flags -o "$name.csv" -o "$name.json" -o "$name.txt" -o "$name.h5"
            cp "$name".{csv,json,txt,h5} "$fixtures/files"
        fi
        # shellcheck disable=SC2086
        expect "$name" "$eos" "$command" $flags --format csv
        for format in csv json txt h5; do
            expect "$name" "$eos" "$command" --model "$name.$format" --format csv
        done
    done 3< "$fixtures/runs.txt"

    expect study "$eos" run study.yaml
    expect plugin "$eos" table --model model.yaml --plugins "$plugin" --set probe=on --set probe-ions=on \
        --rho 1e6 --temperature 1e6,1e7 --composition c12=0.5,o16=0.5 --columns P,cv,probe.f,probe_theta,probe-ions.cv
}

check_release() {
    version=$1
    fixtures=$here/$version
    release=$work/$version/release
    plugin=$release/artifacts/bin/Probe/debug

    step "$version: build against the release"
    build_release
    if $recording; then
        build "$release/src/Eos.Host"
        build "$release/src/Eos.Native"
        rm -rf "$fixtures/expected"
        mkdir "$fixtures/expected"
        install_build "$release"
    else
        install_build "$root"
    fi

    cp -r "$fixtures/files" "$work/$version/files"
    cd "$work/$version/files"
    step "$version: plugins and a .NET program"
    check_dotnet
    step "$version: C, Fortran and Python programs"
    check_bindings
    step "$version: results, a model and a study"
    check_files
}

if [[ $# -eq 2 && $1 == --record ]]; then
    recording=true
    check_release "$2"
elif [[ $# -eq 0 ]]; then
    recording=false
    for commit_file in "$here"/*/commit; do
        check_release "$(basename "$(dirname "$commit_file")")"
    done
else
    echo "usage: $0 [--record VERSION]" >&2
    exit 2
fi
step "all passed"
