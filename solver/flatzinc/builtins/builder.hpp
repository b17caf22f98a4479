#pragma once

#include "solver/flatzinc/read/operand_reader.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

using model::Comparator;

/// What a line of the builtin table adds to the Model with.
class Builder {
 public:
  /// `frame` gives each constraint all but its kind.
  Builder(Model& model, const model::Constraint& frame) : model_(model), frame_(frame) {}

  const Model& model() const { return model_; }
  model::SearchPlan& plan() { return model_.plan; }

  void add(const auto& kind) { model_.add(kind, frame_); }

  /// x - y op bound
  void compare(Term x, Comparator op, Term y, Value bound = 0) {
    static constexpr std::array<Value, 2> difference{1, -1};
    add(model::Linear{difference, list({x, y}), op, bound});
  }

  /// `Sum` is Linear or FloatLinear.
  template <class Sum>
  void add_sum(const Sum& sum) {
    require_equal_lengths(sum.coefficients.size(), sum.terms.size());
    add(sum);
  }

  /// Σ coefficient · term op total
  void add_sum(Values coefficients, Terms terms, Comparator op, Term total) {
    require_equal_lengths(coefficients.size(), terms.size());
    add(model::Linear{joined(coefficients, std::array{Value{-1}}), joined(terms, std::array{total}),
                      op, 0});
  }

  template <class T>
  std::span<const T> list(std::initializer_list<T> items) {
    return model_.pool.keep(items);
  }
  auto list(const auto& items) { return model_.pool.keep(items); }
  template <class T>
  std::span<const T> joined(std::span<const T> first, const auto& second) {
    std::vector<T> all(first.begin(), first.end());
    all.insert(all.end(), second.begin(), second.end());
    return list(all);
  }
  Terms as_terms(Literals bs) { return model_.pool.map(bs, model::as_term); }

  /// A variable that only the constraint at hand knows of.
  model::VariableIndex new_variable(model::Type type, Range domain) {
    return model_.introduce(type, domain, frame_.origin);
  }

  /// A builder whose constraints hold exactly if the Boolean is true.
  Builder equivalent_to(model::VariableIndex b) const {
    Builder reified = *this;
    reified.frame_.literal = Literal::of(b);
    reified.frame_.enforcement = model::Enforcement::equivalent;
    return reified;
  }

 private:
  Model& model_;
  model::Constraint frame_;
};

}  // namespace facet::flatzinc
