#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <tuple>
#include <unordered_map>

#include "solver/lp/rows/sum.hpp"
#include "solver/model/model.hpp"
#include "solver/support/parameters.hpp"

namespace facet::lp {

/// Bounds that every solution keeps to, for an integer or float of the Model.
using BoundsOf = std::function<Interval(model::VariableIndex)>;

/// The columns and rows of a Program, while each kind of constraint is adding its own.
class Formulation {
 public:
  struct Choice {
    Value value;
    Indicator is_taken;
  };

  Formulation(const Model& model, BoundsOf bounds_of, const Parameters& parameters);

  const Model& model() const { return model_; }
  const Parameters& parameters() const { return parameters_; }
  Program& program() { return program_; }
  /// Whether there is still room for so many entries.
  bool can_afford(std::size_t entries) const {
    return entry_count_ + entries <= parameters_.count("lp.most_entries");
  }

  ColumnIndex column(model::VariableIndex x);
  /// The float is that integer, and shares its column.
  void identify(model::VariableIndex real, model::VariableIndex whole) {
    column_of_[real] = column(whole);
  }
  ColumnIndex new_hidden(Interval bounds, bool is_whole);
  Indicator new_hidden_indicator() { return {new_hidden({0, 1}, true), 1, 0}; }

  Sum sum(model::Term x);
  Indicator indicator(model::Literal b);
  Interval bounds_of(model::VariableIndex x) const { return bounds_of_(x); }
  Interval bounds(model::Term x) const;
  Interval bounds(const Row& row) const;

  /// Whether the values of x are few enough for each to have a column.
  bool can_encode(model::Term x) const;
  bool is_encoded(model::Term x) const;
  /// An indicator for each value that x can take, of which exactly one is 1. It must be able to
  /// encode x.
  std::vector<Choice> encoding(model::Term x);

  void add(Row row);
  void add_zero(const Sum& sum);
  void add_at_most_zero(const Sum& sum, bool is_lazy = false);
  /// The row holds if `condition` is 1, and else by as much as its bounds need.
  void add_if(Indicator condition, Row row);
  void add_at_most_zero_if(Indicator condition, const Sum& sum);

 private:
  ColumnIndex new_column(Column column, Interval bounds);
  std::vector<Range> values_of(model::VariableIndex x) const;
  const std::vector<Choice>& encode(model::VariableIndex x);
  Indicator atom_column(model::Literal atom);
  void strengthen(Row& row) const;

  const Model& model_;
  BoundsOf bounds_of_;
  const Parameters& parameters_;
  Program program_;
  std::vector<std::optional<ColumnIndex>> column_of_;
  std::unordered_map<model::VariableIndex, std::vector<Choice>> encodings_;
  std::map<std::tuple<model::VariableIndex, Relation, Value>, Indicator> atoms_;
  std::size_t entry_count_ = 0;
};

}  // namespace facet::lp
