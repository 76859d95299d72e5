# shellcheck shell=bash
# What run.sh, test.sh and .ci/run share. Everything it prints goes to standard error, which leaves the output to the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

service=Api/bin/Release/net10.0/Locomotion.Api.dll

# Simulation/MuJoCo/LibrarySearch.cs looks in the same folder.
mujoco_version=3.12.0
data_home=${XDG_DATA_HOME:-$HOME/.local/share}
[[ $OSTYPE != darwin* ]] || data_home="$HOME/Library/Application Support"
mujoco_home=$data_home/locomotion-mujoco-$mujoco_version

say() { printf '%s\n' "$*" >&2; }

die() {
  say "$*"
  exit 1
}

has() { command -v "$1" >/dev/null; }

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    say "That needs root, and there is no sudo here."
    return 1
  fi
}

# One unreachable source fails the update, though the others may hold all that is needed.
update_packages() { as_root apt-get update -qq >&2 || true; }

# Installs those of the given Debian or Ubuntu packages that are missing. Fails where it cannot.
install_packages() {
  has apt-get || return 1
  local package missing=()
  for package; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "Installing with apt-get: ${missing[*]}"
  update_packages
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=120 \
    "${missing[@]}" </dev/null >&2
}

has_dotnet() { has dotnet && [[ $(dotnet --list-sdks) =~ (^|$'\n')[1-9][0-9]\. ]]; }

has_node() {
  has npm && has node && node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)'
}

# Debian 12's own Node.js is too old, so ask before installing.
install_node() {
  has apt-get || return 1
  say "Asking apt-get for a recent Node.js"
  update_packages
  local offered
  offered=$(LC_ALL=C apt-cache policy nodejs | sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9].*)/\2/p')
  dpkg --compare-versions "${offered:-0}" ge 20.19 && install_packages nodejs && { has npm || install_packages npm; }
}

install_tools() {
  has dotnet || PATH=$PATH:$HOME/.dotnet
  has_dotnet || install_packages dotnet-sdk-10.0 ||
    die "The .NET 10 SDK is needed. Install it from https://dotnet.microsoft.com/download/dotnet/10.0 and try again."
  has_node || { install_node && has_node; } ||
    die "Node.js 20.19 or later, with npm, is needed. Install it from https://nodejs.org/en/download and try again."
}

# The version that the built service finds by itself, or nothing.
found_mujoco() { dotnet "$root/$service" --version </dev/null 2>/dev/null | sed -n 's/.*, for MuJoCo //p'; }

# conda writes this record last, so an install that was cut short lacks it.
has_own_mujoco() { compgen -G "$mujoco_home/conda-meta/libmujoco-*.json" >/dev/null; }

install_own_mujoco() {
  local tool failure=$root/artifacts/stamps/mujoco-failed
  # Without a network, every start would otherwise wait for the attempt.
  [[ -z $(find "$failure" -mmin -60 2>/dev/null) ]] || return 1
  for tool in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
    has "$tool" || continue
    say "Installing MuJoCo $mujoco_version from conda-forge with $tool, into $mujoco_home"
    rm -rf "$mujoco_home"
    "$tool" create --yes --quiet --prefix "$mujoco_home" --override-channels --channel conda-forge \
      "libmujoco=$mujoco_version" </dev/null >&2 && return
    rm -rf "$mujoco_home"
    mkdir -p "$(dirname "$failure")" && touch "$failure"
    say "That failed. It is tried again in an hour, or once $failure is removed."
    break
  done
  return 1
}

# Call this once the service is built. Where it leaves no library, the service says how to get one.
install_mujoco() {
  if [[ -n ${MUJOCO_PATH:-} ]] || has_own_mujoco; then return; fi
  local found
  found=$(found_mujoco)
  if [[ $found == "$mujoco_version" ]] || install_own_mujoco; then return; fi
  [[ -n $found ]] || install_packages libmujoco2.2.2 || return 0
  say "Using MuJoCo 2.2.2, which cannot read most current robot models. For $mujoco_version, install micromamba," \
    "mamba or conda, or run 'pip install mujoco==$mujoco_version', and start again."
}

# when_changed NAME OUTPUT_FOLDER "INPUT..." COMMAND...
# Runs the command in the repository's root, unless its inputs and its output are as they were when it last succeeded.
when_changed() (
  local stamp=artifacts/stamps/$1 output=$2 inputs sum
  read -ra inputs <<<"$3"
  shift 3
  cd "$root" || exit
  sum=$(find "${inputs[@]}" \( -name bin -o -name obj -o -name node_modules \) -prune \
    -o -type f -exec cksum {} + | sort | cksum)
  [[ -d $output && -f $stamp && $(<"$stamp") == "$sum" && -z $(find "$output" -maxdepth 1 -type f -newer "$stamp") ]] && exit
  "$@" </dev/null >&2 || exit
  mkdir -p "$(dirname "$stamp")" && echo "$sum" >"$stamp"
)

install_node_modules() {
  when_changed "${1//\//-}-modules" "$1/node_modules" "$1/package-lock.json" npm ci --prefix "$1" --no-audit --no-fund
}

build_client() {
  install_node_modules Client
  when_changed client Api/wwwroot Client npm run --prefix Client build
}

# Builds a project or the solution in Release, and leaves no compiler running afterwards.
build() {
  say "Building $1"
  dotnet build "$@" --configuration Release --verbosity quiet --disable-build-servers
}
