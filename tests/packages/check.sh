#!/usr/bin/env bash
# Follows the docs as a new user would, from a clone of the last commit and then from its packages alone.
set -euo pipefail

checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

step() { echo "== [${SECONDS} s] $*"; }
fail() { echo "FAIL: $*" >&2; exit 1; }

# Runs a page's commands and edits in the current folder.
follow() {
    awk -f "$checkout/tests/packages/page-to-script.awk" "$1" > "$work/page.sh"
    [ -s "$work/page.sh" ] || fail "$1 has no commands"
    bash -euo pipefail "$work/page.sh"
}

# dotnet test also succeeds when it finds no test.
expect_passed() { grep -Eq "Failed: +0, Passed: +$1," "$2" || fail "expected $1 passing tests"; }

# A home of its own keeps tools, templates and sources apart from the user's. The NuGet configuration is
# copied, and the cache is linked without the Eos packages, so those can only come from this run.
isolate() {
    local cache config package
    cache=$(dotnet nuget locals global-packages --list | sed -n 's/^.*global-packages: //p')
    config=${DOTNET_CLI_HOME:-$HOME}/.nuget/NuGet
    mkdir -p "$work/home/.nuget" "$work/cache"
    [ ! -d "$config" ] || cp -RL "$config" "$work/home/.nuget/"
    for package in "${cache%/}"/*/; do
        package=${package%/}
        [[ ${package##*/} == eos.* || ! -d $package ]] || ln -s "$package" "$work/cache/"
    done

    export DOTNET_CLI_HOME=$work/home NUGET_PACKAGES=$work/cache PATH=$work/home/.dotnet/tools:$PATH
    export DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=0 LC_ALL=C.UTF-8
    export MSBUILDDISABLENODEREUSE=1 DOTNET_CLI_USE_MSBUILD_SERVER=0 TreatWarningsAsErrors=true
    unset EOS_PLUGIN_PATH
    # The user may have followed docs/install.md already.
    dotnet nuget remove source eos --configfile "$work/home/.nuget/NuGet/NuGet.Config" > /dev/null 2>&1 || true
}

isolate
cd "$work"

step "docs/install.md"
EOS_URL=file://$checkout follow "$checkout/docs/install.md"
[ "$(command -v eos)" = "$work/home/.dotnet/tools/eos" ] || fail "the tool was not installed"
[ "$(find eos-packages -name '*.nupkg' | wc -l)" -eq 6 ] || fail "expected six packages"
# Only the pages, the example and its reference values outlive the clone.
mkdir -p kept/tests user
mv eos/docs eos/examples kept/
mv eos/tests/reference kept/tests/
rm -rf eos
docs=$work/kept/docs example=$work/kept/examples/ExchangeGdsmfb
cd user

step "a table and a plot"
eos table --rho 1e6 --temperature 1e7:1e8:20 --composition c12=0.5,o16=0.5 --columns P,T -o table.csv --plot table.png --plot-y P
[ "$(head -c 4 table.png | tail -c 3)" = PNG ] || fail "table.png is no PNG file"
pressure=$(awk -F, '/^[0-9]/ { print $1; exit }' table.csv)

step "docs/dotnet.md"
follow "$docs/dotnet.md" | tee "$work/programs.log"
# Down to "One point" each block is a whole program, which says in a comment what it prints.
sed -n '/^## One point/q; s|^Console.* // ||p' "$docs/dotnet.md" > promised.txt
[ "$(wc -l < promised.txt)" -eq 3 ] || fail "expected three whole programs"
grep -Fxf promised.txt "$work/programs.log" | diff promised.txt - || fail "a program does not print what the page says"
[ "$(head -c 4 Star/star.png | tail -c 3)" = PNG ] || fail "star.png is no PNG file"
diff <(grep -v '^#' Star/star.csv) <(grep -v '^#' Star/again.csv) || fail "the tool does not repeat the program's table"
# The later blocks continue one program; C# wants the using directives first.
sed -n '/^## One point/,$p' "$docs/dotnet.md" | awk '/^```/ { code = $0 == "```csharp"; next } code' > blocks.txt
{ grep -E '^using [A-Za-z.]+;' blocks.txt; grep -Ev '^using [A-Za-z.]+;' blocks.txt; } > Star/Program.cs
dotnet publish Star --no-restore -o published
dotnet published/Star.dll | tee star.txt
awk -v tool="$pressure" 'NR == 1 { same = tool > 0 && ($1 / tool - 1) ^ 2 < 1e-26 } END { exit !same }' star.txt || fail "the tool's pressure is $pressure"
sed -n 's|^Console.* // ||p' blocks.txt | diff - <(tail -n +2 star.txt) || fail "the program does not print what the page says"

step "the template as it comes"
dotnet new eos-plugin -n MyTerm
(
    cd MyTerm
    dotnet test | tee "$work/test.log"
    expect_passed 1 "$work/test.log"
    dotnet format --verify-no-changes --no-restore
    eos check --plugins bin --term my-term
    eos compare --model pc2010 --model model.yaml --composition c12 --rho 1e9 --temperature 1e8:1e9:10 | tee "$work/compare.log"
    grep -q my-term "$work/compare.log" || fail "the comparison does not name my-term"
)

step "docs/plugins.md"
follow "$docs/plugins.md" | tee "$work/tutorial.log"
expect_passed 1 "$work/tutorial.log"
grep -q "q=quartic" "$work/tutorial.log" || fail "the comparison does not name the new Q"
diff -r -x bin -x obj -x exchange.png -x ReferenceTests.cs -x QuarticQ.cs ExchangeGdsmfb "$example" || fail "the example is not what the tutorial makes"

step "examples/ExchangeGdsmfb"
cd "$example"
[ "$(wc -l < plugin/Term.cs)" -le 50 ] || fail "the term is longer than 50 lines"
dotnet test | tee "$work/test.log"
expect_passed 3 "$work/test.log"
dotnet format --verify-no-changes --no-restore

step "all passed"
