# shellcheck shell=bash
# What the scripts share.

# shellcheck source=scripts/lib/packages.sh
source "$(dirname "${BASH_SOURCE[0]}")/packages.sh"

# nproc respects the limits of a container, but not every system has it.
processor_count() {
  nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}

# Configures a checkout into a folder, with further arguments for CMake. A new folder gets Ninja,
# which keeps every core busy where Make finishes one library before it starts the next.
configure() {
  local root=$1 build=$2 generator=()
  [[ -f $build/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "$root" -B "$build" "${generator[@]}" "${@:3}" >&2
}

# Installs what the build lacks, and builds the checkout at the given path into its build/.
build_solver() {
  local root=$1
  require_packages build
  # A folder that is already configured keeps its settings. A new one does without Catch2.
  if [[ ! -f $root/build/cmake_install.cmake ]]; then
    configure "$root" "$root/build" -DBUILD_TESTING=OFF
  fi
  cmake --build "$root/build" --parallel "$(processor_count)" >&2
}
