# Installs the packages of packages.txt: with the system's package manager, or with conda in a
# folder of our own. setup.sh sources this file. It must work in the Bash 3.2 of macOS.
# shellcheck shell=bash disable=SC2154

# packages_of MANAGER USE...: their names, one a line. A tool counts only if its command is missing.
packages_of() {
  local manager=$1 use name apt dnf pacman brew conda
  shift
  # shellcheck disable=SC2034
  while read -r use name apt dnf pacman brew conda; do
    [[ " $* " == *" $use "* && $use && ${!manager} != - ]] || continue
    if [[ $use != tool ]] || ! have "$name"; then echo "${!manager}"; fi
  done <"$root/cmake/packages.txt"
}

# Prints nothing if there is none that we know.
system_manager() {
  if have apt-get && have dpkg-query; then echo apt
  elif have dnf && have rpm; then echo dnf
  elif have pacman; then echo pacman
  elif have brew; then echo brew
  fi
}

# is_installed MANAGER PACKAGE
is_installed() {
  case $1 in
    apt) [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$2") == installed* ]] ;;
    dnf) rpm --query --whatprovides "$2" ;;
    pacman) pacman --deptest "$2" ;;
    brew) brew list --versions "$2" ;;
  esac
} &>/dev/null

# Trying sudo without the right to it would ask for a password, and tell the administrator.
may_be_root() {
  [[ $(id -u) == 0 ]] && return
  have sudo || return
  [[ " $(id -nG) " =~ \ (sudo|wheel|admin)\  ]] || sudo -n true 2>/dev/null
}

as_root() { if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi; }

apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get --yes -qq -o DPkg::Lock::Timeout=120 \
    -o Dpkg::Use-Pty=0 --no-install-recommends "$@"
}

# install_packages MANAGER PACKAGE...: those of them that are missing.
install_packages() {
  local manager=$1 package missing=()
  for package in "${@:2}"; do is_installed "$manager" "$package" || missing+=("$package"); done
  ((${#missing[@]})) || return 0
  [[ $manager == brew ]] || may_be_root || return
  say "installing ${missing[*]}"
  case $manager in
    apt)
      # The download fails if the package lists are absent or stale.
      apt_get install --download-only "${missing[@]}" &>/dev/null || apt_get update
      for package in "${missing[@]}"; do
        # For a name that it lacks, apt would take another package: on Ubuntu, a snap for chromium.
        [[ $(LC_ALL=C apt-cache policy "$package") =~ Candidate:\ [0-9] ]] || return
      done
      apt_get install "${missing[@]}"
      ;;
    dnf) as_root dnf install --assumeyes --quiet "${missing[@]}" ;;
    pacman)
      # Only a new system, which has no package lists, may fetch them without an upgrade.
      pacman --sync --info pacman &>/dev/null || as_root pacman --sync --refresh
      as_root pacman --sync --needed --noconfirm "${missing[@]}"
      ;;
    brew) brew install "${missing[@]}" ;;
  esac
} </dev/null >&2

conda_command() {
  local command
  for command in micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}"; do
    if have "$command"; then echo "$command" && return; fi
  done
  return 1
}

# conda_environment FOLDER PACKAGE...: makes it anew, unless it was made of just these packages.
conda_environment() {
  local folder=$1 conda
  shift
  [[ $(cat "$folder/wanted" 2>/dev/null) == "$*" ]] && return
  conda=$(conda_command) || { say "this needs conda, mamba or micromamba"; return 1; }
  say "installing packages from conda-forge in $folder"
  rm -rf "$folder"
  "$conda" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@" &&
    echo "$*" >"$folder/wanted"
} </dev/null >&2

environment_packages() { sed -n '/^dependencies:/,$s/^  - //p' "$root/environment.yml"; }

# enter_environment FOLDER: what `conda activate` would do for a build, in any shell.
enter_environment() {
  export PATH=$1/bin:$PATH CMAKE_PREFIX_PATH=$1 PKG_CONFIG_PATH=$1/lib/pkgconfig:$1/share/pkgconfig
  export CXX=$1/bin/c++
  [[ -x $CXX ]] || CXX=$1/bin/clang++
}

# The commands that some tests run. Each is tried by itself, since a system may lack it, and only
# once for a build folder.
install_tools() {
  local manager package mark=$build/tools-tried
  [[ ${PONENS_PACKAGES:-} != none ]] || return 0
  [[ ! -f $mark || $(<"$mark") != "$(<"$root/cmake/packages.txt")" ]] || return 0
  manager=$(system_manager)
  if [[ $manager && ${PONENS_PACKAGES:-} != conda ]]; then
    for package in $(packages_of "$manager" tool); do
      install_packages "$manager" "$package" || true
    done
  fi
  if [[ -f $environment/wanted ]]; then
    for package in $(packages_of conda tool); do
      "$(conda_command)" install --yes --quiet --prefix "$environment" --override-channels \
        --channel conda-forge --freeze-installed "$package" || true
    done
  fi
  cat "$root/cmake/packages.txt" >"$mark"
} </dev/null >&2
