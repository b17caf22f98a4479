#include "solver/flatzinc/read/infinities.hpp"

#include <cmath>

#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::flatzinc {
namespace {

/// Beside infinity, every finite number is as good as 0.
double order_of(Value value) {
  return value == beyond ? HUGE_VAL : value == -beyond ? -HUGE_VAL : 0;
}
double order_of(double value) { return std::isinf(value) ? value : 0; }
double order_of(Term x) { return order_of(x.amount); }
double order_of(FloatTerm x) { return order_of(x.constant); }

template <class T>
concept Numeric = std::same_as<T, Value> || std::same_as<T, double> || std::same_as<T, Term> ||
    std::same_as<T, FloatTerm>;

constexpr auto is_infinite = [](Numeric auto x) { return order_of(x) != 0; };

[[noreturn]] void refuse_infinity() {
  throw ArgumentError("infinity has no meaning in this constraint");
}

}  // namespace

class InfinityRemover::Rewriter {
 public:
  Rewriter(InfinityRemover& remover, const model::Constraint& constraint)
      : remover_(remover),
        model_(remover.model_),
        constraint_(constraint),
        builder_(model_, constraint) {}

  void run() {
    namespace m = model;
    bool is_finite = true;
    constraint_.for_each_field(
        [&](const auto& field) { is_finite = is_finite && !this->has_infinity(field); });
    if (is_finite) return model_.constraints.push_back(constraint_);
    const auto rewrite_kind = [this](const auto& kind) { this->rewrite(kind); };
    if (constraint_.visit<m::Linear, m::FloatLinear, m::FloatComparison, m::Member, m::SetMember,
                          m::FloatMember, m::Minimum, m::Maximum, m::FloatMinimum, m::FloatMaximum>(
            rewrite_kind))
      return;
    if (constraint_.enforcement != m::Enforcement::always ||
        constraint_.is<m::Product, m::Quotient, m::Remainder, m::Power, m::Absolute, m::Cardinality,
                       m::FloatConversion, m::Element<SetTerm>, m::MatrixElement<SetTerm>>()) {
      refuse_infinity();
    }
    if (!constraint_.visit<m::Element<Term>, m::Element<FloatTerm>, m::MatrixElement<Term>,
                           m::MatrixElement<FloatTerm>, m::Table, m::Cumulative>(rewrite_kind))
      add_with_stand_ins();
  }

 private:
  template <class Field>
  bool has_infinity(const Field& field) {
    if constexpr (Numeric<Field>) {
      return is_infinite(field);
    } else if constexpr (requires { is_infinite(field.front()); }) {
      return remover_.has_infinity_.of(field,
                                       [&] { return std::ranges::any_of(field, is_infinite); });
    }
    return false;
  }

  void add_truth(bool holds) {
    holds ? builder_.add(model::Conjunction{}) : builder_.add(model::Clause{});
  }

  void rewrite(const model::Linear& sum) { rewrite_sum(sum); }
  void rewrite(const model::FloatLinear& sum) { rewrite_sum(sum); }
  void rewrite(const model::FloatComparison& k) {
    add_truth(compare(order_of(k.x), k.op, order_of(k.y)));
  }
  void rewrite(const model::Member& /*kind*/) { add_truth(false); }
  void rewrite(const model::SetMember& /*kind*/) { add_truth(false); }
  void rewrite(const model::FloatMember& k) {
    is_infinite(k.x) ? refuse_infinity() : builder_.add(k);
  }
  void rewrite(const model::Minimum& k) { rewrite_extreme(k, 1); }
  void rewrite(const model::Maximum& k) { rewrite_extreme(k, -1); }
  void rewrite(const model::FloatMinimum& k) { rewrite_extreme(k, 1); }
  void rewrite(const model::FloatMaximum& k) { rewrite_extreme(k, -1); }

  template <class X>
  void rewrite(const model::Element<X>& k) {
    if (is_infinite(k.index) || is_infinite(k.first)) refuse_infinity();
    builder_.add(model::Element<Term>{k.index, k.first, add_finite_choice(k), Term::constant(1)});
  }

  template <class X>
  void rewrite(const model::MatrixElement<X>& k) {
    if (is_infinite(k.row) || is_infinite(k.column)) refuse_infinity();
    builder_.add(model::MatrixElement<Term>{k.row, k.column, k.rows, k.columns,
                                            add_finite_choice(k), Term::constant(1)});
  }

  void rewrite(const model::Table& table) {
    if (has_infinity(table.xs)) return add_with_stand_ins();
    const std::size_t width = table.xs.size();
    if (width == 0 || table.cells.size() % width != 0)
      throw ArgumentError("the cells do not fill whole rows");
    std::vector<Value> kept;
    for (std::size_t first = 0; first < table.cells.size(); first += width) {
      const Values row = table.cells.subspan(first, width);
      if (std::ranges::none_of(row, is_infinite)) kept.insert(kept.end(), row.begin(), row.end());
    }
    builder_.add(model::Table{table.xs, builder_.list(kept)});
  }

  /// An unlimited resource asks only that no size is negative.
  void rewrite(const model::Cumulative& resource) {
    if (order_of(resource.capacity) <= 0) return add_with_stand_ins();
    for (const Terms sizes : {resource.durations, resource.heights}) {
      for (const Term size : sizes) {
        if (order_of(size) < 0) add_truth(false);
        if (order_of(size) == 0) builder_.compare(Term::constant(0), Comparator::at_most, size);
      }
    }
  }

  void rewrite_sum(const auto& sum) {
    if (has_infinity(sum.coefficients)) refuse_infinity();
    // An infinity equals itself.
    if (sum.terms.size() == 2 && sum.terms[0] == sum.terms[1] && sum.coefficients[0] == 1 &&
        sum.coefficients[1] == -1) {
      return add_truth(compare<decltype(sum.bound)>(0, sum.op, sum.bound));
    }
    double excess = -order_of(sum.bound);
    for (std::size_t i = 0; i < sum.terms.size(); ++i)
      excess += static_cast<double>(sum.coefficients[i]) * order_of(sum.terms[i]);
    if (std::isnan(excess)) refuse_infinity();
    add_truth(compare(excess, sum.op, 0.0));
  }

  template <class Extreme>
  void rewrite_extreme(const Extreme& extreme, double sign) {
    double least = HUGE_VAL;
    for (const auto x : extreme.xs) least = std::min(least, sign * order_of(x));
    if (least != 0 || is_infinite(extreme.result))
      return add_truth(least == sign * order_of(extreme.result));
    std::vector finite(extreme.xs.begin(), extreme.xs.end());
    std::erase_if(finite, is_infinite);
    builder_.add(Extreme{builder_.list(finite), extreme.result});
  }

  /// Gives the array for a second element, which says that the entry is as finite as the result.
  Terms add_finite_choice(auto element) {
    using X = decltype(element.result);
    const double wanted = order_of(element.result);
    const auto [entry, is_new] = remover_.split_arrays_.try_emplace({element.xs.data(), wanted});
    if (is_new) {
      const auto finite = std::ranges::find_if_not(element.xs, is_infinite);
      const X filler = finite == element.xs.end() ? X() : *finite;
      entry->second = {
          model_.pool.map(element.xs, [&](X x) { return is_infinite(x) ? filler : x; }),
          model_.pool.map(element.xs,
                          [&](X x) { return Term::constant(order_of(x) == wanted ? 1 : 0); })};
    }
    element.xs = std::get<std::span<const X>>(entry->second.first);
    if (wanted == 0) builder_.add(element);
    return entry->second.second;
  }

  /// Twice the size of each number in the field, and 1 for each.
  template <class Field>
  Wide weight_of(const Field& field) const {
    if constexpr (std::is_same_v<Field, Value>) {
      return 1 + (is_infinite(field) ? 0 : 2 * magnitude(Wide{field}));
    } else if constexpr (std::is_same_v<Field, IntSet>) {
      return field.empty() ? 1 : weight_of(Range{field.front().min, field.back().max});
    } else if constexpr (std::is_same_v<Field, Range>) {
      return 1 + 2 * std::max(magnitude(Wide{field.min}), magnitude(Wide{field.max}));
    } else if constexpr (std::is_same_v<Field, Term>) {
      return is_constant(field) ? weight_of(field.amount)
                                : weight_of(model_.variables[field.variable].values());
    } else if constexpr (std::is_same_v<Field, SetTerm>) {
      return weight_of(is_constant(field) ? field.constant
                                          : model_.variables[field.variable].values());
    } else if constexpr (model::List<Field>) {
      Wide total = 0;
      for (const auto& item : field) total += weight_of(item);
      return total;
    }
    return 3;
  }

  /// The stand-in exceeds every count, sum and difference of the other arguments.
  void add_with_stand_ins() {
    Wide stand_in = 1;
    constraint_.for_each_field([&](const auto& field) { stand_in += this->weight_of(field); });
    const auto replaced = [&]<Numeric Number>(Number x) {
      if constexpr (std::is_same_v<Number, Value> || std::is_same_v<Number, Term>) {
        if (stand_in > largest_value)
          throw ArgumentError("beside infinity, the variables of this constraint need bounds");
        const auto value = static_cast<Value>(order_of(x) > 0 ? stand_in : -stand_in);
        if constexpr (std::is_same_v<Number, Value>) return is_infinite(x) ? value : x;
        if constexpr (std::is_same_v<Number, Term>)
          return is_infinite(x) ? Term::constant(value) : x;
      } else {
        refuse_infinity();
        return x;
      }
    };
    model::Constraint finite = constraint_;
    finite.edit_fields(model_.pool, [&]<class Field>(Field& field) {
      if (!this->has_infinity(field)) return;
      if constexpr (Numeric<Field>) {
        field = replaced(field);
      } else if constexpr (requires { is_infinite(field.front()); }) {
        field = model_.pool.map(field, replaced);
      }
    });
    model_.constraints.push_back(finite);
  }

  InfinityRemover& remover_;
  Model& model_;
  const model::Constraint& constraint_;
  Builder builder_;
};

void InfinityRemover::rewrite_from(std::size_t first) {
  const std::vector read(model_.constraints.begin() + static_cast<std::ptrdiff_t>(first),
                         model_.constraints.end());
  model_.constraints.resize(first);
  for (const model::Constraint& constraint : read) Rewriter(*this, constraint).run();
}

}  // namespace facet::flatzinc
