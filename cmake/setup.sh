# Installs and builds, for ./run, tests/run and the other scripts, which source this file.
# Nothing here reads standard input or writes to standard output: those belong to ponens.
# It must work in the Bash 3.2 of macOS.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${PONENS_BUILD:-$root/build}
environment=$build/environment # It is there only if the system's packages would not do.

say() { echo "ponens: $*" >&2; }
have() { command -v "$1" >/dev/null; }
cores() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

source "$root/cmake/packages.sh"

enter_own_environment() {
  if [[ -f $environment/wanted ]]; then enter_environment "$environment"; fi
}
enter_own_environment

# One build at a time, as `./run ... | ./run ...` starts two. Call it in a subshell, whose end
# releases the lock.
lock_build() {
  mkdir -p "$build"
  exec 9>"$build/lock"
  if have flock; then
    flock 9
  elif have perl; then
    perl -e 'open(my $file, ">&=", 9) or die $!; flock($file, 2)'
  fi
  enter_own_environment # The build that held the lock may have made it.
}

# run_cmake [CMAKE OPTION...]
run_cmake() {
  cmake -S "$root" -B "$build" -G Ninja "-DCMAKE_CXX_COMPILER_LAUNCHER=$root/cmake/compile.sh" "$@"
} </dev/null &>"$build/configure.log"

# configure [CMAKE OPTION...]
configure() { run_cmake "$@" || { cat "$build/configure.log" >&2 && exit 1; }; }

# is_ready USE...: whether all is there for these uses, `build` and `test`. If not, CMake forgets
# what it found.
is_ready() {
  local check='import sys, sysconfig, os, ensurepip; assert sys.version_info >= (3, 10)
os.stat(sysconfig.get_path("include") + "/Python.h")'
  hash -r # What has just been installed may come before the commands that were found earlier.
  if [[ " $* " != *" test "* ]]; then
    run_cmake && return
  elif python3 -c "$check" &>"$build/configure.log"; then
    run_cmake -DPONENS_TESTS=ON && return
  else
    say "the tests need Python 3.10 or later, with its headers and venv" 2>>"$build/configure.log"
  fi
  rm -f "$build/CMakeCache.txt"
  return 1
}

# Takes what the machine has if that will do, and else the system's packages, and else conda's.
# $PONENS_PACKAGES may name the one source to use: system, conda or none.
find_packages() {
  local source=${PONENS_PACKAGES:-} manager
  [[ $source =~ ^(system|conda|none)?$ ]] ||
    { say "PONENS_PACKAGES is '$source'; set it to system, conda or none, or unset it" && exit 2; }
  if [[ -z $source && -f $environment/wanted ]]; then source=conda; fi
  if [[ $source != conda && ${CXX:-} ]] && ! have "${CXX%% *}"; then
    say "CXX is '$CXX', which is not a command; correct it, or unset it" && exit 2
  fi
  manager=$(system_manager)
  if [[ $source != conda ]] && is_ready "$@"; then return; fi
  if [[ $manager && ${source:-system} == system ]]; then
    # shellcheck disable=SC2046
    if install_packages "$manager" $(packages_of "$manager" "$@") && is_ready "$@"; then return; fi
  fi
  if [[ $source == conda ]] || { [[ -z $source ]] && conda_command >/dev/null; }; then
    # shellcheck disable=SC2046
    conda_environment "$environment" $(environment_packages) || exit 1
    enter_own_environment
    rm -f "$build/CMakeCache.txt"
    if is_ready "$@"; then return; fi
  fi
  cat "$build/configure.log" >&2
  if [[ $manager ]]; then
    say "the $manager packages are: $(packages_of "$manager" "$@" | xargs)"
  fi
  if [[ ${PONENS_PACKAGES:-} ]]; then
    say "PONENS_PACKAGES is '$source', so no other source was tried; see docs/install.md"
  else
    say "have them installed, or install micromamba, which needs no root; see docs/install.md"
  fi
  exit 1
}

# set_up USE...: installs what these uses need, and configures the build. After the first time it
# does nothing, until the packages change.
set_up() {
  local wanted mark
  mark=$build/set-up-$(IFS=-; echo "$*")
  wanted=$(echo "${PONENS_PACKAGES:-}" | cat - "$root/cmake/packages.txt" "$root/environment.yml")
  if [[ -f $mark && -f $build/CMakeCache.txt && $(<"$mark") == "$wanted" ]]; then return; fi
  find_packages "$@"
  echo "$wanted" >"$mark"
}

# python_environment FOLDER PIP-ARGUMENT...: a virtual environment with these packages. It is left
# alone if it has them, and any file among the arguments is as it was.
python_environment() {
  local folder=$1 wanted argument
  shift
  wanted=$(for argument; do if [[ -f $argument ]]; then cat "$argument"; else echo "$argument"; fi; done)
  if [[ $(cat "$folder/wanted" 2>/dev/null) == "$wanted" ]] && "$folder/bin/python" -c ''; then return; fi
  say "installing Python packages in $folder"
  python3 -m venv --clear "$folder"
  "$folder/bin/pip" install --quiet --disable-pip-version-check "$@"
  echo "$wanted" >"$folder/wanted"
} </dev/null >&2

# configure_tests [CMAKE OPTION...]: with the Python package, and the packages that its tests need.
venv=$build/venv
configure_tests() {
  python_environment "$venv" --requirement "$root/tests/requirements.txt"
  configure -DPONENS_TESTS=ON -DPONENS_PYTHON=ON "-DPython3_EXECUTABLE=$venv/bin/python" \
    "-Dpybind11_DIR=$("$venv/bin/python" -m pybind11 --cmakedir)" "$@"
}

# The megabytes that Linux, a container, a Mac and Slurm allow, one a line. A 0 is no limit.
memory_limits() {
  awk '/^MemAvailable:/ { print int($2 / 1024) }' /proc/meminfo || true
  { cat /sys/fs/cgroup/memory.max || sysctl -n hw.memsize || true; } |
    awk '{ print int($1 / 1048576) }'
  echo "${SLURM_MEM_PER_NODE:-0}"
  echo $((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))
} 2>/dev/null

# A job for each core, as long as each has a gigabyte and a half of memory.
build_jobs() {
  local jobs limit
  jobs=$(cores)
  for limit in $(memory_limits); do
    if ((limit > 0 && limit / 1536 < jobs)); then jobs=$((limit < 1536 ? 1 : limit / 1536)); fi
  done
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}"
}

# Passes on the compiler's messages. Ninja's steps take one line of a terminal, or none elsewhere.
show_build() {
  local line announced='' erase=''
  if [[ -t 2 ]]; then erase=$'\r\e[K'; fi
  while IFS= read -r line; do
    case $line in
      'ninja: Entering directory'* | 'ninja: no work to do'* | *'Re-checking globbed'* | '-- '*) ;;
      'step '*)
        [[ $announced ]] || say "building in $build"
        announced=yes
        if [[ $erase ]]; then printf '%s%s' "$erase" "${line%%:*}"; fi
        ;;
      *) printf '%s%s\n' "$erase" "$line" ;;
    esac
  done
  if [[ $announced ]]; then printf '%s' "$erase"; fi
} >&2

# compile TARGET...: silent if there is nothing to do.
compile() {
  NINJA_STATUS='step %f of %t: ' ninja -C "$build" -j "$(build_jobs)" "$@" </dev/null | show_build
}

# Compiles all that has changed, with warnings as errors, and links nothing.
compile_objects() {
  # shellcheck disable=SC2046
  PONENS_STRICT=yes compile -k 0 \
    $(ninja -C "$build" -t targets all | sed -n 's/\(.*\.o\): CXX_COMPILER.*/\1/p')
}

# run_tests [CTEST OPTION...]: runs those that are built, and then says which were skipped and why.
run_tests() {
  local status=0
  ctest --test-dir "$build" --output-on-failure --no-tests=error --timeout 900 \
    --parallel "$(cores)" "$@" || status=$?
  sed -n "s/.* skipped ['\"]\(.*\)['\"]$/\1/p" "$build/Testing/Temporary/LastTest.log" |
    sort | uniq -c | sed 's/^ *\([0-9]*\) /skipped \1: /' | tee "$build/skipped"
  return "$status"
}
