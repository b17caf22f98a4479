#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace facet {

/// The searches that share a worker's effort.
enum class Source : std::uint8_t {
  complete,
  relaxation,
  bound,
  neighbourhoods,
  submodels,
  annealing,
  repairs,
  local
};

inline constexpr std::array<std::string_view, 8> source_names{
    "complete",  "relaxation", "bound",   "neighbourhoods",
    "submodels", "annealing",  "repairs", "local search"};

/// What each of them has cost and earned.
struct Ledger {
  struct Account {
    std::uint64_t work = 0;
    std::uint64_t solutions = 0;
    std::uint64_t bounds = 0;  ///< Turns that raised the bound.
  };

  Account& operator[](Source source) { return accounts[static_cast<std::size_t>(source)]; }
  const Account& operator[](Source source) const {
    return accounts[static_cast<std::size_t>(source)];
  }
  std::uint64_t work_without_tree() const {
    return (*this)[Source::submodels].work + (*this)[Source::repairs].work +
           (*this)[Source::local].work + (*this)[Source::annealing].work;
  }
  Ledger& operator+=(const Ledger& other) {
    for (std::size_t i = 0; i < accounts.size(); ++i) {
      accounts[i].work += other.accounts[i].work;
      accounts[i].solutions += other.accounts[i].solutions;
      accounts[i].bounds += other.accounts[i].bounds;
    }
    return *this;
  }

  std::array<Account, source_names.size()> accounts = {};
};

}  // namespace facet
