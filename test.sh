#!/usr/bin/env bash
# Installs what is missing, builds everything in Release with the analyzers on, and runs every test.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/scripts/setup.sh"
cd "$root"

install_tools
install_packages libmujoco2.2.2 libmujoco-dev gcc libc6-dev postgresql redis-server python3 ||
  say "Tests need MuJoCo 2.2.2 with headers, gcc, PostgreSQL, Redis and Python 3. Those that lack theirs will fail."
has chromium || install_packages chromium || say "The browser tests need chromium on PATH."
build_client
install_node_modules tests/Browser
install_node_modules tests/Exports
build Locomotion.sln
install_mujoco

log=artifacts/tests.log
broken=0
: >"$log"

# One suite's failure does not keep the others from running.
suite() { "$@" 2>&1 | tee -a "$log" || broken=$((broken + 1)); }

# Sums a count over the summaries of dotnet test ("Passed: 4,") and of Node's test runner ("# pass 4").
total() {
  sed -nE "s/^(Passed|Failed|Skipped)! .*$1: +([0-9]+),.*/\2/p; s/^(#|ℹ) ($2) ([0-9]+)$/\3/p" "$log" | awk '{ n += $1 } END { print n + 0 }'
}

export DOTNET_CLI_UI_LANGUAGE=en
suite dotnet test Locomotion.sln --configuration Release --no-build
# Released set-ups still run on 2.2.2. A bare file name leaves the search to the system's loader.
suite env MUJOCO_PATH=libmujoco.so.2.2.2 dotnet test tests/Simulation.Tests --configuration Release --no-build \
  --filter 'FullyQualifiedName~.MuJoCo.|SceneExportTests'
suite npm test --prefix tests/Exports
suite npm test --prefix tests/Browser

# A suite that crashed reports no failed test, and must still count.
failed=$(total Failed 'fail|cancelled')
echo "$(total Passed pass) passed, $((failed > broken ? failed : broken)) failed, $(total Skipped 'skipped|todo') skipped"
((broken == 0))
