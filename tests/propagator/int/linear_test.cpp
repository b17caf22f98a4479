#include "solver/propagator/int/linear.hpp"

#include <limits>

#include "solver/model/kinds/int.hpp"
#include "solver/propagator/int/linear_form.hpp"
#include "solver/propagator/int/sum.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

using Limits = std::numeric_limits<Value>;

/// The arguments of a sum are its variables, their coefficients and the right-hand side.
struct Sum {
  std::string name;
  std::vector<Kind> variables;
  std::vector<Kind> coefficients;
  Kind right_side = constant({-5, -2, -1, 0, 0, 1, 2, 3, 6});

  std::vector<Kind> arguments() const {
    std::vector<Kind> kinds = variables;
    kinds.insert(kinds.end(), coefficients.begin(), coefficients.end());
    kinds.push_back(right_side);
    return kinds;
  }
};

std::vector<Term> terms_of(const Arguments& x) {
  const std::size_t count = x.constants.size() / 2;
  std::vector<Term> terms;
  terms.reserve(count);
  for (std::size_t i = 0; i < count; ++i) terms.emplace_back(x.constant(count + i), x[i]);
  return terms;
}

template <model::Comparator Op>
bool meaning(Values v) {
  const std::size_t count = v.size() / 2;
  return model::Linear::holds(v.subspan(count, count), v.first(count), Op, v.back());
}

Wide excess(Values v) {
  const std::size_t count = v.size() / 2;
  Wide sum = 0;
  for (std::size_t i = 0; i < count; ++i) sum += Wide{v[count + i]} * v[i];
  return sum - v.back();
}

Case at_most(const Sum& sum) {
  return {.name = sum.name + " at most",
          .arguments = sum.arguments(),
          .post = [](Poster p,
                     const Arguments& x) { post_sum_at_most(p, terms_of(x), x.constants.back()); },
          .holds = meaning<model::Comparator::at_most>,
          .claim = Strength::domain,
          .negation_claim = Strength::domain};
}

Case equal(const Sum& sum, Strength claim = Strength::real_bounds,
           Consistency annotation = Consistency::any) {
  return {.name = sum.name + " equal",
          .arguments = sum.arguments(),
          .post = [](Poster p,
                     const Arguments& x) { post_sum_equal(p, terms_of(x), x.constants.back()); },
          .holds = meaning<model::Comparator::equal>,
          .claim = claim,
          .residual = excess,
          .negation_claim = Strength::domain,
          .conditional_claim =
              annotation == Consistency::domain ? Strength::real_bounds : Strength::domain,
          .annotation = annotation};
}

/// Every count of positive terms, since terms are sorted by sign to choose an instance.
std::vector<Sum> sign_patterns(std::size_t count) {
  const Kind variable = count <= 3 ? integer() : integer({-2, 2});
  std::vector<Sum> sums;
  for (std::size_t added = 0; added <= count; ++added) {
    const std::string signs = std::string(count - added, '-') + std::string(added, '+');
    sums.push_back({"unit " + signs, repeated(count, variable),
                    repeated(count - added, constant({-1}), repeated(added, constant({1})))});
    sums.push_back({"scaled " + signs, repeated(count, variable),
                    repeated(count - added, constant({-1, -2, -3, -5}),
                             repeated(added, constant({1, 2, 3, 4})))});
  }
  return sums;
}

/// Sums on both sides of the choice between 64 and 128 bits.
std::vector<Sum> large_sums(std::size_t count) {
  constexpr Value half = Value{1} << 61;
  const Kind total = constant({0, 0, 1, -1, half, largest_value, -largest_value, beyond, -beyond,
                               2 * largest_value, Limits::max(), Limits::min()});
  const Kind huge = constant({1, -1, half, -half, half - 1, largest_value, -largest_value,
                              Limits::max(), -Limits::max(), Limits::min()});
  const std::string of = " of " + std::to_string(count);
  return {
      {"huge coefficients" + of, repeated(count, integer({-2, 2})), repeated(count, huge), total},
      {"extreme units" + of, repeated(count, extreme()), repeated(count, constant({1, -1})), total},
      {"extreme multiples" + of, repeated(count, extreme()),
       repeated(count, constant({1, -1, 2, -2, 3, half, -half})), total}};
}

void verify_both(const Sum& sum) {
  verify(at_most(sum));
  verify(equal(sum));
}

TEST_CASE("sums of each length and sign pattern") {
  for (std::size_t count = 0; count <= 4; ++count) {
    for (const Sum& sum : sign_patterns(count)) verify_both(sum);
  }
}

TEST_CASE("long sums, with zero coefficients and Booleans") {
  const Kind coefficient = constant({-4, -2, -1, 0, 1, 2, 3});
  verify_both({"long", repeated(6, integer({-1, 2})), repeated(6, coefficient)});
  verify_both({"count", repeated(7, boolean()), repeated(7, constant({1, 1, -1}))});
  verify_both({"weights", repeated(5, boolean(), {integer()}), repeated(6, coefficient)});
}

TEST_CASE("equations that follow the changes of their two-valued terms") {
  Case tested = equal({"bits", repeated(3, integer({2, 3}), repeated(3, boolean(), {integer()})),
                       repeated(7, constant({-5, -2, -1, 1, 1, 3, 4}))});
  // `post_sum_equal` takes this layout only for longer sums than brute force can check.
  tested.post = [post = tested.post](Poster p, const Arguments& x) {
    p.require_plain();
    const LinearForm form(terms_of(x), x.constants.back());
    const std::optional<TermBits> bits = form.term_bits(1);
    if (!bits || form.was_rounded()) return post(p, x);
    p.store().post(SumEqual(*bits, static_cast<Value>(form.right_side())));
  };
  tested.is_reifiable = false;
  verify(tested);
}

TEST_CASE("sums near and past 64 bits") {
  for (std::size_t count = 1; count <= 4; ++count) {
    for (const Sum& sum : large_sums(count)) verify_both(sum);
  }
}

TEST_CASE("sums on wide domains") {
  for (const Kind& kind : {wide(1000), unbounded()}) {
    for (std::size_t count = 1; count <= 3; ++count) {
      verify_both({kind.name + " " + std::to_string(count), repeated(count, kind),
                   repeated(count, constant({1, 1, -1, -1, 2})), constant({0, 0, 1, -1000})});
    }
  }
}

TEST_CASE("equality with a constant, an offset or a minus is domain consistent") {
  for (const Kind& kind :
       {integer({-6, 6}), near({-1000, 0, 1000}), wide(1000), wide(Value{1} << 40)}) {
    for (std::size_t count = 1; count <= 2; ++count) {
      verify(equal({"equality of " + std::to_string(count) + " " + kind.name, repeated(count, kind),
                    repeated(count, constant({1, -1})), constant({0, 0, 1, -2, 1000})},
                   Strength::domain));
    }
  }
}

TEST_CASE("equality of two terms that asks for bounds") {
  for (const Sum& sum : sign_patterns(2))
    verify(equal(sum, Strength::real_bounds, Consistency::bounds));
}

TEST_CASE("sums that ask for domain consistency") {
  const auto check = [](const Sum& sum, Strength claim) {
    verify(equal(sum, claim, Consistency::domain));
  };
  for (std::size_t count = 1; count <= 4; ++count) {
    for (const Sum& sum : sign_patterns(count)) check(sum, Strength::domain);
    // Sums that need 128 bits stay on bounds.
    for (const Sum& sum : large_sums(count)) check(sum, Strength::real_bounds);
  }
  for (const Value sign : {1, -1}) {
    check({"cell",
           {integer({-1, 2}), integer({0, 3}), integer({-4, 9})},
           {constant({4 * sign, 5 * sign, 3 * sign}), constant({sign}), constant({-sign})}},
          Strength::domain);
  }
  check({"cell of a wide matrix",
         {integer({0, 2}), near({1, 63, 66}), near({1, 64, 70, 133, 140})},
         {constant({70}), constant({1}), constant({-1})}},
        Strength::domain);
  const Kind coefficients = constant({1, -1, 2, -2});
  check({"sparse", repeated(3, near({-(1 << 22), 0, 1 << 22})), repeated(3, coefficients)},
        Strength::domain);
  check({"too wide to enumerate",
         {wide(1 << 30), wide(1 << 30), integer()},
         repeated(3, constant({1, -1}))},
        Strength::none);
}

TEST_CASE("a sum that could reach 2^126 is refused") {
  Store store;
  const Poster poster(store);
  std::vector<Term> terms;
  const auto add_term = [&] {
    terms.emplace_back(Limits::min(),
                       IntVar(store.new_variable(Range{-largest_value, largest_value})));
  };
  add_term();
  add_term();
  CHECK_NOTHROW(post_sum_at_most(poster, terms, 0));
  CHECK_NOTHROW(post_sum_equal(poster, terms, 0));
  add_term();
  CHECK_THROWS_AS(post_sum_at_most(poster, terms, 0), ArgumentError);
  CHECK_THROWS_AS(post_sum_equal(poster, terms, 0), ArgumentError);
  CHECK_THROWS_AS(post_sum_equal(poster.negated(), terms, 0), ArgumentError);
}

}  // namespace
}  // namespace facet::harness
