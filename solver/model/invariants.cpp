#include <cassert>
#include <cmath>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/model.hpp"

namespace facet::model {
#ifdef NDEBUG

void assert_invariants(const Model& /*model*/) {}

#else
namespace {

class InvariantChecker {
 public:
  explicit InvariantChecker(const Model& model) : model_(model) {}

  void check_all() {
    const auto check_field = [this](const auto& field) { this->check(field); };
    for (const Variable& variable : model_.variables) {
      assert(!variable.is_removed || !variable.is_shown);
      assert(std::holds_alternative<std::monostate>(variable.domain) ||
             std::holds_alternative<Reals>(variable.domain) == (variable.type == Type::floating));
      std::visit(check_field, variable.domain);
      assert(variable.type != Type::boolean || variable.values().empty() ||
             (variable.values().front().min >= 0 && variable.values().back().max <= 1));
    }
    for (const Constraint& constraint : model_.constraints) {
      takes_atoms_ = false;
      check(constraint.literal);
      assert(constraint.enforcement != Enforcement::always ||
             constraint.literal == Literal::constant(true));
      takes_atoms_ = constraint.is<Clause, Conjunction, Condition>();
      constraint.for_each_field(check_field);
      if (const auto* sum = constraint.as<Linear>()) {
        assert(sum->coefficients.size() == sum->terms.size() && sum->op != Comparator::less);
      }
    }
    assert(!model_.objective ||
           model_.objective->coefficients.size() == model_.objective->terms.size());
    for_each_plan_field(model_.plan, check_field);
    for_each_result_field(model_, check_field);
  }

 private:
  Type type_of(VariableIndex x) const {
    assert(x < model_.variables.size() && !model_.variables[x].is_removed);
    return model_.variables[x].type;
  }

  void check(Term x) const {
    assert(is_constant(x) == (x.factor == 0) && all_values.contains(x.amount));
    assert(is_constant(x) || type_of(x.variable) <= Type::integer);
  }
  void check(Literal b) const {
    assert(is_constant(b) || type_of(b.variable) == Type::boolean ||
           (takes_atoms_ && type_of(b.variable) == Type::integer));
  }
  void check(FloatTerm x) const {
    assert(is_constant(x) ? std::isfinite(x.constant) : type_of(x.variable) == Type::floating);
  }
  void check(SetTerm s) {
    is_constant(s) ? check(s.constant) : assert(type_of(s.variable) == Type::set);
  }
  void check(IntSet set) {
    seen_.of(set, [&] {
      for (std::size_t i = 0; i < set.size(); ++i) {
        assert(!set[i].empty() && (i == 0 || Wide{set[i - 1].max} + 1 < set[i].min));
      }
      return true;
    });
  }
  template <class Field>
  void check(const Field& field) {
    if constexpr (List<Field>) {
      seen_.of(field, [&] {
        for (const auto& item : field) check(item);
        return true;
      });
    }
  }

  const Model& model_;
  ListMemo<bool> seen_;
  bool takes_atoms_ = false;
};

}  // namespace

void assert_invariants(const Model& model) { InvariantChecker(model).check_all(); }

#endif

}  // namespace facet::model
