// Linear constraints on floats, and the linear sides of the others.

#include "solver/lp/rows/real_sum.hpp"
#include "solver/lp/rows/rows.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/float.hpp"

namespace facet::lp {
namespace {

class FloatRows {
 public:
  explicit FloatRows(Formulation& formulation) : f_(formulation) {}

  /// Each says whether its rows are all that there is to the constraint.
  bool add(const model::FloatLinear& linear, Enforced enforced) {
    RealSum excess(f_);
    for (std::size_t i = 0; i < linear.terms.size(); ++i)
      excess.add(linear.coefficients[i], linear.terms[i]);
    return compare(excess.add(-linear.bound), linear.op, enforced);
  }

  bool add(const model::FloatComparison& comparison, Enforced enforced) {
    // Propagation has made a bound of it.
    const bool is_bound = is_constant(comparison.x)
                              ? is_bounded_below(comparison.y)
                              : is_constant(comparison.y) && is_bounded_above(comparison.x);
    if (enforced.is_plain() && is_bound &&
        (comparison.op == model::Comparator::at_most || comparison.op == model::Comparator::less))
      return true;
    return compare(difference(comparison.x, comparison.y), comparison.op, enforced);
  }

  bool add(const model::FloatMember& member, Enforced enforced) {
    if (enforced.is_plain() || member.ends.size() < 2)
      return enforced.is_plain() && member.ends.size() == 2 && is_bounded_below(member.x) &&
             is_bounded_above(member.x);
    add_if(enforced.when_true, RealSum(f_).add(-1, member.x).add(member.ends.front()),
           Row::Sense::at_most);
    add_if(enforced.when_true, RealSum(f_).add(1, member.x).add(-member.ends.back()),
           Row::Sense::at_most);
    return false;
  }

  bool add(const model::FloatConversion& k, Enforced /*enforced*/) {
    const Interval range = f_.bounds(k.n);
    if (std::max(-range.min, range.max) > 0x1p50) return false;
    RealSum excess(f_);
    excess.add(1, k.x).add(-static_cast<double>(k.n.amount));
    if (!is_constant(k.n)) excess.add(-k.n.factor, f_.column(k.n.variable));
    if (k.conversion == Conversion::to_float) return add_if(always, excess, Row::Sense::equal);
    // A float that is nearly on a step counts as on it.
    constexpr double slack = 0x1p-10;
    const double below = k.conversion == Conversion::floor     ? 0
                         : k.conversion == Conversion::ceiling ? 1
                                                               : 0.5;
    add_if(always, RealSum(excess).add(below - 1 - slack), Row::Sense::at_most);
    add_if(always, excess.add(below + slack), Row::Sense::at_most, -1);
    return false;
  }

  bool add(const model::FloatAbsolute& k, Enforced /*enforced*/) {
    for (const double sign : {1, -1})
      add_if(always, RealSum(f_).add(sign, k.x).add(-1, k.y), Row::Sense::at_most);
    return false;
  }

  bool add(const model::FloatMinimum& k, Enforced /*enforced*/) {
    for (const model::FloatTerm x : k.xs)
      add_if(always, difference(k.result, x), Row::Sense::at_most);
    return false;
  }

  bool add(const model::FloatMaximum& k, Enforced /*enforced*/) {
    for (const model::FloatTerm x : k.xs)
      add_if(always, difference(x, k.result), Row::Sense::at_most);
    return false;
  }

  bool add(const model::FloatProduct& k, Enforced /*enforced*/) {
    if (!is_constant(k.x) && !is_constant(k.y)) return false;
    const auto [factor, x] = is_constant(k.x) ? std::pair(k.x, k.y) : std::pair(k.y, k.x);
    return add_if(always, RealSum(f_).add(factor.constant, x).add(-1, k.z), Row::Sense::equal);
  }

  bool add(const model::FloatQuotient& k, Enforced /*enforced*/) {
    return is_constant(k.y) &&
           add_if(always, RealSum(f_).add(k.y.constant, k.z).add(-1, k.x), Row::Sense::equal);
  }

  bool add(const model::Element<model::FloatTerm>& element, Enforced /*enforced*/) {
    if (!f_.can_encode(element.index)) return false;
    const bool are_constant =
        std::ranges::all_of(element.xs, [](model::FloatTerm x) { return is_constant(x); });
    RealSum gap(f_);
    bool is_complete = true;
    for (const auto& [index, is_taken] : f_.encoding(element.index)) {
      if (!model::has_index(element.xs, Wide{index} - element.first)) continue;
      const model::FloatTerm entry = element.xs[index - element.first];
      if (are_constant) {
        gap.add(entry.constant * is_taken.sign, is_taken.column)
            .add(entry.constant * is_taken.constant);
      } else {
        is_complete =
            add_if(is_taken, difference(entry, element.result), Row::Sense::equal) && is_complete;
      }
    }
    return are_constant ? add_if(always, gap.add(-1, element.result), Row::Sense::equal)
                        : is_complete;
  }

 private:
  static constexpr Indicator always{0, 0, 1};

  bool is_bounded_below(model::FloatTerm x) const {
    return is_constant(x) || f_.bounds_of(x.variable).min > -infinity;
  }
  bool is_bounded_above(model::FloatTerm x) const {
    return is_constant(x) || f_.bounds_of(x.variable).max < infinity;
  }

  RealSum difference(model::FloatTerm x, model::FloatTerm y) {
    return RealSum(f_).add(1, x).add(-1, y);
  }

  bool add_if(Indicator condition, const RealSum& sum, Row::Sense sense, int sign = 1) {
    if (condition.sign == 0 && condition.constant == 0) return true;
    if (sense == Row::Sense::equal && condition.sign != 0) {
      return add_if(condition, sum, Row::Sense::at_most, 1) &&
             add_if(condition, sum, Row::Sense::at_most, -1);
    }
    std::optional<Row> row = sum.as_row(sense, sign);
    if (row) f_.add_if(condition, std::move(*row));
    return row.has_value();
  }

  /// No row says that a sum is not zero, but a vertex seldom makes it so by chance.
  bool compare(const RealSum& excess, model::Comparator op, Enforced enforced) {
    using enum Row::Sense;
    if (op == model::Comparator::equal) return add_if(enforced.when_true, excess, equal);
    if (op == model::Comparator::not_equal) return add_if(enforced.when_false, excess, equal);
    const bool is_strict = op == model::Comparator::less;
    return add_if(enforced.when_true, excess, is_strict ? below : at_most) &&
           add_if(enforced.when_false, excess, is_strict ? at_most : below, -1);
  }

  Formulation& f_;
};

}  // namespace

void add_float_rows(const model::Constraint& constraint, Formulation& f) {
  namespace m = model;
  bool is_complete =
      !constraint.is<m::FloatPower, m::FloatFunction, m::MatrixElement<m::FloatTerm>>();
  constraint.visit<m::FloatLinear, m::FloatComparison, m::FloatMember, m::FloatConversion,
                   m::FloatAbsolute, m::FloatMinimum, m::FloatMaximum, m::FloatProduct,
                   m::FloatQuotient, m::Element<m::FloatTerm>>([&](const auto& kind) {
    is_complete = FloatRows(f).add(kind, enforcement_of(constraint, f));
  });
  f.program().holds_all_on_floats = f.program().holds_all_on_floats && is_complete;
}

}  // namespace facet::lp
