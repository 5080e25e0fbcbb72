#!/usr/bin/env bash
# Launches the compiler, through ccache if there is one. PONENS_STRICT makes warnings errors, and
# PONENS_CHECK_ONLY leaves an empty object file.
#
# The flags are added here, where Ninja does not see them, so that ./run and tests/run can share
# their object files. Those that compiled with a warning are listed, and tests/run compiles them
# again.
set -euo pipefail
object='' before=''
for argument; do
  if [[ $before == -o ]]; then object=$argument; fi
  before=$argument
done
if [[ ${PONENS_STRICT:-} ]]; then set -- "$@" -Werror; fi
if [[ ${PONENS_CHECK_ONLY:-} ]]; then
  "$@" -fsyntax-only -Wno-unused-command-line-argument
  exec touch "$object"
fi

# With these, ccache works between checkouts, and on files that use a precompiled header.
export CCACHE_BASEDIR=${0%/cmake/compile.sh} CCACHE_SLOPPINESS=pch_defines,time_macros
if command -v ccache >/dev/null; then set -- ccache "$@"; fi
status=0
messages=$("$@" 2>&1) || status=$?
if [[ $messages ]]; then
  echo "$messages" >&2
  echo "$object" >>objects-with-warnings
fi
exit "$status"
