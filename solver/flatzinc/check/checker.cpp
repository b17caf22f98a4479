#include "solver/flatzinc/check/checker.hpp"

#include <cmath>
#include <map>
#include <string>
#include <unordered_map>

#include <fmt/format.h>

namespace facet::check {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;
using parser::Type;

/// Long lists are cut short, so that a message stays readable.
template <class T>
std::string listed(std::span<const T> items, auto&& text_of) {
  constexpr std::size_t most = 100;
  std::string text;
  for (const T& item : items.first(std::min(items.size(), most))) {
    text += (text.empty() ? "" : ", ") + text_of(item);
  }
  return items.size() > most ? text + ", ..." : text;
}

template <class Number>
std::string set_text(parser::Ranges<Number> set) {
  const auto range_text = [](parser::Interval<Number> range) {
    return range.min == range.max ? fmt::to_string(range.min)
                                  : fmt::format("{}..{}", range.min, range.max);
  };
  return '{' + listed(set, range_text) + '}';
}

class Evaluator {
 public:
  Evaluator(const Model& model, const Assignment& assignment)
      : model_(model), assignment_(assignment) {}

  void check_variable(std::size_t index) const {
    const parser::Variable& variable = model_.variables()[index];
    const Expression x{Kind::variable, false, static_cast<std::int32_t>(index)};
    if (is_in_domain(variable, value_of(x))) return;
    fail(variable.position,
         fmt::format("the domain of {} with the value {}", model_.text(variable.name), text_of(x)));
  }

  void check_constraint(const parser::Constraint& constraint, Predicate predicate) {
    const std::span<const Expression> expressions = model_[constraint.arguments];

    own_values_.resize(std::max(own_values_.size(), expressions.size()));
    arguments_.clear();
    for (const Expression e : expressions) {
      arguments_.push_back(values_of(e, own_values_[arguments_.size()]));
    }
    if (predicate.holds(arguments_)) return;
    fail(constraint.position,
         fmt::format("{}({})", model_.text(constraint.name), text_of(expressions)));
  }

  [[noreturn]] void fail(parser::Position position, std::string_view broken) const {
    throw WrongSolution(
        parser::located(model_.file_name(), position, fmt::format("a solution breaks {}", broken)));
  }

 private:
  bool is_in_domain(const parser::Variable& variable, const Datum& value) const {
    const std::optional<Expression> domain = variable.domain;
    if (variable.type == Type::set) {
      return !domain || parser::contains(model_.int_set(*domain), value.set);
    }
    if (variable.type == Type::floating) {
      return std::isfinite(value.real) &&
             (!domain || parser::contains(model_.float_set(*domain),
                                          parser::FloatRange{value.real, value.real}));
    }
    const bool is_boolean = variable.type == Type::boolean;
    return value.integer >= (is_boolean ? 0 : -parser::largest_value) &&
           value.integer <= (is_boolean ? 1 : parser::largest_value) &&
           (!domain || contains(model_.int_set(*domain), value.integer));
  }

  Datum value_of(Expression e) const {
    if (e.kind == Kind::floating) return {.real = model_.floating(e)};
    if (e.kind == Kind::int_set) return {.set = model_.int_set(e)};
    if (e.kind == Kind::float_set) return {.intervals = model_.float_set(e)};
    // An integer literal may stand for a float.
    if (e.kind != Kind::variable)
      return {model_.integer(e), static_cast<double>(model_.integer(e))};
    const auto& value = assignment_.at(Model::variable_index(e));
    const Type type = model_.variable(e).type;
    if (type == Type::floating) return {.real = std::get<double>(value)};
    if (type == Type::set) return {.set = std::get<std::vector<parser::IntRange>>(value)};
    return {std::get<std::int64_t>(value)};
  }

  /// A long array is read once, as many elements may share it.
  Argument values_of(Expression e, std::vector<Datum>& buffer) {
    constexpr std::size_t longest_reread = 16;
    const std::span<const Expression> elements =
        e.kind == Kind::array ? model_.elements(e) : std::span(&e, 1);
    buffer.clear();
    std::vector<Datum>& values = elements.size() > longest_reread ? arrays_[e.payload] : buffer;
    if (!values.empty()) return values;
    values.reserve(elements.size());
    for (const Expression element : elements) values.push_back(value_of(element));
    return values;
  }

  std::string text_of(std::span<const Expression> expressions) const {
    return listed(expressions, [this](Expression e) { return text_of(e); });
  }

  std::string text_of(Expression e) const {
    if (e.kind == Kind::array) return '[' + text_of(model_.elements(e)) + ']';
    const Datum value = value_of(e);
    const auto is = [&](Kind kind, Type type) {
      return e.kind == kind || model_.is_variable(e, type);
    };
    if (is(Kind::boolean, Type::boolean)) return fmt::to_string(value.integer != 0);
    if (is(Kind::floating, Type::floating)) return fmt::to_string(value.real);
    if (is(Kind::int_set, Type::set)) return set_text(value.set);
    return e.kind == Kind::float_set ? set_text(value.intervals) : fmt::to_string(value.integer);
  }

  const Model& model_;
  const Assignment& assignment_;

  std::unordered_map<std::int32_t, std::vector<Datum>> arrays_;
  std::vector<std::vector<Datum>> own_values_;
  std::vector<Argument> arguments_;
};

}  // namespace

Checker::Checker(const Model& model) : model_(model) {
  std::map<std::pair<parser::Name, std::size_t>, std::optional<Predicate>> known;
  for (const parser::Constraint& constraint : model.constraints()) {
    const std::string_view name = model.text(constraint.name);
    const auto [entry, is_new] = known.try_emplace({constraint.name, constraint.arguments.size});
    if (is_new) entry->second = find_predicate(name, constraint.arguments.size);
    if (!entry->second) throw std::logic_error(fmt::format("{} cannot be checked", name));
    predicates_.push_back(*entry->second);
  }
}

void Checker::verify(const Assignment& assignment) const {
  Evaluator evaluator(model_, assignment);
  if (model_.has_contradiction()) evaluator.fail({}, "a declaration that no value can meet");
  for (std::size_t i = 0; i < model_.variables().size(); ++i) evaluator.check_variable(i);
  for (std::size_t i = 0; i < predicates_.size(); ++i) {
    evaluator.check_constraint(model_.constraints()[i], predicates_[i]);
  }
}

}  // namespace facet::check
