#include "solver/presolve/matrix.hpp"

#include "solver/model/list_memo.hpp"

namespace facet::presolve {

using model::Comparator;
using model::Literal;
using model::VariableIndex;

class Matrix::Builder {
 public:
  Builder(Workspace& work, Matrix& matrix) : work_(work), matrix_(matrix) {}

  void add(std::uint32_t number) {
    const model::Constraint& constraint = work_.model.constraints[number];
    half_ = 2 * number;
    is_circular_ = false;
    if (!read(constraint)) {
      const auto mark = [&](const auto& field) {
        scan_.read(field, [&](VariableIndex x) { matrix_.is_opaque[x] = true; });
      };
      mark(constraint.literal);
      constraint.for_each_field(mark);
      work_.effort.spend(4);
    } else if (is_reified(constraint) && !is_circular_ && !work_.truth_of(constraint.literal)) {
      matrix_.repairs.push_back({2 * number, side_of(constraint.literal)});
      matrix_.repairs.push_back({2 * number + 1, side_of(!constraint.literal)});
    }
  }

 private:
  bool read(const model::Constraint& constraint) {
    if (Row* row = work_.rows.read(constraint)) {
      is_plain(constraint) && row->op == Comparator::equal ? add_equation(*row)
                                                           : add_sum(*row, constraint);
    } else if (const auto* clause = constraint.as<model::Clause>()) {
      add_clause(constraint.literal, clause->literals, true);
      ++half_;
      if (is_reified(constraint)) add_conjunction(!constraint.literal, clause->literals, false);
    } else if (const auto* all = constraint.as<model::Conjunction>()) {
      add_conjunction(constraint.literal, all->literals, true);
      ++half_;
      if (is_reified(constraint)) add_clause(!constraint.literal, all->literals, false);
    } else if (const auto* greatest = constraint.as<model::Maximum>()) {
      return is_plain(constraint) && add_extreme(greatest->xs, greatest->result, 1);
    } else if (const auto* least = constraint.as<model::Minimum>()) {
      return is_plain(constraint) && add_extreme(least->xs, least->result, -1);
    } else {
      return false;
    }
    return true;
  }

  void add_equation(Row& row) {
    for (int direction = 0; direction < 2; ++direction, ++half_) {
      add_inequality(row.summands, row.bound);
      for (const Summand summand : row.summands) {
        const Side side = side_of(summand);
        // The side can fall as far as the others may ask.
        if (magnitude(summand.coefficient) == 1 && !work_.has_holes(summand.variable) &&
            row.excess() <= bounds_of(work_, side).size() - 1) {
          matrix_.repairs.push_back({half_, side});
        }
      }
      row.mirror();
    }
  }

  void add_sum(Row& row, const model::Constraint& constraint) {
    add_half(row, constraint.literal);
    if (!is_reified(constraint)) return;
    ++half_;
    row.negate();
    add_half(row, !constraint.literal);
  }

  void add_half(Row& row, Literal condition) {
    if (row.op == Comparator::not_equal) return add_disequality(row, condition);
    add_inequality(row.summands, row.bound, condition);
    if (row.op == Comparator::at_most) return;
    row.mirror();
    add_inequality(row.summands, row.bound, condition);
  }

  void add_disequality(Row& row, Literal condition) {
    for (const Summand summand : row.summands) {
      is_circular_ = is_circular_ || summand.variable == condition.variable;
      for (const bool sign : {true, false})
        matrix_.entries_.push_back({1, side_of(summand.variable, sign)});
    }
    if (!is_constant(condition)) matrix_.entries_.push_back({1, side_of(condition)});
    finish(true, 0, 0);
    if (row.summands.size() != 1 && !row.is_difference()) return;
    if (row.summands[0].coefficient < 0) row.mirror();
    matrix_.disequalities.push_back(
        {condition, row.summands[0].variable,
         row.summands.size() == 1 ? model::no_variable : row.summands[1].variable, row.bound});
  }

  /// `condition` implies that one of the literals has this truth value.
  void add_clause(Literal condition, model::Literals literals, bool truth) {
    summands_.clear();
    Value bound = -1;
    for (const Literal b : literals) {
      const model::Term x = as_term(truth ? b : !b);
      bound += x.amount;
      if (!is_constant(x)) summands_.push_back({-x.factor, x.variable});
    }
    add_inequality(summands_, bound, condition);
  }

  void add_conjunction(Literal condition, model::Literals literals, bool truth) {
    for (const Literal& b : literals) add_clause(condition, {&b, 1}, truth);
  }

  /// sign · y is the greatest of sign · x.
  bool add_extreme(model::Terms xs, model::Term y, Value sign) {
    const auto is_awkward = [&](model::Term x) {
      return magnitude(x.factor) > 1 || magnitude(x.amount) > largest_tame ||
             (!is_constant(x) && !is_tame(work_.bounds(x.variable)));
    };
    const auto is_result = [&](model::Term x) { return x.variable == y.variable; };
    if (xs.empty() || is_constant(y) || is_awkward(y) || std::ranges::any_of(xs, is_awkward) ||
        std::ranges::any_of(xs, is_result)) {
      return false;
    }
    const Summand result{sign * y.factor, y.variable};
    Range reach{-beyond, -beyond};
    for (const model::Term x : xs) {
      summands_ = {{-result.coefficient, y.variable}};
      Range range{0, 0};
      if (!is_constant(x))
        range =
            bounds_of(work_, side_of(summands_.emplace_back(Summand{sign * x.factor, x.variable})));
      const Value shift = sign * (x.amount - y.amount);
      reach = {std::max(reach.min, range.min + shift), std::max(reach.max, range.max + shift)};
      add_inequality(summands_, -shift);
    }
    const Range range = bounds_of(work_, side_of(result));
    if (!work_.has_holes(y.variable)) {
      if (range.max >= reach.max) matrix_.repairs.push_back({half_, opposite(side_of(result))});
      if (range.min <= reach.min) matrix_.repairs.push_back({half_ + 1, side_of(result)});
    }
    ++half_;
    matrix_.entries_.push_back({1, side_of(result)});
    for (const model::Term x : xs) {
      if (!is_constant(x))
        matrix_.entries_.push_back({1, side_of(x.variable, sign * x.factor < 0)});
    }
    finish(true, 0, 0);
    return true;
  }

  void add_inequality(std::span<const Summand> summands, Value bound,
                      Literal condition = Literal::constant(true)) {
    const std::optional<bool> is_enforced = work_.truth_of(condition);
    if (is_enforced == false) return;
    Range activity{0, 0};
    for (const Summand summand : summands) {
      const Range range = bounds_of(work_, side_of(summand));
      const Value weight = magnitude(summand.coefficient);
      activity = {activity.min + weight * range.min, activity.max + weight * range.max};
      is_circular_ = is_circular_ || summand.variable == condition.variable;
      if (range.min != range.max) matrix_.entries_.push_back({weight, side_of(summand)});
    }
    const Value excess = activity.max - bound;
    if (excess <= 0) return matrix_.entries_.resize(first_entry_);
    if (!is_enforced) matrix_.entries_.push_back({excess, side_of(condition)});
    finish(false, bound - activity.min + (is_enforced ? 0 : excess), excess);
  }

  void finish(bool is_lock, Value slack, Value excess) {
    const auto end = static_cast<std::uint32_t>(matrix_.entries_.size());
    matrix_.inequalities.push_back(
        {std::exchange(first_entry_, end), end, half_, is_lock, slack, excess});
  }

  Workspace& work_;
  Matrix& matrix_;
  model::VariableScan scan_;
  std::vector<Summand> summands_;
  std::uint32_t half_ = 0;
  std::uint32_t first_entry_ = 0;
  bool is_circular_ = false;  ///< Whether the constraint is on its own literal.
};

Matrix::Matrix(Workspace& work) : is_opaque(work.model.variables.size()) {
  Builder builder(work, *this);
  inequalities.reserve(work.model.constraints.size());
  for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) builder.add(i);
  columns_ = Grouped<Cell>(2 * is_opaque.size(), [&](auto&& add) {
    for (std::uint32_t i = 0; i < inequalities.size(); ++i) {
      for (const auto [weight, side] : entries(inequalities[i])) add(side, {weight, i});
    }
  });
  work.effort.spend(3 * entries_.size() + 2 * inequalities.size());
}

}  // namespace facet::presolve
