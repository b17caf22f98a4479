#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/model/kinds/bool.hpp"
#include "solver/presolve/effort.hpp"
#include "solver/presolve/postsolve.hpp"
#include "solver/presolve/row.hpp"
#include "solver/presolve/scope.hpp"
#include "solver/presolve/tally.hpp"
#include "solver/support/parameters.hpp"

namespace facet::presolve {

class Matrix;

/// The Model while rules change it. Constraints keep their numbers until a rule ends.
///
/// No domain is empty. Until the last rules, every literal is on a Boolean.
class Workspace {
 public:
  /// The model and the parameters must outlive it.
  Workspace(Model& subject, const Parameters& settings, Scope allowed, Effort allowance);
  ~Workspace();

  /// Applies a rule and carries out its removals and additions.
  void apply(void (*rule)(Workspace&), Tally& tally);
  /// Grows with every change.
  std::int64_t version() const { return version_; }
  bool is_refuted() const { return is_refuted_; }

  // Reading.

  Range bounds(model::VariableIndex x) const { return model.variables[x].bounds(); }
  bool is_zero_one(model::VariableIndex x) const { return bounds(x) == Range{0, 1}; }
  bool has_holes(model::VariableIndex x) const { return model.variables[x].values().size() > 1; }
  /// Nothing unless the domain decides it.
  std::optional<bool> truth_of(model::Literal atom) const;
  bool is_dropped(std::size_t i) const { return is_dropped_[i]; }
  /// The inequalities of the Model as it was when this rule first asked.
  const Matrix& matrix();
  /// By variable, how often the constraints mention it, up to `many_uses`.
  std::vector<std::uint32_t> count_uses();
  static constexpr std::uint32_t many_uses = 1000;
  /// The variables that search or the output reads, which therefore cannot be removed.
  std::vector<bool> needed_variables() const;
  /// The variables that a rule must leave alone if it removes solutions.
  std::vector<bool> pinned_variables() const;

  // Changing.

  void refute();
  void narrow(model::VariableIndex x, model::IntSet allowed);
  void narrow(model::VariableIndex x, Range allowed) { narrow(x, {&allowed, 1}); }
  void impose(model::Literal atom);
  /// That a variable over 0..1 has this value. The variable becomes a Boolean.
  model::Literal as_literal(model::VariableIndex x, bool value);
  /// Nothing may mention it once the rule ends.
  void remove(model::VariableIndex x, Postsolve::Definition definition);
  void remove(model::VariableIndex x, const model::Constraint& definition) {
    remove(x, model.pool.keep({definition}).data());
  }

  void drop(std::size_t i);
  /// Drops a constraint that is known to hold or not, and draws what follows for its literal.
  void settle(std::size_t i, bool holds);
  /// Replaces what a constraint says, but not its literal.
  void restate(std::size_t i, const auto& kind) {
    model.constraints[i].state(kind, model.pool);
    note(&Tally::rewritten_constraints);
  }
  void add(const auto& kind, model::Origin origin = {}) {
    model::Constraint& constraint = added_.emplace_back();
    constraint.state(kind, model.pool);
    constraint.origin = origin;
    note(&Tally::added_constraints);
  }
  void add_clause(model::Literal a, model::Literal b) {
    add(model::Clause{model.pool.keep({a, b})});
  }
  void add_equivalence(model::Literal a, model::Literal b) {
    add(model::Parity{model.pool.keep({a, !b})});
  }
  /// For a change that a rule makes by itself.
  void note(std::int64_t Tally::*kind, std::int64_t count = 1) {
    tally_->*kind += count;
    version_ += count;
  }

  Model& model;
  const Parameters& parameters;
  const Scope scope;
  Effort effort;
  RowReader rows;
  Postsolve postsolve;

 private:
  Tally* tally_ = nullptr;
  std::vector<bool> is_dropped_;
  std::vector<model::Constraint> added_;
  std::unique_ptr<Matrix> matrix_;
  std::int64_t version_ = 0;
  bool is_refuted_ = false;
};

inline bool is_plain(const model::Constraint& constraint) {
  return constraint.enforcement == model::Enforcement::always;
}

inline bool is_reified(const model::Constraint& constraint) {
  return constraint.enforcement == model::Enforcement::equivalent;
}

}  // namespace facet::presolve
