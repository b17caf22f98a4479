// Gives a random constraint the meaning of the kind that the builtin table reads it as. Generators
// try thousands of candidates for each model, so it makes the arguments with no text to parse.

#include <algorithm>
#include <map>

#include "parser/expression_pool.hpp"
#include "parser/parse.hpp"
#include "solver/flatzinc/builtins/table.hpp"
#include "tests/random_models/model.hpp"

namespace facet::random_models {
namespace {

constexpr std::array variable_types{Type::integer, Type::boolean, Type::set, Type::floating};
constexpr std::size_t most_uses = 200;

/// An unknown, with the type that it is used as.
using Use = std::pair<Number, Type>;

/// Each use has a variable of each type.
model::VariableIndex variable_for(std::size_t place, Type type) {
  return static_cast<model::VariableIndex>(
      variable_types.size() * place +
      (std::ranges::find(variable_types, type) - variable_types.begin()));
}

const parser::Model& declarations() {
  static const parser::Model source = [] {
    std::string text;
    for (std::size_t i = 0; i < most_uses; ++i)
      text +=
          fmt::format("var int: i{0}; var bool: b{0}; var set of int: s{0}; var float: f{0};", i);
    return parser::parse_text(text + "solve satisfy;", "m.fzn");
  }();
  return source;
}

/// Where arguments are made.
struct Workbench {
  /// It is renewed now and then, as it only grows.
  static Workbench& current() {
    static std::optional<Workbench> bench;
    if (!bench || ++bench->use_count > 200) bench.emplace();
    return *bench;
  }

  parser::Model source = declarations();
  parser::ExpressionPool pool{source};
  int use_count = 0;
};

const flatzinc::Builtin& builtin_of(const Meaning& meaning) {
  static std::map<const Meaning*, const flatzinc::Builtin*> known;
  const flatzinc::Builtin*& builtin = known[&meaning];
  if (builtin == nullptr)
    builtin = flatzinc::find_builtin(meaning.name, meaning.types.size()).builtin;
  return *builtin;
}

template <class R>
std::vector<R> ranges_of(Number set) {
  std::vector<R> ranges;
  for (const Number element : elements_of(set)) {
    if (ranges.empty() || ranges.back().max + 1 < element) ranges.push_back({element, element});
    ranges.back().max = element;
  }
  return ranges;
}

}  // namespace

class Translation {
 public:
  explicit Translation(const Constraint& constraint)
      : meaning_(constraint.meaning), arguments_(constraint.arguments) {
    Workbench& bench = Workbench::current();
    std::vector<parser::Expression> expressions;
    for (std::size_t i = 0; i < arguments_.size(); ++i)
      expressions.push_back(argument(arguments_[i], meaning_->types[i], bench.pool));
    flatzinc::OperandReader reader(bench.source, model_.pool);
    flatzinc::Builder builder(model_, {});
    builtin_of(*meaning_).add(builder, reader, expressions);
  }

  /// Generators and shrinking change constraints in place.
  bool is_of(const Constraint& constraint) const {
    return meaning_ == constraint.meaning && arguments_ == constraint.arguments;
  }

  bool holds(const Numbers& numbers) const {
    model::Assignment assignment(variable_types.size() * uses_.size());
    for (std::size_t place = 0; place < uses_.size(); ++place) {
      const auto [unknown, type] = uses_[place];
      const model::VariableIndex x = variable_for(place, type);
      if (type == Type::set) {
        assignment.set_elements(x, ranges_of<Range>(numbers[unknown]));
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
  parser::Expression argument(const Terms& terms, char letter, parser::ExpressionPool& pool) {
    const auto type = static_cast<Type>(std::tolower(letter));
    if (type == Type::range) return pool.int_range(terms[0].number, terms[1].number);
    if (std::isupper(letter) == 0) return scalar(terms[0], type, pool);
    std::vector<parser::Expression> elements;
    for (const Term term : terms) elements.push_back(scalar(term, type, pool));
    return pool.array(elements);
  }

  parser::Expression scalar(Term term, Type type, parser::ExpressionPool& pool) {
    if (!term.is_constant) {
      if (uses_.size() == most_uses)
        throw std::length_error("too many variables in one constraint");
      uses_.emplace_back(term.number, type);
      return pool.handle(parser::Kind::variable, variable_for(uses_.size() - 1, type));
    }
    if (type == Type::boolean) return parser::ExpressionPool::boolean(term.number == 1);
    return type == Type::set ? pool.int_set(ranges_of<parser::IntRange>(term.number))
                             : pool.integer(term.number);
  }

  const Meaning* meaning_;
  std::vector<Terms> arguments_;
  std::vector<Use> uses_;
  facet::Model model_;
};

bool Constraint::holds(const Numbers& assignment) const {
  const bool is_on = control.value(assignment) == 1;
  if (form == Form::implied && !is_on) return true;
  if (!translation || !translation->is_of(*this))
    translation = std::make_shared<Translation>(*this);
  return translation->holds(assignment) == is_on;
}

}  // namespace facet::random_models
