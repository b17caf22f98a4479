#pragma once

#include <tuple>
#include <vector>

#include "solver/model/list_memo.hpp"
#include "solver/model/model.hpp"

namespace facet::model {

/// Copies the variables that some fields mention from one Model to a smaller one, and gives the
/// operands the indices that they have there.
class Renumbering {
 public:
  /// `originals` gets the index in the whole of each variable of the part. `indices` is by variable
  /// of the whole. It has `no_variable` throughout, before and after.
  Renumbering(const Model& whole, Model& part, std::vector<VariableIndex>& originals,
              std::vector<VariableIndex>& indices)
      : whole_(whole), part_(part), originals_(originals), indices_(indices) {}
  Renumbering(const Renumbering&) = delete;
  Renumbering& operator=(const Renumbering&) = delete;
  ~Renumbering() {
    for (const VariableIndex x : originals_) indices_[x] = no_variable;
  }

  VariableIndex index_of(VariableIndex x) {
    if (indices_[x] == no_variable) {
      indices_[x] = static_cast<VariableIndex>(originals_.size());
      originals_.push_back(x);
      part_.variables.push_back(whole_.variables[x]);
    }
    return indices_[x];
  }

  template <class Field>
  void operator()(Field& field) {
    if constexpr (Operand<Field>) {
      if (!is_constant(field)) field.variable = index_of(field.variable);
    } else if constexpr (requires { field.front().variable; }) {
      field = std::get<ListMemo<Field>>(lists_).of(field, [&] {
        return part_.pool.map(field, [this](auto item) {
          (*this)(item);
          return item;
        });
      });
    }
  }

 private:
  const Model& whole_;
  Model& part_;
  std::vector<VariableIndex>& originals_;
  std::vector<VariableIndex>& indices_;
  std::tuple<ListMemo<Terms>, ListMemo<Literals>, ListMemo<FloatTerms>, ListMemo<SetTerms>> lists_;
};

}  // namespace facet::model
