# The newest compilers, libraries and linters, from conda-forge, so that every system has the same.
# .ci/lint and .ci/alone source this file.
# shellcheck shell=bash
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/setup.sh"

tools=$build/tools

install_ci_tools() (
  lock_build
  # shellcheck disable=SC2046
  conda_environment "$tools" $(environment_packages | grep -v compiler) gxx=16 clangxx=22 \
    libcxx-devel=22 clang-tools=22 actionlint shellcheck
)

# configure_alone NAME COMPILER [FLAG...]: a build in which each file stands alone, and is only
# checked. It sets $build to its folder, so call it in a subshell.
configure_alone() {
  build=$build/$1
  lock_build
  enter_environment "$tools"
  configure_tests -DCMAKE_UNITY_BUILD=OFF "-DCMAKE_CXX_COMPILER=$tools/bin/$2" \
    "-DCMAKE_CXX_FLAGS=${*:3}"
}
