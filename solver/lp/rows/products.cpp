// Each pair of columns that the Model multiplies has one column for its product, within McCormick's
// envelopes. Where a row sums products to a convex form, that is written as a sum of squares, whose
// tangents are cuts.

#include <cmath>
#include <map>
#include <set>

#include "solver/lp/proof.hpp"
#include "solver/lp/rows/real_sum.hpp"
#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::lp {
namespace {

using Pair = std::pair<ColumnIndex, ColumnIndex>;
using Matrix = std::vector<std::vector<double>>;

/// The columns of a Cholesky factor, or nothing if the matrix is not positive semidefinite.
Matrix square_roots_of(Matrix q) {
  Matrix roots;
  double largest = 0;
  for (std::size_t i = 0; i < q.size(); ++i) largest = std::max(largest, std::abs(q[i][i]));
  for (std::size_t k = 0; k < q.size(); ++k) {
    const double pivot = q[k][k];
    if (pivot < -1e-9 * largest) return {};
    if (pivot <= 1e-9 * largest) continue;
    std::vector<double>& root = roots.emplace_back(q.size());
    for (std::size_t i = k; i < q.size(); ++i) root[i] = q[i][k] / std::sqrt(pivot);
    for (std::size_t i = k; i < q.size(); ++i) {
      for (std::size_t j = k; j < q.size(); ++j) q[i][j] -= root[i] * root[j];
    }
  }
  return roots;
}

class ProductRows {
 public:
  explicit ProductRows(Formulation& formulation)
      : f_(formulation), program_(formulation.program()) {}

  void add_all() {
    const std::size_t linear_rows = program_.rows.size();
    for (const model::Constraint& constraint : f_.model().constraints) {
      if (const auto* linear = constraint.as<model::FloatLinear>())
        note_multiple(*linear, constraint);
    }
    for (const model::Constraint& constraint : f_.model().constraints) {
      if (constraint.enforcement != model::Enforcement::always || !f_.can_afford(20)) continue;
      if (const auto* k = constraint.as<model::Product>()) add_whole(k->x, k->y, k->z);
      if (const auto* k = constraint.as<model::Power>();
          k != nullptr && k->y == model::Term::constant(2))
        add_whole(k->x, k->x, k->z);
      if (const auto* k = constraint.as<model::FloatProduct>()) add_real(k->x, k->y, k->z);
      if (const auto* k = constraint.as<model::FloatQuotient>()) add_real(k->y, k->z, k->x);
      if (const auto* k = constraint.as<model::FloatPower>();
          k != nullptr && k->y == model::FloatTerm{.constant = 2})
        add_real(k->x, k->x, k->z);
    }
    for (std::size_t i = 0; i < linear_rows && !results_.empty(); ++i)
      add_squares_of(Row(program_.rows[i]));
  }

 private:
  /// own · variable + other · base = 0
  struct Multiple {
    double own, other;
    model::VariableIndex base;
  };
  /// A column is about `factor` times the product of a pair.
  struct Result {
    Pair pair;
    double factor;
  };

  /// MiniZinc flattens c · x · y as (c · x) · y.
  void note_multiple(const model::FloatLinear& linear, const model::Constraint& constraint) {
    if (constraint.enforcement != model::Enforcement::always ||
        linear.op != model::Comparator::equal || linear.terms.size() != 2 || linear.bound != 0)
      return;
    const std::size_t later = linear.terms[0].variable < linear.terms[1].variable ? 1 : 0;
    if (is_constant(linear.terms[later]) || linear.coefficients[later] == 0) return;
    multiples_[linear.terms[later].variable] = {linear.coefficients[later],
                                                linear.coefficients[1 - later],
                                                linear.terms[1 - later].variable};
  }

  void add_whole(model::Term x, model::Term y, model::Term z) {
    if (is_constant(x)) std::swap(x, y);
    if (is_constant(y)) return f_.add_zero(y.amount * f_.sum(x) - f_.sum(z));
    const Pair pair{f_.column(x.variable), f_.column(y.variable)};
    Sum gap = x.amount * f_.sum(y) - f_.sum(z);
    gap.add(Wide{x.factor} * y.amount, pair.first).add(Wide{x.factor} * y.factor, product_of(pair));
    f_.add_zero(gap);
    if (!is_constant(z))
      results_[f_.column(z.variable)] = {pair, static_cast<double>(x.factor) * y.factor / z.factor};
  }

  void add_real(model::FloatTerm x, model::FloatTerm y, model::FloatTerm z) {
    if (is_constant(x) || is_constant(y)) return;
    if (!multiples_.contains(x.variable)) std::swap(x, y);
    const Multiple multiple =
        multiples_.contains(x.variable) ? multiples_[x.variable] : Multiple{1, -1, x.variable};
    const Pair pair{f_.column(multiple.base), f_.column(y.variable)};
    if (auto row = RealSum(f_)
                       .add(multiple.own, z)
                       .add(multiple.other, product_of(pair))
                       .as_row(Row::Sense::equal))
      f_.add(std::move(*row));
    if (!is_constant(z)) results_[f_.column(z.variable)] = {pair, -multiple.other / multiple.own};
  }

  ColumnIndex product_of(Pair pair) {
    const auto [x, y] = std::minmax(pair.first, pair.second);
    if (const auto known = products_.find({x, y}); known != products_.end()) return known->second;
    const Interval xs = program_.box[x];
    const Interval ys = program_.box[y];
    const bool is_whole = program_.columns[x].is_whole && program_.columns[y].is_whole;
    Interval range;
    for (const Real a : {xs.min, xs.max}) {
      for (const Real b : {ys.min, ys.max}) {
        const Real end = a == 0 || b == 0 ? 0 : a * b;
        range = hull(range, std::isinf(end) ? Interval{end, end}
                                            : Interval{nudged_down(end), nudged_up(end)});
      }
    }
    if (x == y) range.min = std::max<Real>(range.min, 0);
    const ColumnIndex z = f_.new_hidden(
        is_whole ? Interval{std::ceil(range.min), std::floor(range.max)} : range, is_whole);
    for (const int x_side : {1, -1}) {
      for (const int y_side : {1, -1}) add_envelope(x, x_side, y, y_side, z);
    }
    if (x == y) program_.squares.push_back({x, z});
    return products_[{x, y}] = z;
  }

  /// (x - a) · (y - b) has a known sign, if a and b are bounds. They are rounded outward to a grid.
  void add_envelope(ColumnIndex x, int x_side, ColumnIndex y, int y_side, ColumnIndex z) {
    const auto end_of = [&](ColumnIndex column, int side) -> std::optional<std::pair<Wide, Wide>> {
      const Real end = side > 0 ? program_.box[column].min : -program_.box[column].max;
      if (!(magnitude(end) < 0x1p30)) return std::nullopt;
      const Real grid = end == std::floor(end) ? 1 : 0x1p12;
      return std::pair(side * static_cast<Wide>(std::floor(end * grid)), static_cast<Wide>(grid));
    };
    const auto a = end_of(x, x_side);
    const auto b = end_of(y, y_side);
    if (!a || !b) return;
    const Sum product = Sum(a->first * b->first)
                            .add(a->second * b->second, z)
                            .add(-a->second * b->first, x)
                            .add(-b->second * a->first, y);
    f_.add_at_most_zero(-x_side * y_side * product, true);
  }

  void add_squares_of(const Row& row) {
    std::map<ColumnIndex, std::size_t> places;
    for (const Entry entry : row.entries) {
      if (!results_.contains(entry.column)) continue;
      const Pair pair = results_[entry.column].pair;
      for (const ColumnIndex x : {pair.first, pair.second}) places.emplace(x, places.size());
    }
    if (places.size() < 2 || places.size() > f_.parameters().count("lp.form_variables")) return;
    std::vector<ColumnIndex> xs(places.size());
    for (const auto& [x, place] : places) xs[place] = x;
    for (const double sign : {1, -1}) {
      Matrix q(xs.size(), std::vector<double>(xs.size()));
      for (const Entry entry : row.entries) {
        if (!results_.contains(entry.column) || (sign < 0 && !row.is_equation())) continue;
        const auto [pair, factor] = results_[entry.column];
        const double half = sign * static_cast<double>(entry.coefficient) * factor / 2;
        q[places[pair.first]][places[pair.second]] += half;
        q[places[pair.second]][places[pair.first]] += half;
      }
      for (const std::vector<double>& root : square_roots_of(std::move(q))) add_square(xs, root);
    }
  }

  /// Hidden columns for v·x and its square, where v is the direction rounded. Any v would be right.
  void add_square(const std::vector<ColumnIndex>& xs, const std::vector<double>& direction) {
    constexpr Value unit = Value{1} << 28;
    double largest = 0;
    for (const double part : direction) largest = std::max(largest, std::abs(part));
    std::vector<std::pair<ColumnIndex, Wide>> v;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      const auto part = static_cast<Wide>(std::round(direction[i] / largest * unit));
      if (part != 0) v.emplace_back(xs[i], part);
    }
    if (v.size() < 2 || !f_.can_afford(12 * v.size() * v.size())) return;
    Sum root;
    Sum square;
    for (const auto& [x, a] : v) {
      root.add(a, x);
      for (const auto& [y, b] : v) square.add(a * b, product_of({x, y}));
    }
    const Interval range = f_.bounds(*root.as_row(Row::Sense::equal));
    const Real reach = std::max(-range.min, range.max) / unit;
    const Square columns{f_.new_hidden({range.min / unit, range.max / unit}, false),
                         f_.new_hidden({0, nudged_up(reach * reach)}, false)};
    f_.add_zero(root.add(-unit, columns.root));
    f_.add_zero(square.add(-Wide{unit} * unit, columns.square));
    program_.squares.push_back(columns);
  }

  Formulation& f_;
  Program& program_;
  std::map<model::VariableIndex, Multiple> multiples_;
  std::map<Pair, ColumnIndex> products_;
  std::map<ColumnIndex, Result> results_;
};

}  // namespace

void add_product_rows(Formulation& formulation) { ProductRows(formulation).add_all(); }

}  // namespace facet::lp
