// Removes a variable that one constraint defines and one other reads, which then sees a view of a
// sum or a product: d = x − y and z = |d| become z = |x − y|.

#include <optional>
#include <set>
#include <vector>

#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

class IntermediateRemover {
 public:
  explicit IntermediateRemover(Workspace& work)
      : work_(work), constraints_(work.model.constraints), is_changed_(constraints_.size()) {}

  void remove_all() {
    if (std::ranges::none_of(
            constraints_,
            &model::Constraint::is<model::Absolute, model::AllDifferent, model::Product>))
      return;
    find_definitions();
    for (std::uint32_t i = 0; i < constraints_.size(); ++i) {
      const model::Constraint& reader = constraints_[i];
      if (is_changed_[i] || !is_loose(reader)) continue;
      if (reader.is<model::Linear>()) read_sum(i);
      reader.visit<model::Absolute, model::AllDifferent>([&](auto k) { this->read(i, k); });
    }
  }

 private:
  using Term = model::Term;
  using Parts = std::pair<Term, Term>;
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  static bool is_loose(const model::Constraint& constraint) {
    return is_plain(constraint) && constraint.consistency != Consistency::domain;
  }

  /// Bounds that creep through a view of two parts would go unnoticed.
  bool is_narrow(Term x) const {
    const Value widest = work_.parameters.whole("presolve.widest_part");
    const Range values = is_constant(x) ? Range{0, 0} : work_.bounds(x.variable);
    return is_tame(values) && values.size() <= widest && is_tame({x.amount, x.amount});
  }

  void find_definitions() {
    const std::vector<std::uint32_t> uses = work_.count_uses();
    const std::vector<bool> is_needed = work_.needed_variables();
    definitions_.assign(uses.size(), none);
    for (std::uint32_t i = 0; i < constraints_.size(); ++i) {
      if (!is_loose(constraints_[i])) continue;
      const auto note = [&](model::VariableIndex x) {
        if (uses[x] == 2 && !is_needed[x] && !work_.has_holes(x) && !work_.model.is_boolean(x) &&
            (definitions_[x] == none || constraints_[i].is<model::Product>())) {
          definitions_[x] = i;
        }
      };
      const auto* sum = constraints_[i].as<model::Linear>();
      if (sum != nullptr && sum->op == model::Comparator::equal && sum->terms.size() == 3)
        model::for_each_variable(sum->terms, note);
      if (const auto* product = constraints_[i].as<model::Product>())
        model::for_each_variable(product->z, note);
    }
  }

  const model::Constraint* definition_of(model::VariableIndex x) const {
    const std::uint32_t i = x == model::no_variable ? none : definitions_[x];
    return i == none || is_changed_[i] ? nullptr : &constraints_[i];
  }

  void remove(model::VariableIndex x) {
    work_.remove(x, constraints_[definitions_[x]]);
    work_.drop(definitions_[x]);
    is_changed_[definitions_[x]] = true;
  }

  /// For a factor of ±1.
  Range values_of(Term x) const {
    if (is_constant(x)) return {x.amount, x.amount};
    const auto [min, max] = work_.bounds(x.variable);
    return x.factor > 0 ? Range{min + x.amount, max + x.amount}
                        : Range{x.amount - max, x.amount - min};
  }

  /// The x and y of which the term is x − y. A view has no bounds of its own, so theirs must imply
  /// the term's, given that its reader keeps it `within`.
  std::optional<Parts> as_difference(Term term, Range within = all_values) {
    const model::Constraint* definition = definition_of(term.variable);
    const Row* row = definition == nullptr ? nullptr : work_.rows.read(*definition);
    if (row == nullptr || row->summands.size() != 3 || magnitude(term.factor) != 1)
      return std::nullopt;
    const auto own = std::ranges::find(row->summands, term.variable, &Summand::variable);
    if (own == row->summands.end() || magnitude(own->coefficient) != 1) return std::nullopt;
    const Value sign = own->coefficient * term.factor;
    Parts parts;
    for (const auto [coefficient, x] : row->summands) {
      if (x == term.variable) continue;
      if (magnitude(coefficient) != 1) return std::nullopt;
      (coefficient == sign ? parts.second : parts.first) = Term::of(x);
    }
    if (is_constant(parts.first) || is_constant(parts.second) ||
        !is_tame({term.amount, term.amount}))
      return std::nullopt;
    parts.first.amount = sign * row->bound + term.amount;
    if (!is_narrow(parts.first) || !is_narrow(parts.second)) return std::nullopt;
    const Range x = values_of(parts.first);
    const Range y = values_of(parts.second);
    const Range reach = overlap({x.min - y.max, x.max - y.min}, within);
    return overlap(reach, values_of(term)) == reach ? std::optional(parts) : std::nullopt;
  }

  void read(std::uint32_t i, model::Absolute absolute) {
    if (!is_narrow(absolute.y) || magnitude(absolute.y.factor) > 1) return;
    const Value most = values_of(absolute.y).max;
    const std::optional<Parts> parts = as_difference(absolute.x, {-most, most});
    if (!parts) return;
    remove(absolute.x.variable);
    work_.restate(i, model::Distance{parts->first, parts->second, absolute.y});
  }

  void read(std::uint32_t i, model::AllDifferent distinct) {
    std::vector<Term> xs;
    std::vector<Term> ys;
    std::vector<model::VariableIndex> removed;
    std::set<std::uint32_t> definitions;
    for (const Term term : distinct.xs) {
      std::optional<Parts> parts = as_difference(term);
      if (parts) {
        if (!definitions.insert(definitions_[term.variable]).second) return;
        removed.push_back(term.variable);
      } else if (!is_narrow(term) || (term.factor != 1 && !is_constant(term))) {
        return;
      }
      xs.push_back(parts ? parts->first : term);
      ys.push_back(parts ? parts->second : Term::constant(0));
    }
    if (!distinct.exceptions.empty() || 2 * removed.size() <= xs.size()) return;
    for (const model::VariableIndex x : removed) remove(x);
    work_.restate(i,
                  model::DistinctDifferences{work_.model.pool.keep(xs), work_.model.pool.keep(ys)});
  }

  const model::Product* product_of(model::VariableIndex x) const {
    const model::Constraint* definition = definition_of(x);
    const auto* product = definition == nullptr ? nullptr : definition->as<model::Product>();
    return product != nullptr && product->z == Term::of(x) ? product : nullptr;
  }

  /// Two narrow variables that are never negative. They or the row must imply the product's bounds.
  std::optional<Parts> as_product(const Row& row, Summand summand) const {
    const model::Product* product = product_of(summand.variable);
    if (product == nullptr) return std::nullopt;
    Wide least = 1;
    Wide most = 1;
    for (const Term factor : {product->x, product->y}) {
      if (is_constant(factor) || factor != Term::of(factor.variable) || !is_narrow(factor) ||
          work_.bounds(factor.variable).min < 0)
        return std::nullopt;
      least *= work_.bounds(factor.variable).min;
      most *= work_.bounds(factor.variable).max;
    }
    // The relaxation states such a product exactly, if it has a column.
    if (work_.scope.reads_intermediates &&
        (work_.is_zero_one(product->x.variable) || work_.is_zero_one(product->y.variable)))
      return std::nullopt;
    // Squares and conjunctions have stronger propagators.
    if (product->x == product->y || most <= 1) return std::nullopt;
    const auto [a, x] = summand;
    const Range values = work_.bounds(x);
    const bool is_capped =
        most <= values.max || (a > 0 && (row.bound - row.activity.min) / a < values.size());
    const bool fits = most <= largest_tame / magnitude(a) / std::ssize(row.summands);
    return least >= values.min && is_capped && fits ? std::optional(Parts{product->x, product->y})
                                                    : std::nullopt;
  }

  bool is_objective(model::VariableIndex x) const {
    const auto* total =
        work_.model.objective ? std::get_if<Term>(&work_.model.objective->total) : nullptr;
    return total != nullptr && total->variable == x;
  }

  void read_sum(std::uint32_t i) {
    const model::Terms terms = constraints_[i].as<model::Linear>()->terms;
    if (std::ranges::none_of(terms, [&](Term x) { return product_of(x.variable) != nullptr; }))
      return;
    const Row* row = work_.rows.read(constraints_[i]);
    if (row == nullptr || row->op == model::Comparator::not_equal) return;
    // Bounds creep between two wide terms.
    int wide_count = 0;
    std::vector<Value> coefficients;
    std::vector<Term> xs;
    std::vector<Term> ys;
    std::vector<model::VariableIndex> removed;
    for (const auto [coefficient, x] : row->summands) {
      if (work_.bounds(x).min < 0 || (work_.scope.reads_intermediates && is_objective(x))) return;
      const std::optional<Parts> parts = as_product(*row, {coefficient, x});
      if (parts) removed.push_back(x);
      if (!parts && !is_narrow(Term::of(x)) && ++wide_count > 1) return;
      coefficients.push_back(coefficient);
      xs.push_back(parts ? parts->first : Term::of(x));
      ys.push_back(parts ? parts->second : Term::constant(1));
    }
    if (removed.empty() || 2 * removed.size() < xs.size()) return;
    model::Pool& pool = work_.model.pool;
    work_.restate(i, model::SumOfProducts{pool.keep(coefficients), pool.keep(xs), pool.keep(ys),
                                          row->op, row->bound});
    is_changed_[i] = true;
    for (const model::VariableIndex x : removed) remove(x);
  }

  Workspace& work_;
  const std::vector<model::Constraint>& constraints_;
  std::vector<bool> is_changed_;
  std::vector<std::uint32_t> definitions_;  ///< By variable, for those that could go.
};

}  // namespace

void remove_intermediates(Workspace& work) { IntermediateRemover(work).remove_all(); }

}  // namespace facet::presolve
