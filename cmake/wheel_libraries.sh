#!/usr/bin/env bash
# Installs the libraries before cibuildwheel builds: on a Mac, or in a manylinux container.
set -euo pipefail
source "$(dirname "$0")/setup.sh"

if have brew; then
  # shellcheck disable=SC2046
  install_packages brew $(packages_of brew build)
  exit
fi

dnf install --assumeyes epel-release
# shellcheck disable=SC2046
install_packages dnf $(packages_of dnf build | grep -vE 'gcc|cmake|tbb')
# The container's system has a TBB from before 2021.
source=$(mktemp -d)
git clone --depth 1 --branch v2022.2.0 https://github.com/uxlfoundation/oneTBB "$source"
cmake -S "$source" -B "$source/build" -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX=/usr \
  -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF
cmake --build "$source/build" --parallel "$(cores)" --target install
