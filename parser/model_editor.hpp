#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "parser/expression_pool.hpp"
#include "parser/model.hpp"
#include "parser/name_table.hpp"

namespace facet::parser {

/// Replaces constraints of a finished Model by others. Spans into the Model do not outlast a
/// change.
class ModelEditor {
 public:
  using Arguments = std::vector<Expression>;
  /// Either calls `add` for each constraint that replaces the given one and returns true, or
  /// returns false to keep it.
  using Rule = std::function<bool(const std::string& name, Arguments arguments)>;

  explicit ModelEditor(Model& model) : model_(model), names_(model), pool_(model) {}

  const Model& model() const { return model_; }
  ExpressionPool& pool() { return pool_; }

  /// Offers the rule each constraint that `is_wanted`.
  void rewrite(const std::function<bool(const Constraint&)>& is_wanted, const Rule& rule);

  // For a rule. What it adds takes the place and the annotations of the constraint at hand.
  void add(const std::string& name, const Arguments& arguments);
  /// Introduced, and so never printed.
  Expression new_variable(Type type, IntRange domain = {0, 1});
  /// A copy of an array's elements. Throws InputError for anything else.
  Arguments elements(Expression array) const;
  /// Throws InputError.
  [[noreturn]] void refuse(std::string_view cause) const;

 private:
  Name name_of(const std::string& text);

  Model& model_;
  NameTable names_;
  ExpressionPool pool_;
  std::map<std::string, Name> known_names_;
  Constraint current_;
};

}  // namespace facet::parser
