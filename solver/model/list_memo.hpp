#pragma once

#include <algorithm>
#include <unordered_map>

#include "solver/model/operands.hpp"

namespace facet::model {

/// What a pass over a Model has made of each long list. Thousands of constraints may share one, and
/// reading it for each would take quadratic time.
template <class Result>
class ListMemo {
 public:
  /// A shorter list is read again sooner than it is looked up.
  explicit ListMemo(std::size_t longest_reread = 16) : longest_reread_(longest_reread) {}

  /// `compute()`, or what that gave for the same list before.
  Result of(const List auto& list, auto&& compute) {
    if (list.size() <= longest_reread_) return compute();
    const auto known = results_.find(list.data());
    if (known != results_.end()) return known->second;
    return results_.emplace(list.data(), compute()).first->second;
  }

 private:
  std::size_t longest_reread_;
  std::unordered_map<const void*, Result> results_;
};

/// Visits the variables of the fields that it is given, but those of a long list only once.
class VariableScan {
 public:
  template <class Field>
  void read(const Field& field, auto&& visit) {
    if constexpr (List<Field>) {
      if constexpr (Operand<typename Field::value_type>) {
        seen_.of(field, [&] {
          for_each_variable(field, visit);
          return true;
        });
      }
    } else {
      for_each_variable(field, visit);
    }
  }

 private:
  ListMemo<bool> seen_;
};

/// Tells the lists with no variable. Many elements may share one long table, so it reads that once.
class ConstantLists {
 public:
  bool operator()(const auto& list) {
    return memo_.of(list, [&] {
      return std::ranges::all_of(list, [](const auto& x) { return is_constant(x); });
    });
  }

 private:
  ListMemo<bool> memo_;
};

}  // namespace facet::model
