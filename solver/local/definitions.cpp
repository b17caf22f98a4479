#include "solver/local/definitions.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "solver/model/int_sets.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::local {
namespace {

using model::Enforcement;

class Definer {
 public:
  explicit Definer(const Model& model)
      : model_(model),
        definitions_(model.variables.size()),
        is_searched_(model.variables.size()),
        implications_(model.variables.size()),
        equations_(model.variables.size()) {}

  std::vector<Definition> run() {
    for (const model::Constraint& constraint : model_.constraints) survey(constraint);
    for (std::size_t c = 0; c < model_.constraints.size(); ++c) define_by_function(c);
    for (std::size_t c = 0; c < model_.constraints.size(); ++c) define_by_implication(c);
    for (const model::SearchPlan::Stage& stage : model_.plan.stages)
      std::visit([&](const auto& xs) { keep_searched(xs); }, stage.variables);
    if (model_.objective)
      std::visit([&](auto total) { goal_ = total.variable; }, model_.objective->total);
    if (goal_ != model::no_variable) is_searched_[goal_] = false;
    for (std::size_t c = 0; c < model_.constraints.size(); ++c) define_by_equation(c);
    for (std::size_t c = 0; c < model_.constraints.size(); ++c) define_by_float_equation(c);
    return in_order();
  }

 private:
  static const model::Linear* equation_of(const model::Constraint& constraint) {
    const auto* sum = constraint.as<model::Linear>();
    const bool is_equation = sum != nullptr && sum->op == model::Comparator::equal;
    return is_equation && constraint.enforcement == Enforcement::always ? sum : nullptr;
  }
  void keep_searched(const auto& field) {
    model::for_each_variable(field, [&](VariableIndex x) { is_searched_[x] = true; });
  }

  /// Tours and inverses have moves of their own.
  void survey(const model::Constraint& constraint) {
    if (constraint.enforcement == Enforcement::implied && !is_constant(constraint.literal))
      ++implications_[constraint.literal.variable];
    if (const model::Linear* sum = equation_of(constraint))
      model::for_each_variable(sum->terms, [&](VariableIndex x) { ++equations_[x]; });
    if (constraint.enforcement == Enforcement::always &&
        constraint.is<model::Circuit, model::Subcircuit, model::Inverse>())
      constraint.for_each_field([&](const auto& field) { keep_searched(field); });
  }

  bool is_free(VariableIndex x) const {
    return x != model::no_variable && !is_searched_[x] && !definitions_[x];
  }
  void define(Term x, std::size_t c, Place place) {
    if (is_free(x.variable)) definitions_[x.variable] = {x.variable, c, place, x};
  }

  void define_other(const auto& x, std::size_t c, Place place = 0) {
    define(Term::of(x.variable), c, place);
  }

  void define_by_function(std::size_t c) {
    using namespace model;
    const Constraint& constraint = model_.constraints[c];
    if (constraint.enforcement == Enforcement::equivalent)
      define(as_term(constraint.literal), c, Definition::by_truth);
    if (constraint.enforcement != Enforcement::always) return;
    constraint.visit<Product, Quotient, Remainder, Distance>(
        [&](const auto& kind) { define(kind.z, c, 2); });
    constraint.visit<Absolute>([&](const auto& kind) { define(kind.y, c, 1); });
    constraint.visit<Minimum, Maximum>(
        [&](const auto& kind) { define(kind.result, c, kind.xs.size()); });
    constraint.visit<Element<Term>>(
        [&](const auto& kind) { define(kind.result, c, kind.xs.size() + 1); });
    constraint.visit<MatrixElement<Term>>(
        [&](const auto& kind) { define(kind.result, c, kind.xs.size() + 2); });
    constraint.visit<Cardinality>([&](const auto& kind) { define(kind.size, c, 0); });
    constraint.visit<CostAutomaton>(
        [&](const auto& kind) { define(kind.total, c, kind.word.size()); });
    constraint.visit<ArgMinimum, ArgMaximum>(
        [&](const auto& kind) { define(kind.index, c, kind.xs.size()); });
    constraint.visit<FloatConversion>([&](const auto& kind) {
      kind.conversion == Conversion::to_float ? define_other(kind.x, c) : define(kind.n, c, 0);
    });
    constraint.visit<FloatProduct, FloatQuotient, FloatPower, FloatAbsolute, FloatFunction,
                     FloatMinimum, FloatMaximum, Element<FloatTerm>, MatrixElement<FloatTerm>,
                     SetIntersection, SetUnion, SetDifference, SymmetricDifference, ArrayUnion,
                     Image, Element<SetTerm>, MatrixElement<SetTerm>>(
        [&](const auto& kind) { define_other(result_of(kind), c); });
    constraint.visit<NValue>([&](const auto& kind) { define(kind.n, c, 0); });
    constraint.visit<Count>([&](const auto& kind) { define(kind.n, c, kind.xs.size()); });
    constraint.visit<GlobalCardinality>([&](const auto& kind) {
      for (Place i = 0; i < kind.counts.size(); ++i) define(kind.counts[i], c, kind.xs.size() + i);
    });
    constraint.visit<BinPacking>([&](const auto& kind) {
      for (Place i = 0; i < kind.loads.size(); ++i) define(kind.loads[i], c, i);
    });
  }

  /// Flattening makes such a Boolean only where it is best true.
  void define_by_implication(std::size_t c) {
    const model::Constraint& constraint = model_.constraints[c];
    const VariableIndex b = constraint.literal.variable;
    if (constraint.enforcement == Enforcement::implied && b != model::no_variable &&
        implications_[b] == 1 && model_.variables[b].is_introduced) {
      define(as_term(constraint.literal), c, Definition::by_truth);
    }
  }

  /// The widest variable is most likely the sum of the others.
  void define_by_equation(std::size_t c) {
    const model::Linear* sum = equation_of(model_.constraints[c]);
    if (sum == nullptr) return;
    const auto merit = [&](Place i) {
      const VariableIndex x = sum->terms[i].variable;
      return std::tuple(x == goal_ && equations_[x] == 1,
                        model::size_of(model_.variables[x].values()), -equations_[x], x);
    };
    std::optional<Place> best;
    for (Place i = 0; i < sum->terms.size(); ++i) {
      const Term x = sum->terms[i];
      if (is_constant(x) || magnitude(Wide{sum->coefficients[i]} * x.factor) != 1 ||
          !is_free(x.variable))
        continue;
      if (sum->terms.size() > 2 && model_.is_boolean(x.variable)) continue;
      if (!best || merit(i) > merit(*best)) best = i;
    }
    if (best) define(sum->terms[*best], c, *best);
    model::for_each_variable(sum->terms, [&](VariableIndex x) { --equations_[x]; });
  }

  void define_by_float_equation(std::size_t c) {
    const auto* sum = model_.constraints[c].as<model::FloatLinear>();
    if (sum == nullptr || sum->op != model::Comparator::equal ||
        model_.constraints[c].enforcement != Enforcement::always)
      return;
    const auto merit = [&](Place i) {
      const VariableIndex x = sum->terms[i].variable;
      return std::tuple(x == goal_, model_.variables[x].is_introduced, x);
    };
    std::optional<Place> best;
    for (Place i = 0; i < sum->terms.size(); ++i) {
      if (sum->coefficients[i] != 0 && is_free(sum->terms[i].variable) &&
          (!best || merit(i) > merit(*best)))
        best = i;
    }
    if (best) define_other(sum->terms[*best], c, *best);
  }

  /// What a definition reads. The totals of one constraint do not read each other.
  std::vector<VariableIndex> inputs_of(const Definition& definition) {
    const model::Constraint& constraint = model_.constraints[definition.constraint];
    std::vector<VariableIndex> inputs;
    const auto add = [&](VariableIndex x) {
      if (x != model::no_variable && definitions_[x]) inputs.push_back(x);
    };
    if (const auto* counts = constraint.as<model::GlobalCardinality>();
        counts && definition.place != Definition::by_truth) {
      model::for_each_variable(counts->xs, add);
    } else if (const auto* bins = constraint.as<model::BinPacking>();
               bins && definition.place != Definition::by_truth) {
      model::for_each_variable(bins->bins, add);
    } else {
      const bool is_whole = model_.variables[definition.variable].type <= model::Type::integer;
      for_each_operand(constraint, constant_lists_, [&](Place place, const auto& operand) {
        if (!is_whole || place != definition.place) add(operand.variable);
      });
      bool has_met_result = false;
      for_each_other_variable(constraint, constant_lists_, [&](VariableIndex x) {
        if (x != definition.variable || std::exchange(has_met_result, true)) add(x);
      });
    }
    return inputs;
  }

  /// A depth-first search, which drops each definition that would close a cycle.
  std::vector<Definition> in_order() {
    enum class Mark : std::uint8_t { unseen, open, done };
    std::vector<Mark> marks(definitions_.size());
    std::vector<Definition> order;
    std::vector<std::pair<VariableIndex, std::vector<VariableIndex>>> path;
    const auto open = [&](VariableIndex x) {
      const std::optional<Definition>& definition = definitions_[x];
      if (!definition || marks[x] != Mark::unseen) return;
      marks[x] = Mark::open;
      path.emplace_back(x, inputs_of(*definition));
    };
    for (VariableIndex root = 0; root < definitions_.size(); ++root) {
      for (open(root); !path.empty();) {
        auto& [x, inputs] = path.back();
        if (inputs.empty()) {
          if (const std::optional<Definition>& definition = definitions_[x])
            order.push_back(*definition);
          marks[x] = Mark::done;
          path.pop_back();
        } else if (const VariableIndex input = inputs.back(); marks[input] == Mark::open) {
          definitions_[x].reset();
          inputs.clear();
        } else {
          inputs.pop_back();
          open(input);
        }
      }
    }
    return order;
  }

  const Model& model_;
  model::ConstantLists constant_lists_;
  // By variable.
  std::vector<std::optional<Definition>> definitions_;
  std::vector<bool> is_searched_;
  std::vector<int> implications_, equations_;
  VariableIndex goal_ = model::no_variable;
};

}  // namespace

std::vector<Definition> find_definitions(const Model& model) { return Definer(model).run(); }

}  // namespace facet::local
