#!/usr/bin/env bash
# Installs what is missing, builds what has changed, and starts the service. ./run.sh --help lists the arguments.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/scripts/setup.sh"

mkdir -p "$root/artifacts"
{
  # Of several processes started together, one builds and the others wait.
  if has flock; then flock 9; fi
  install_tools
  build_client
  # Warnings are for CI. One that a newer SDK adds must not keep the service from starting.
  when_changed service "${service%/*}" "Simulation Persistence Api Directory.Build.props Directory.Packages.props" \
    build Api -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false
  install_mujoco
} 9>"$root/artifacts/build.lock"

exec dotnet "$root/$service" "$@"
