#include "tests/random_models/model.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <utility>

namespace facet::random_models {
namespace {

using std::to_string;

std::string listed(const Numbers& values) {
  std::string text;
  for (const Number value : values) text += (text.empty() ? "" : ", ") + to_string(value);
  return "{" + text + "}";
}

std::string declaration(const Unknown& unknown, Number index) {
  if (!unknown.is_declared) return "";
  const Numbers& domain = unknown.domain;
  std::string type = domain.back() - domain.front() < std::ssize(domain)
                         ? to_string(domain.front()) + ".." + to_string(domain.back())
                         : listed(domain);
  if (unknown.is_declared_unbounded) type = "int";
  if (unknown.type == Type::boolean) type = "bool";
  if (unknown.type == Type::set) type = "set of " + listed(elements_of(domain.back()));
  std::string text =
      "var " + type + ": x" + to_string(index) + (unknown.is_shown ? " :: output_var" : "");
  if (unknown.alias_of) text += " = x" + to_string(*unknown.alias_of);
  text += ";\n";
  if (unknown.has_float) text += "var -20.0..20.0: f" + to_string(index) + ";\n";
  return text;
}

std::string call_text(const Constraint& constraint) {
  std::string text(constraint.meaning->name);
  if (constraint.form != Form::plain) text += constraint.form == Form::reified ? "_reif" : "_imp";
  std::size_t i = 0;
  for (const char letter : constraint.meaning->types) {
    text += i == 0 ? "(" : ", ";
    const Terms& terms = constraint.arguments[i++];
    const auto type = static_cast<Type>(std::tolower(letter));
    if (type == Type::range) {
      text += to_string(terms[0].number) + ".." + to_string(terms[1].number);
    } else {
      text += std::isupper(letter) != 0 ? text_of(terms, type) : text_of(terms[0], type);
    }
  }
  if (constraint.form != Form::plain) text += ", " + text_of(constraint.control, Type::boolean);
  return text + ")" + constraint.annotation;
}

/// Tries every assignment, and checks a constraint as soon as its unknowns have values.
class BruteForce {
 public:
  BruteForce(const Model& model, bool wants_all)
      : model_(model),
        wants_all_(wants_all),
        due_(model.unknowns.size() + 1),
        assignment_(model.unknowns.size()) {
    for (const Constraint& constraint : model.constraints) {
      const auto depth_of = [](Term term) { return term.is_constant ? 0 : term.number + 1; };
      Number depth = depth_of(constraint.control);
      for (const Terms& terms : constraint.arguments) {
        for (const Term term : terms) depth = std::max(depth, depth_of(term));
      }
      due_[depth].push_back(&constraint);
    }
  }

  void extend(std::size_t depth, std::vector<Numbers>& found) {
    for (const Constraint* constraint : due_[depth]) {
      if (!constraint->holds(assignment_)) return;
    }
    if (depth == assignment_.size()) {
      Numbers& shown = found.emplace_back(assignment_);
      for (std::size_t i = 0; i < depth; ++i) shown[i] = model_.unknowns[i].is_shown ? shown[i] : 0;
      return;
    }
    for (const Number value : model_.unknowns[depth].domain) {
      const std::optional<Number> original = model_.unknowns[depth].alias_of;
      if (original && assignment_[*original] != value) continue;
      assignment_[depth] = value;
      extend(depth + 1, found);
      if (!wants_all_ && !found.empty()) return;
    }
  }

 private:
  const Model& model_;
  bool wants_all_;
  std::vector<std::vector<const Constraint*>> due_;
  Numbers assignment_;
};

Number read_value(const char* text, Type type) {
  if (type == Type::boolean) return *text == 't' ? 1 : 0;
  if (type == Type::integer) return std::strtoll(text, nullptr, 10);
  Number set = 0;
  char* end = nullptr;
  if (*text != '{') {
    const Number first = std::strtoll(text, &end, 10);
    for (const Number element : numbers_between(first, std::strtoll(end + 2, nullptr, 10))) {
      set |= set_of(element);
    }
    return set;
  }
  for (; *text != '}' && text[1] != '}'; text = end)
    set |= set_of(std::strtoll(text + 1, &end, 10));
  return set;
}

}  // namespace

bool Constraint::mentions(Number unknown) const {
  const auto is_it = [&](Term term) { return !term.is_constant && term.number == unknown; };
  return is_it(control) || std::ranges::any_of(arguments, [&](const Terms& terms) {
           return std::ranges::any_of(terms, is_it);
         });
}

Term Model::add(Unknown unknown) {
  unknowns.push_back(std::move(unknown));
  return {std::ssize(unknowns) - 1};
}

std::string Model::text() const {
  std::string text;
  for (Number i = 0; i < std::ssize(unknowns); ++i) text += declaration(unknowns[i], i);
  for (Number i = 0; i < std::ssize(unknowns); ++i) {
    if (!unknowns[i].has_float) continue;
    text += "constraint int2float(x" + to_string(i) + ", f" + to_string(i) + ");\n";
  }
  for (const Constraint& constraint : constraints) {
    text += "constraint " + call_text(constraint) + ";\n";
  }
  for (Number i = 0; i < std::ssize(unknowns); ++i) {
    if (!unknowns[i].is_declared || !unknowns[i].is_declared_unbounded) continue;
    text += "constraint set_in(x" + to_string(i) + ", " + listed(unknowns[i].domain) + ");\n";
  }
  if (!goal) return text + "solve" + search + " satisfy;\n";
  return text + "solve" + search + (goal->is_maximised ? " maximize " : " minimize ") +
         text_of(Term{goal->unknown}, goal->is_float ? Type::floating : Type::integer) + ";\n";
}

std::vector<Numbers> Model::solutions() const {
  std::vector<Numbers> found;
  BruteForce(*this, true).extend(0, found);
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

bool Model::has_solution() const {
  // One value will do for an unknown that nothing reads.
  Model reduced = *this;
  for (Number x = 0; x < std::ssize(unknowns); ++x) {
    const auto reads = [x](const Constraint& constraint) { return constraint.mentions(x); };
    const auto is_alias = [x](const Unknown& other) { return other.alias_of == x; };
    if (!unknowns[x].alias_of && std::ranges::none_of(constraints, reads) &&
        std::ranges::none_of(unknowns, is_alias))
      reduced.unknowns[x].domain.resize(1);
  }
  std::vector<Numbers> found;
  BruteForce(reduced, false).extend(0, found);
  return !found.empty();
}

Numbers numbers_between(Number least, Number most) {
  Numbers numbers;
  for (Number value = least; value <= most; ++value) numbers.push_back(value);
  return numbers;
}

std::string text_of(Term term, Type type) {
  if (!term.is_constant) return (type == Type::floating ? "f" : "x") + to_string(term.number);
  if (type == Type::boolean) return term.number == 1 ? "true" : "false";
  if (type == Type::set) return listed(elements_of(term.number));
  return to_string(term.number) + (type == Type::floating ? ".0" : "");
}

std::string text_of(const Terms& terms, Type type) {
  std::string text;
  for (const Term term : terms) text += (text.empty() ? "" : ", ") + text_of(term, type);
  return "[" + text + "]";
}

Numbers read_solution(const Model& model, const std::string& printed) {
  Numbers values(model.unknowns.size());
  for (auto at = printed.find('x'); at != std::string::npos; at = printed.find('x', at + 1)) {
    char* end = nullptr;
    const auto index = std::strtoul(&printed[at + 1], &end, 10);
    values.at(index) = read_value(end + std::size(" = ") - 1, model.unknowns.at(index).type);
  }
  return values;
}

}  // namespace facet::random_models
