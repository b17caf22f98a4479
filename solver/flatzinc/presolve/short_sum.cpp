#include "solver/flatzinc/presolve/short_sum.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;
using parser::Type;
using Arguments = std::span<const Expression>;

/// Gathers a left side, to be compared with zero. Each step says whether it is still a short sum.
class SumReader {
 public:
  explicit SumReader(const Model& model) : model_(model) {}

  bool read(Form form, Arguments x) {
    switch (form.layout) {
      case Form::Layout::comparison:
        return add(1, x[0]) && add(-1, x[1]);
      case Form::Layout::weighted_sum:
        return add_all(x[0], x[1]) && x[2].kind == Kind::integer && add(-1, x[2]);
      case Form::Layout::plus:
        return add(1, x[0]) && add(1, x[1]) && add(-1, x[2]);
      case Form::Layout::times:
        return (x[0].kind == Kind::integer ? add_product(x[0], x[1]) : add_product(x[1], x[0])) &&
               add(-1, x[2]);
      case Form::Layout::bool_to_int:
        return is_boolean(x[0]) && add(1, x[0]) && add(-1, x[1]);
      case Form::Layout::bool_comparison:
        // a ≠ b is a + b - 1 = 0.
        constant_ = form.op == Form::Operator::equal ? 0 : -1;
        return is_boolean(x[0]) && is_boolean(x[1]) && add(1, x[0]) &&
               add(form.op == Form::Operator::equal ? -1 : 1, x[1]);
      default:
        return false;
    }
  }

  std::optional<ShortSum> finish(Form::Operator op) {
    using enum Form::Operator;
    if (op == at_least || op == greater) {
      for (ShortSum::Term& term : sum_.terms) term.coefficient = -term.coefficient;
      constant_ = -constant_;
    }
    if (op == less || op == greater) ++constant_;
    if (magnitude(constant_) > largest_value) return std::nullopt;
    sum_.right_side = static_cast<Value>(-constant_);
    sum_.relation = op == equal       ? Relation::equal
                    : op == not_equal ? Relation::not_equal
                                      : Relation::at_most;
    return sum_;
  }

 private:
  bool has(Expression e, Type type) const { return model_.is_variable(e, type); }
  bool is_boolean(Expression e) const { return e.kind == Kind::boolean || has(e, Type::boolean); }

  bool add(Value coefficient, Expression e) {
    if (coefficient < -largest_view_constant || coefficient > largest_view_constant) return false;
    if (e.kind == Kind::integer || e.kind == Kind::boolean) {
      constant_ += Wide{coefficient} * model_.integer(e);
      return magnitude(Wide{model_.integer(e)}) <= largest_value;
    }
    if (coefficient == 0 || sum_.size == 2 || !(has(e, Type::integer) || has(e, Type::boolean))) {
      return false;
    }
    sum_.terms[sum_.size++] = {static_cast<std::int32_t>(coefficient),
                               static_cast<std::uint32_t>(Model::variable_index(e))};
    return true;
  }
  bool add_product(Expression coefficient, Expression e) {
    return coefficient.kind == Kind::integer && add(model_.integer(coefficient), e);
  }
  bool add_all(Expression coefficients, Expression terms) {
    if (coefficients.kind != Kind::array || terms.kind != Kind::array) return false;
    const Arguments as = model_.elements(coefficients);
    const Arguments xs = model_.elements(terms);
    if (as.size() != xs.size()) return false;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      if (!add_product(as[i], xs[i])) return false;
    }
    return true;
  }

  const Model& model_;
  ShortSum sum_;
  Wide constant_ = 0;
};

}  // namespace

std::optional<ShortSum> read_short_sum(const Model& model, const parser::Constraint& constraint,
                                       Form form) {
  const Arguments arguments = model[constraint.arguments];
  SumReader reader(model);
  if (!reader.read(form, arguments)) return std::nullopt;
  std::optional<ShortSum> sum =
      reader.finish(form.layout == Form::Layout::bool_comparison ? Form::Operator::equal : form.op);
  if (!sum || form.mode == Poster::Mode::outright) return sum;
  if (!model.is_variable(arguments.back(), Type::boolean)) return std::nullopt;
  sum->mode = form.mode;
  sum->control = static_cast<std::uint32_t>(Model::variable_index(arguments.back()));
  return sum;
}

std::optional<Condition> condition_in(const ShortSum& sum) {
  const Value a = sum.terms[0].coefficient;
  const std::uint32_t x = sum.terms[0].variable;
  if (sum.relation == Relation::at_most) {
    const Value limit = floor_div(sum.right_side, magnitude(a));
    return a > 0 ? Condition{x, Relation::at_most, limit}
                 : Condition{x, Relation::at_least, -limit};
  }
  if (sum.right_side % a != 0) return std::nullopt;
  return Condition{x, sum.relation, sum.right_side / a};
}

}  // namespace facet::flatzinc
