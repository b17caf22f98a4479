# shellcheck shell=bash
# The Debian packages that the project needs, and their installation.

# CXX may hold several words, as in "ccache g++".
read -r -a COMPILER <<<"${CXX:-c++}"
readonly COMPILER

# Each line has a purpose, a package, and a command, header, runtime or module that shows the
# package is present. Probing for those accepts a tool that was installed some other way.
readonly PACKAGES="
build  g++           compiler
build  ninja-build   ninja
build  cmake         cmake
build  bison         bison
build  flex          flex
build  libboost-dev  <boost/numeric/interval.hpp>
build  libcli11-dev  <CLI/CLI.hpp>
build  libfmt-dev    <fmt/format.h>
build  nlohmann-json3-dev  <nlohmann/json.hpp>
build  libgmp-dev    <gmpxx.h>
build  libmpfr-dev   <mpfr.h>
build  coinor-libclp-dev  <coin/ClpSimplex.hpp> <coin-or/ClpSimplex.hpp>
build  libnauty2-dev  <nauty/nausparse.h>
build  help2man      help2man
build  minizinc      minizinc
mpi    libopenmpi-dev  mpicxx
mpi    openmpi-bin   mpirun
package  dpkg-dev    dpkg-shlibdeps
package  file        file
test   catch2        <catch2/catch.hpp> <catch2/catch_test_macros.hpp>
test   flatzinc      fzn-gecode
test   gnuplot-nox   gnuplot
test   python3       python3
test   time          time
tune   python3-optuna  python:optuna
fuzz   clang         clang++
fuzz   libclang-rt-dev  libclang_rt.fuzzer
lint   git           git
lint   clang-format  clang-format
lint   clang-tidy-22 clang-tidy-22
lint   flake8        flake8
lint   mypy          mypy
lint   shellcheck    shellcheck
"

# Prints a Python that has the module. Debian's own may not be the first on the path.
python_with() {
  local python
  for python in python3 /usr/bin/python3; do
    "$python" -c "import $1" &>/dev/null && echo "$python" && return 0
  done
  return 1
}

# Whether any of the given commands, <headers>, runtimes of Clang or python:modules is there, or
# the "compiler".
is_present() {
  local probe
  for probe in "$@"; do
    if [[ $probe == '<'* ]]; then
      printf '#if !__has_include(%s)\n#error\n#endif\n' "$probe" |
        "${COMPILER[@]}" -x c++ -E - &>/dev/null && return 0
    elif [[ $probe == compiler ]]; then
      "${COMPILER[@]}" -x c++ -E - </dev/null &>/dev/null && return 0
    elif [[ $probe == python:* ]]; then
      python_with "${probe#python:}" >/dev/null && return 0
    elif [[ $probe == libclang_rt.* ]]; then
      compgen -G "$(clang++ -print-runtime-dir 2>/dev/null)/${probe}[.-]*" >/dev/null && return 0
    else
      type -P "$probe" >/dev/null && return 0
    fi
  done
  return 1
}

# Prints the missing packages of the given purposes, one a line.
missing_packages() {
  local fields
  while read -r -a fields; do
    if [[ ${#fields[@]} -gt 0 && " $* " == *" ${fields[0]} "* ]]; then
      is_present "${fields[@]:2}" || echo "${fields[1]}"
    fi
  done <<<"$PACKAGES"
}

# Installs what the given purposes lack, or names it and fails where apt can't be used.
require_packages() {
  local missing as_root=(env)
  read -r -d '' -a missing < <(missing_packages "$@") || true
  [[ ${#missing[@]} -gt 0 ]] || return 0
  [[ $EUID -eq 0 ]] || as_root=(sudo env)
  if ! is_present apt-get || ! is_present "${as_root[0]}"; then
    echo "Install these packages (Debian's names) and run this again: ${missing[*]}" >&2
    return 1
  fi
  echo "Installing missing packages with apt: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update --quiet >&2
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
    apt-get install --quiet --yes --no-install-recommends "${missing[@]}" </dev/null >&2
}
