#include "solver/search/unbounded/ray.hpp"

#include <algorithm>
#include <set>

#include "solver/search/unbounded/components.hpp"
#include "solver/search/unbounded/elimination.hpp"

namespace facet::unbounded {
namespace {

constexpr int highest_degree = 256;

mpq_class exactly(Real x) {
  const auto near = static_cast<double>(x);
  return mpq_class(near) + mpq_class(static_cast<double>(x - near));
}

class RayFinder {
 public:
  RayFinder(const Model& model, const model::Assignment& solution, std::int64_t budget)
      : model_(model), solution_(solution), budget_(budget) {}

  bool find(const std::vector<Piece>& pieces) {
    const Operand objective = objective_of(model_);
    DisjointSets components =
        components_of(model_.variables.size(), pieces, [](std::uint32_t) { return true; });
    movers_.insert(objective.variable);
    for (const Piece& piece : pieces) {
      if (components.of(piece.open[0]) != components.of(objective.variable)) continue;
      movers_.insert(piece.open.begin(), piece.open.end());
      add_piece(piece);
    }
    for (const std::uint32_t x : movers_) {
      const Interval bounds = declared_bounds(model_, operand_for(model_, x));
      if (bounds.min > -infinity) keep_at_most({{-1, operand_for(model_, x)}});
      if (bounds.max < infinity) keep_at_most({{1, operand_for(model_, x)}});
    }
    keep_at_most({{model_.objective->is_maximised ? -1.0L : 1.0L, objective}});
    rows_.back().constant = Growth({0, 1});
    return extend({}, std::move(functions_), false);
  }

 private:
  using Growths = std::map<std::uint32_t, Growth>;

  mpq_class value_of(Operand x) const {
    if (model::is_constant(x)) return exactly(x.constant);
    return x.is_float ? mpq_class(solution_.real(x.variable))
                      : exactly(static_cast<Real>(solution_.integer(x.variable)));
  }
  mpq_class value_of(const Sum& sum) const {
    mpq_class total = 0;
    for (const auto [factor, operand] : sum) total += exactly(factor) * value_of(operand);
    return total;
  }

  /// The sum does not grow, or does not move at all.
  void keep_at_most(const Sum& sum, bool is_equation = false) {
    Row row{{}, {}, is_equation};
    for (const auto [factor, operand] : sum) {
      if (!is_open(model_, operand)) continue;
      row.add(exactly(factor), {{{operand.variable, 1}}});
    }
    if (!row.factors.empty()) rows_.push_back(std::move(row));
  }
  void keep(const Sum& sum) { keep_at_most(sum, true); }
  void keep_sign(Operand x) { keep_at_most({{value_of(x) < 0 ? 1.0L : -1.0L, x}}); }

  static Sum difference(Sum first, const Sum& second) {
    for (const auto [factor, operand] : second) first.push_back({-factor, operand});
    return first;
  }

  void add_piece(const Piece& piece) {
    const bool holds = solution_[piece.control] == 1;
    if (!holds && piece.enforcement == model::Enforcement::implied) return;
    for (const Operand x : piece.pinned) keep({{1, x}});
    if (const auto* comparison = std::get_if<Comparison>(&piece.form)) {
      // A sum that is not 0 now is 0 at only a few points of a curve.
      if (comparison->sign == Comparison::Sign::at_most) {
        keep_at_most(holds ? comparison->sum : difference({}, comparison->sum));
      } else if ((comparison->sign == Comparison::Sign::equal) == holds) {
        keep(comparison->sum);
      }
    } else if (const auto* ordering = std::get_if<Ordering>(&piece.form)) {
      for (const std::vector<Sum>& group : ordering->groups) keep_order(group);
    } else if (!holds) {
      for (const std::uint32_t x : piece.open) keep({{1, operand_for(model_, x)}});
    } else if (const auto* selection = std::get_if<Selection>(&piece.form)) {
      keep_selection(*selection);
    } else {
      add_function(std::get<Function>(piece.form));
    }
  }

  void keep_order(const std::vector<Sum>& sums) {
    std::multimap<mpq_class, const Sum*> sorted;
    for (const Sum& sum : sums) sorted.emplace(value_of(sum), &sum);
    for (auto at = sorted.begin(); at != sorted.end() && std::next(at) != sorted.end(); ++at) {
      const auto next = std::next(at);
      keep_at_most(difference(*at->second, *next->second), at->first == next->first);
    }
  }

  /// An element may have chosen any option with the result's value, but one will do for an extreme.
  void keep_selection(const Selection& selection) {
    const mpq_class result = value_of(selection.result);
    const Real sign = selection.rule == Selection::Rule::least ? 1 : -1;
    const bool is_extreme = selection.rule != Selection::Rule::any;
    std::optional<Sum> chosen;
    for (const Term option : *selection.options) {
      const Sum gap{{sign, selection.result}, {-sign * option.factor, option.operand}};
      if (is_extreme) keep_at_most(gap);
      if (value_of(Sum{option}) != result) continue;
      if (!is_extreme) keep(gap);
      if (!chosen || is_open(model_, option.operand)) chosen = gap;
    }
    if (chosen) keep(*chosen);
  }

  void add_function(const Function& f) {
    using enum Function::Kind;
    constexpr Operand two = Operand::of(2);
    const auto is = [&](Elementary function) {
      return f.kind == elementary && f.elementary == function;
    };
    if (f.kind == product || f.kind == power) {
      if (f.kind == product && !is_open(model_, f.y)) return keep_multiple(f.y, f.x, f.z);
      if (f.kind == product && !is_open(model_, f.x)) return keep_multiple(f.x, f.y, f.z);
      functions_.push_back(f);
    } else if (f.kind == ratio) {
      keep_sign(f.y);
      add_function({product, f.y, f.z, f.x});
    } else if (f.kind == quotient || f.kind == remainder) {
      // The dividend moves by multiples of the divisor, which t can make any growth of it be.
      has_division_ = true;
      keep({{1, f.y}});
      if (value_of(f.x).get_num() % value_of(f.y).get_num() != 0) keep_sign(f.x);
      f.kind == quotient ? keep_multiple(f.y, f.z, f.x) : keep({{1, f.z}});
    } else if (is(Elementary::sqrt)) {
      keep_sign(f.z);
      functions_.push_back({product, f.z, f.z, f.x});
    } else if (is(Elementary::exp)) {
      // Of an exponential, it only matters that its base is above 1.
      functions_.push_back({power, two, f.x, f.z});
    } else if (is(Elementary::ln) || is(Elementary::log2) || is(Elementary::log10)) {
      functions_.push_back({power, two, f.z, f.x});
    } else {
      keep({{1, f.x}});
      keep({{1, f.z}});
    }
  }

  /// z = factor · x, for a factor that stays.
  void keep_multiple(Operand factor, Operand x, Operand z) {
    const mpq_class value = value_of(factor);
    const double near = value.get_d();
    keep({{Real{near} + mpq_class(value - near).get_d(), x}, {-1, z}});
  }

  /// The growth of a function's result. None if it has no such form.
  std::optional<Growth> apply(const Function& f, const Growth& dx, const Growth& dy,
                              bool& has_exponential) {
    const mpq_class x = value_of(f.x);
    const mpq_class y = value_of(f.y);
    if (f.kind == Function::Kind::product) return times(x, dx, y, dy);
    if (dx.sign() == 0 && dy.sign() == 0) return Growth();
    if (dx.sign() == 0) {
      // The one exponential must outgrow every polynomial, and be whole if its variable is.
      if (x <= 1 || dy.sign() < 0 || has_division_ || std::exchange(has_exponential, true)) {
        return std::nullopt;
      }
      const bool is_real = f.z.is_float;
      if (!is_real && y < 0) return std::nullopt;
      is_exponential_whole_ = !is_real;
      return Growth({1, 0});
    }
    if (dy.sign() != 0 || y.get_den() != 1 || y < 0 || y > 64) return std::nullopt;
    mpq_class power = 1;
    std::optional<Growth> growth = Growth();
    for (int i = 0; growth && i < y; ++i, power *= x) growth = times(power, *growth, x, dx);
    return growth;
  }

  std::optional<Growth> times(const mpq_class& x, const Growth& dx, const mpq_class& y,
                              const Growth& dy) {
    budget_ -= 8 * std::ssize(dx.terms()) * std::ssize(dy.terms());
    if (budget_ <= 0) return std::nullopt;
    Growth product = (dx * dy).add(x, dy).add(y, dx);
    const auto is_high = [](const auto& term) {
      return std::max(term.first.first, term.first.second) > highest_degree;
    };
    return std::ranges::any_of(product.terms(), is_high) ? std::nullopt : std::optional(product);
  }

  std::optional<Room> room(std::uint32_t x, const Growths& known) {
    std::vector<Row> rows = rows_;
    for (const auto& [other, growth] : known) rows.push_back({{{other, -1}}, growth, true});
    return room_for(x, std::move(rows), budget_);
  }

  std::optional<Growth> growth_of(Operand x, const Growths& known) const {
    if (!is_open(model_, x)) return Growth();
    const auto found = known.find(x.variable);
    return found == known.end() ? std::nullopt : std::optional(found->second);
  }

  /// Chooses growths for the arguments of the functions, and computes their results.
  // NOLINTNEXTLINE(misc-no-recursion): each level spends much of the budget.
  bool extend(Growths known, std::vector<Function> waiting, bool has_exponential) {
    for (auto f = waiting.begin(); f != waiting.end();) {
      const std::optional<Growth> dx = growth_of(f->x, known);
      const std::optional<Growth> dy = growth_of(f->y, known);
      if (!dx || !dy) {
        ++f;
        continue;
      }
      const std::optional<Growth> dz = apply(*f, *dx, *dy, has_exponential);
      if (!dz || growth_of(f->z, known).value_or(*dz) != *dz) return false;
      if (is_open(model_, f->z)) known.emplace(f->z.variable, *dz);
      waiting.erase(f);
      f = waiting.begin();
    }
    if (waiting.empty()) {
      return room(objective_of(model_).variable, known) &&
             (!has_exponential || keeps_integers_whole(std::move(known)));
    }
    const auto next = next_argument(known, waiting);
    if (!next) return false;
    const auto& [x, limits] = *next;
    std::vector<Growth> tried;
    // The square outgrows whatever multiple of t the objective needs.
    for (const std::optional<Growth>& growth :
         {std::optional(Growth()), std::optional(Growth({0, 2})), std::optional(Growth({0, 2}, -1)),
          limits.least, limits.most}) {
      if (!growth || !limits.contains(*growth) || std::ranges::count(tried, *growth) > 0) continue;
      tried.push_back(known[x] = *growth);
      if (extend(known, waiting, has_exponential)) return true;
    }
    return false;
  }

  /// One that the rows have settled, or else the first that no function computes.
  std::optional<std::pair<std::uint32_t, Room>> next_argument(
      const Growths& known, const std::vector<Function>& waiting) {
    std::set<std::pair<bool, std::uint32_t>> arguments;
    for (const Function& f : waiting) {
      budget_ -= std::ssize(waiting);
      for (const Operand x : {f.x, f.y}) {
        if (growth_of(x, known) || budget_ <= 0) continue;
        arguments.emplace(std::ranges::count(waiting, x, &Function::z) > 0, x.variable);
      }
    }
    std::optional<std::pair<std::uint32_t, Room>> first;
    for (const auto& [is_result, x] : arguments) {
      const std::optional<Room> limits = room(x, known);
      if (!limits) return std::nullopt;
      if (limits->least && limits->least == limits->most) return std::pair(x, *limits);
      if (!first) first = {x, *limits};
    }
    return first;
  }

  /// Any multiple of t can be made whole, but not a fraction of the exponential.
  bool keeps_integers_whole(Growths known) {
    for (const std::uint32_t x : movers_) {
      if (model_.variables[x].type == model::Type::floating) continue;
      const std::optional<Room> limits = room(x, known);
      if (!limits) return false;
      const Growth& growth = known[x] = limits->contains({}) ? Growth()
                                        : limits->least      ? *limits->least
                                                             : *limits->most;
      for (const auto& [degree, factor] : growth.terms()) {
        if (degree.first > 0 && (!is_exponential_whole_ || factor.get_den() != 1)) return false;
      }
    }
    return true;
  }

  const Model& model_;
  const model::Assignment& solution_;
  std::int64_t budget_;
  std::set<std::uint32_t> movers_;
  std::vector<Row> rows_;
  std::vector<Function> functions_;  ///< Products and powers.
  bool has_division_ = false;
  bool is_exponential_whole_ = false;
};

}  // namespace

bool has_improving_ray(const Model& model, const std::vector<Piece>& pieces,
                       const model::Assignment& solution, std::int64_t budget) {
  return is_open(model, objective_of(model)) && RayFinder(model, solution, budget).find(pieces);
}

}  // namespace facet::unbounded
