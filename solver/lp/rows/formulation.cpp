#include "solver/lp/rows/formulation.hpp"

#include <numeric>

#include "solver/lp/proof.hpp"
#include "solver/model/int_sets.hpp"

namespace facet::lp {
namespace {

/// A larger constant would leave its row both weak and hard to solve.
constexpr Real largest_big_m = 0x1p30;

bool is_whole_row(const Row& row, const Program& program) {
  return std::ranges::all_of(row.entries,
                             [&](Entry entry) { return program.columns[entry.column].is_whole; });
}

/// On whole columns the sum is whole, so the bound can be rounded.
void round_sides(Row& row) {
  if (row.is_equation() && row.tolerance != 0) return;
  row.bound += std::exchange(row.tolerance, 0);
  if (row.sense == Row::Sense::below) {
    row.sense = Row::Sense::at_most;
    --row.bound;
  }
  Value common = 0;
  for (const Entry entry : row.entries) common = std::gcd(common, entry.coefficient);
  if (common <= 1 || (row.is_equation() && row.bound % common != 0)) return;
  for (Entry& entry : row.entries) entry.coefficient /= common;
  row.bound = floor_div<Wide>(row.bound, common);
}

}  // namespace

Formulation::Formulation(const Model& model, BoundsOf bounds_of, const Parameters& parameters)
    : model_(model),
      bounds_of_(std::move(bounds_of)),
      parameters_(parameters),
      column_of_(model.variables.size()) {}

ColumnIndex Formulation::new_column(Column column, Interval bounds) {
  program_.columns.push_back(column);
  program_.box.push_back(bounds);
  return static_cast<ColumnIndex>(program_.columns.size() - 1);
}

ColumnIndex Formulation::column(model::VariableIndex x) {
  if (!column_of_[x]) {
    const bool is_float = model_.variables[x].type == model::Type::floating;
    column_of_[x] = new_column(
        {is_float ? Column::Kind::floating : Column::Kind::integer, !is_float, {x}}, bounds_of_(x));
  }
  return *column_of_[x];
}

ColumnIndex Formulation::new_hidden(Interval bounds, bool is_whole) {
  return new_column({Column::Kind::hidden, is_whole}, bounds);
}

Interval Formulation::bounds(model::Term x) const {
  const auto amount = static_cast<Real>(x.amount);
  if (is_constant(x)) return {amount, amount};
  const Interval base = bounds_of_(x.variable);
  return {least_of(x.factor, base) + amount, amount - least_of(-x.factor, base)};
}

Interval Formulation::bounds(const Row& row) const {
  LowerBound least;
  LowerBound least_negated;
  for (const auto [column, coefficient] : row.entries) {
    least.add(least_of(static_cast<Real>(coefficient), program_.box[column]));
    least_negated.add(least_of(-static_cast<Real>(coefficient), program_.box[column]));
  }
  if (is_whole_row(row, program_))
    return {std::ceil(least.value()), -std::ceil(least_negated.value())};
  return {least.value(), -least_negated.value()};
}

Sum Formulation::sum(model::Term x) {
  const Interval range = bounds(x);
  if (range.min == range.max) return Sum(static_cast<Wide>(range.min));
  return std::move(Sum(x.amount).add(x.factor, column(x.variable)));
}

std::vector<Range> Formulation::values_of(model::VariableIndex x) const {
  const Interval range = overlap(bounds_of_(x), {-largest_value, largest_value});
  const Range whole{static_cast<Value>(range.min), static_cast<Value>(range.max)};
  return model::intersection_of(model_.variables[x].values(), {&whole, 1});
}

bool Formulation::can_encode(model::Term x) const {
  if (is_constant(x) || is_encoded(x)) return true;
  if (std::isinf(bounds(x).max - bounds(x).min)) return false;
  const Wide size = model::size_of(values_of(x.variable));
  return size > 0 && size <= parameters_.whole("lp.encoded_values") &&
         can_afford(2 * static_cast<std::size_t>(size));
}

bool Formulation::is_encoded(model::Term x) const {
  const Interval range = bounds(x);
  return range.min == range.max || encodings_.contains(x.variable);
}

const std::vector<Formulation::Choice>& Formulation::encode(model::VariableIndex x) {
  const auto [entry, is_new] = encodings_.try_emplace(x);
  std::vector<Choice>& choices = entry->second;
  if (!is_new) return choices;
  const std::vector<Range> values = values_of(x);
  const Value least = values.front().min;
  if (least == 0 && values.back().max == 1) {
    const Indicator is_one{column(x), 1, 0};
    return choices = {{0, !is_one}, {1, is_one}};
  }
  Sum one(-1);
  Sum value = Sum(least).add(-1, column(x));
  for (const Range range : values) {
    for (Value v = range.min; v <= range.max; ++v) {
      choices.push_back(
          {v, {new_column({Column::Kind::atom, true, {x, Relation::equal, v}}, {0, 1}), 1, 0}});
      one.add(1, choices.back().is_taken);
      value.add(Wide{v} - least, choices.back().is_taken);
    }
  }
  add_zero(one);
  add_zero(value);
  return choices;
}

std::vector<Formulation::Choice> Formulation::encoding(model::Term x) {
  if (const Interval range = bounds(x); range.min == range.max)
    return {{static_cast<Value>(range.min), {0, 0, 1}}};
  std::vector<Choice> choices = encode(x.variable);
  for (Choice& choice : choices) choice.value = x.factor * choice.value + x.amount;
  return choices;
}

Indicator Formulation::indicator(model::Literal b) {
  const auto constant = [](bool holds) {
    return Indicator{0, 0, static_cast<std::int8_t>(holds ? 1 : 0)};
  };
  if (is_constant(b)) return constant(b.holds_at(0));
  if (b.relation == Relation::at_most || b.relation == Relation::not_equal) return !indicator(!b);
  const Interval range = bounds_of_(b.variable);
  const auto value = static_cast<Real>(b.value);
  if (value > range.max || (b.relation == Relation::equal && value < range.min))
    return constant(false);
  if (b.relation == Relation::equal ? range.min == range.max : value <= range.min)
    return constant(true);
  if (range.min == 0 && range.max == 1) {
    const Indicator is_one{column(b.variable), 1, 0};
    return b.value == 1 ? is_one : !is_one;
  }
  const model::Term x = model::Term::of(b.variable);
  if (b.relation != Relation::equal || !can_encode(x)) return atom_column(b);
  const std::vector<Choice>& choices = encode(b.variable);
  const auto choice = std::ranges::lower_bound(choices, b.value, {}, &Choice::value);
  return choice != choices.end() && choice->value == b.value ? choice->is_taken : constant(false);
}

Indicator Formulation::atom_column(model::Literal atom) {
  const auto [entry, is_new] = atoms_.try_emplace({atom.variable, atom.relation, atom.value});
  if (!is_new) return entry->second;
  const Indicator holds =
      entry->second = {new_column({Column::Kind::atom, true, atom}, {0, 1}), 1, 0};
  const Sum excess = Sum(-atom.value).add(1, column(atom.variable));
  add_at_most_zero_if(holds, -1 * excess);
  atom.relation == Relation::equal ? add_at_most_zero_if(holds, excess)
                                   : add_at_most_zero_if(!holds, excess + Sum(1));
  return holds;
}

/// A whole column whose step is more than the row can be violated by needs no more than that.
/// Source: Savelsbergh, "Preprocessing and Probing Techniques for Mixed Integer Programming
/// Problems".
void Formulation::strengthen(Row& row) const {
  const Real most = std::ceil(bounds(row).max);
  if (!(magnitude(most) < 0x1p62) || magnitude(row.bound) > largest_value || row.tolerance != 0 ||
      row.sense != Row::Sense::at_most)
    return;
  const Wide excess = static_cast<Wide>(most) - row.bound;
  for (Entry& entry : row.entries) {
    if (excess <= 0 || !program_.columns[entry.column].is_whole ||
        magnitude(entry.coefficient) <= excess)
      continue;
    const auto smaller = static_cast<Value>(entry.coefficient > 0 ? excess : -excess);
    const Interval range = program_.box[entry.column];
    if (std::max(-range.min, range.max) > largest_value) continue;
    row.bound -= Wide{entry.coefficient - smaller} *
                 static_cast<Value>(entry.coefficient > 0 ? range.max : range.min);
    entry.coefficient = smaller;
  }
}

void Formulation::add(Row row) {
  const bool is_whole = is_whole_row(row, program_);
  // The store's own bounds say as much.
  if (row.entries.empty() || (row.entries.size() == 1 && is_whole)) return;
  if (is_whole) round_sides(row);
  if (!row.is_equation()) {
    if (bounds(row).max < static_cast<Real>(row.bound) + (is_whole ? 1 : 0)) return;
    strengthen(row);
  }
  if (!can_afford(row.entries.size())) {
    program_.holds_all_on_floats = program_.holds_all_on_floats && is_whole;
    return;
  }
  entry_count_ += row.entries.size();
  program_.rows.push_back(std::move(row));
}

void Formulation::add_zero(const Sum& sum) {
  if (std::optional<Row> row = sum.as_row(Row::Sense::equal)) add(std::move(*row));
}

void Formulation::add_at_most_zero(const Sum& sum, bool is_lazy) {
  std::optional<Row> row = sum.as_row(Row::Sense::at_most);
  if (!row) return;
  row->is_lazy = is_lazy;
  add(std::move(*row));
}

void Formulation::add_if(Indicator condition, Row row) {
  if (condition.sign == 0) return condition.constant == 1 ? add(std::move(row)) : void();
  Real size = 0;
  for (const Entry entry : row.entries)
    size = std::max(size, magnitude(static_cast<Real>(entry.coefficient)));
  const bool is_whole = is_whole_row(row, program_);
  // A strict row must stay clear of its bound when it is switched off.
  const Real big_m = std::ceil(nudged_up(bounds(row).max) -
                               nudged_down(static_cast<Real>(row.bound)) - (is_whole ? 0.5 : 0)) +
                     (row.sense == Row::Sense::below ? size : 0);
  if (big_m <= 0) return;
  std::optional<Row> enforced;
  if (big_m <= std::min(largest_big_m * size, Real{largest_value})) {
    Sum sum(-row.bound);
    for (const auto [column, coefficient] : row.entries) sum.add(coefficient, column);
    enforced = sum.add(-static_cast<Wide>(big_m), !condition).as_row(row.sense);
  }
  program_.holds_all_on_floats = program_.holds_all_on_floats && (enforced || is_whole);
  if (!enforced) return;
  enforced->tolerance = row.tolerance;
  enforced->is_lazy = true;
  add(std::move(*enforced));
}

void Formulation::add_at_most_zero_if(Indicator condition, const Sum& sum) {
  if (std::optional<Row> row = sum.as_row(Row::Sense::at_most)) add_if(condition, std::move(*row));
}

}  // namespace facet::lp
