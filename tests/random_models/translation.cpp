// Gives a random constraint the meaning of the kind that the builtin table reads it as.

#include <map>

#include "parser/parse.hpp"
#include "solver/flatzinc/read/instance.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {
namespace {

/// The unknowns of a constraint, each with the type that it is used as.
using Uses = std::vector<std::pair<Number, Type>>;

Uses uses_in(const Constraint& constraint) {
  std::map<std::pair<Number, bool>, Type> uses;
  const auto add = [&](Term term, Type type) {
    if (term.is_constant) return;
    // A Boolean may also stand for an integer.
    Type& known = uses.try_emplace({term.number, type == Type::floating}, type).first->second;
    if (type == Type::boolean) known = type;
  };
  add(constraint.control, Type::boolean);
  for (std::size_t i = 0; i < constraint.arguments.size(); ++i) {
    for (const Term term : constraint.arguments[i])
      add(term, static_cast<Type>(std::tolower(constraint.meaning->types[i])));
  }
  Uses list;
  for (const auto& [key, type] : uses) list.emplace_back(key.first, type);
  return list;
}

facet::Model read_alone(const Constraint& constraint, const Uses& uses) {
  std::string text;
  for (const auto& [unknown, type] : uses) {
    text += type == Type::boolean    ? "var bool: "
            : type == Type::set      ? "var set of int: "
            : type == Type::floating ? "var float: "
                                     : "var int: ";
    text += text_of(Term{unknown}, type) + ';';
  }
  return flatzinc::read_instance(
             parser::parse_text(text + "constraint " + constraint.text() + "; solve satisfy;",
                                "m.fzn"))
      .model;
}

std::vector<Range> ranges_of(Number set) {
  std::vector<Range> ranges;
  for (const Number element : elements_of(set)) ranges.push_back({element, element});
  sort_and_join(ranges);
  return ranges;
}

}  // namespace

class Translation {
 public:
  explicit Translation(const Constraint& constraint)
      : source_{constraint.meaning, constraint.arguments, constraint.form, constraint.control},
        uses_(uses_in(constraint)),
        model_(read_alone(constraint, uses_)) {}

  /// Generators and shrinking change constraints in place.
  bool is_of(const Constraint& constraint) const {
    return source_.meaning == constraint.meaning && source_.arguments == constraint.arguments &&
           source_.form == constraint.form && source_.control == constraint.control;
  }

  bool holds(const Numbers& numbers) const {
    model::Assignment assignment(uses_.size());
    for (model::VariableIndex x = 0; x < uses_.size(); ++x) {
      const auto [unknown, type] = uses_[x];
      if (type == Type::set) {
        assignment.set_elements(x, ranges_of(numbers[unknown]));
      } else if (type == Type::floating) {
        assignment.set_real(x, static_cast<double>(numbers[unknown]));
      } else {
        assignment.set_integer(x, numbers[unknown]);
      }
    }
    model::Evaluator evaluate(assignment);
    return model_.constraints.at(0).is_satisfied(evaluate);
  }

 private:
  Constraint source_;
  Uses uses_;
  facet::Model model_;
};

bool Constraint::holds(const Numbers& assignment) const {
  if (!translation || !translation->is_of(*this))
    translation = std::make_shared<Translation>(*this);
  return translation->holds(assignment);
}

}  // namespace facet::random_models
