#include <array>
#include <cfenv>
#include <cmath>
#include <functional>
#include <random>

#include "solver/propagator/float/arithmetic.hpp"
#include "solver/propagator/float/conversion.hpp"
#include "solver/propagator/float/linear.hpp"
#include "solver/propagator/float/order.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/premises.hpp"

// Each constraint makes one variable a function of the rest. The C library evaluates that function
// at seeded points, and no inference may be false at a point where its premises are true.

namespace facet::test {
namespace {

/// The kernel values of variables 0 to 4: the constant, the floats x, y and z, and the integer n.
using Point = std::array<Value, 5>;
using Generator = std::mt19937_64;

struct Subject {
  Store store;
  FloatVar x = new_float_variable(store);
  FloatVar y = new_float_variable(store);
  FloatVar z = new_float_variable(store);
  IntVar n{store.new_variable(Range{-1000, 1000})};
  Poster poster{store};

  /// n becomes the truth of what is posted.
  Poster reified() {
    store.require(n.raise_min(store, 0, unconditionally) && n.lower_max(store, 1, unconditionally));
    return poster.equivalent_to(BoolVar(n.variable()));
  }
};

struct Numbers {
  double x;
  double y;
  double z;
  Value n;
};

enum class Result : std::uint8_t { z, n };
using Post = std::function<void(Subject&)>;
using Evaluate = std::function<double(Numbers)>;

double any_double(Generator& random) {
  const auto whole = static_cast<double>(random() % 17) - 8;
  switch (random() % 4) {
    case 0:
      return whole;
    case 1:
      return whole / 4;
    case 2:
      return whole / 10;
    default:
      return std::ldexp(static_cast<double>(random() >> 11) - 0x1p52, -60 + random() % 16);
  }
}

std::vector<Point> solutions_of(Result result, const Evaluate& evaluate, Generator& random) {
  std::vector<Point> points;
  while (points.size() < std::clamp<std::size_t>(facet::test::with_effort(200), 10, 200)) {
    Numbers v{any_double(random), any_double(random), any_double(random),
              static_cast<Value>(random() % 3)};
    const double value = evaluate(v);
    if (!std::isfinite(value)) continue;
    if (result == Result::z) v.z = value;
    if (result == Result::n) v.n = static_cast<Value>(value);
    points.push_back({0, ordinal_of(v.x), ordinal_of(v.y), ordinal_of(v.z), v.n});
  }
  return points;
}

bool impose(Store& store, Atom atom) {
  return store.decide(atom) && store.propagate() == Outcome::fixpoint;
}

bool accepts(Store& store, const Point& point) {
  store.push_level();
  bool consistent = true;
  for (std::uint32_t i = 1; i < point.size() && consistent; ++i) {
    consistent = impose(store, {VariableId{i}, Relation::at_least, point[i]}) &&
                 impose(store, {VariableId{i}, Relation::at_most, point[i]});
  }
  store.backtrack_to(0);
  return consistent;
}

/// A variable past the point's own is |x|, which some post functions make.
bool is_true_in(Atom atom, const Point& point) {
  const std::uint32_t i = index_of(atom.variable);
  return is_true_at(atom, i < point.size() ? point[i] : magnitude(point[1]));
}

void check_reason(const Store& store, const Atoms& premises, Atom conclusion,
                  const std::vector<Point>& points) {
  REQUIRE(std::all_of(premises.begin(), premises.end(), [&](Atom a) { return store.holds(a); }));
  REQUIRE(std::none_of(points.begin(), points.end(), [&](const Point& point) {
    return !is_true_in(conclusion, point) &&
           std::all_of(premises.begin(), premises.end(),
                       [&](Atom a) { return is_true_in(a, point); });
  }));
}

/// Narrows at random, to the coordinates of solutions or just past them, and checks each reason.
void walk(Store& store, const std::vector<Point>& points, Generator& random) {
  store.push_level();
  for (int step = 0; step < 16; ++step) {
    const std::uint32_t i = 1 + random() % 4;
    Atom atom{VariableId{i}, random() % 2 == 0 ? Relation::at_least : Relation::at_most,
              points[random() % points.size()][i]};
    if (random() % 4 == 0) atom = !atom;
    if (store.holds(!atom) || impose(store, atom)) continue;
    check_reason(store, premises_of(store, store.conflict()), Atom::constant(false), points);
    break;
  }
  for (Position at = 1; at < store.log().size(); ++at) {
    const Inference& inference = store.log()[at];
    if (inference.cause.kind != Cause::Kind::premises &&
        inference.cause.kind != Cause::Kind::sliding)
      continue;
    check_reason(store, premises_of(store, inference), inference.atom, points);
  }
  store.backtrack_to(0);
}

void verify(const char* name, Result result, const Post& post, const Evaluate& evaluate) {
  INFO(name);
  Generator random(1);
  Subject subject;
  post(subject);
  subject.store.set_explaining(true);
  REQUIRE(subject.store.propagate() == Outcome::fixpoint);
  const std::vector<Point> points = solutions_of(result, evaluate, random);
  for (Point point : points) {
    INFO(float_at(point[1]) << ' ' << float_at(point[2]) << ' ' << float_at(point[3]) << ' '
                            << point[4]);
    REQUIRE(accepts(subject.store, point));
    const double z = float_at(point[3]);
    if (result == Result::z) point[3] = ordinal_of(z + 1e-9 * (1 + std::abs(z)));
    if (result == Result::n) point[4] ^= 1;
    REQUIRE_FALSE(accepts(subject.store, point));
  }
  for (std::uint64_t i = 0; i < facet::test::with_effort(100); ++i)
    walk(subject.store, points, random);
  CHECK(std::fegetround() == FE_TONEAREST);
}

/// The sum is exact in decimals or far from 0.5, so this is its sign with any small tolerance.
int sign_of_sum(Numbers v) {
  const double sum = 2 * v.x - v.y + 0.5 * v.z - 0.5;
  return std::abs(sum) < 1e-13 ? 0 : sum < 0 ? -1 : 1;
}
FloatSum sum_of(const Subject& s) { return {{2, -1, 0.5}, {s.x, s.y, s.z}, 0.5}; }

}  // namespace

TEST_CASE("reified float relations agree with point evaluation") {
  const Result n = Result::n;
  verify(
      "at most", n, [](Subject& s) { post_float_at_most(s.reified(), s.x, s.y); },
      [](Numbers v) { return v.x <= v.y; });
  verify(
      "equal", n, [](Subject& s) { post_float_equal(s.reified(), s.x, s.y); },
      [](Numbers v) { return v.x == v.y; });
  verify(
      "member", n,
      [](Subject& s) {
        post_float_member(s.reified(), s.x, {2, 5, -0.3, 0, 3, 4});
      },
      [](Numbers v) { return (v.x >= -0.3 && v.x <= 0) || (v.x >= 2 && v.x <= 5); });
  verify(
      "sum at most", n, [](Subject& s) { post_float_sum_at_most_zero(s.reified(), sum_of(s)); },
      [](Numbers v) { return sign_of_sum(v) <= 0; });
  verify(
      "sum below", n, [](Subject& s) { post_float_sum_below_zero(s.reified(), sum_of(s)); },
      [](Numbers v) { return sign_of_sum(v) < 0; });
  verify(
      "sum equal", n, [](Subject& s) { post_float_sum_zero(s.reified(), sum_of(s)); },
      [](Numbers v) { return sign_of_sum(v) == 0; });
}

TEST_CASE("float arithmetic agrees with point evaluation") {
  const Result z = Result::z;
  verify(
      "plus", z,
      [](Subject& s) {
        post_float_sum_zero(s.poster, {{1, 1, -1}, {s.x, s.y, s.z}});
      },
      [](Numbers v) { return v.x + v.y; });
  for (const double a : {-0.3, 7.0}) {
    for (const double b : {-1.0, 1.0}) {
      verify(
          "affine", z,
          [=](Subject& s) {
            post_float_sum_zero(s.poster, {{a, b}, {s.x, s.z}, 0.7});
          },
          [=](Numbers v) { return std::fma(-a, v.x, 0.7) * b; });
    }
  }
  verify(
      "product", z, [](Subject& s) { post_float_product(s.poster, s.x, s.y, s.z); },
      [](Numbers v) { return v.x * v.y; });
  verify(
      "square", z, [](Subject& s) { post_float_product(s.poster, s.x, s.x, s.z); },
      [](Numbers v) { return v.x * v.x; });
  verify(
      "quotient", z, [](Subject& s) { post_float_quotient(s.poster, s.x, s.y, s.z); },
      [](Numbers v) { return v.x / v.y; });
  verify(
      "power", z, [](Subject& s) { post_float_power(s.poster, s.x, s.y, s.z); },
      [](Numbers v) { return std::pow(v.x, v.y); });
  verify(
      "minimum", z,
      [](Subject& s) {
        post_float_minimum(s.poster, {s.x, s.y}, s.z);
      },
      [](Numbers v) { return std::min(v.x, v.y); });
  verify(
      "maximum", z,
      [](Subject& s) {
        post_float_maximum(s.poster, {s.x, s.y}, s.z);
      },
      [](Numbers v) { return std::max(v.x, v.y); });
  verify(
      "absolute", z, [](Subject& s) { post_float_absolute(s.poster, s.x, s.z); },
      [](Numbers v) { return std::abs(v.x); });
  verify(
      "element", z,
      [](Subject& s) {
        post_float_element(
            s.poster, s.n, 0,
            std::make_shared<const std::vector<FloatVar>>(std::vector{s.x, s.y, s.x}), s.z);
      },
      [](Numbers v) { return v.n == 1 ? v.y : v.x; });
}

TEST_CASE("conversions agree with point evaluation") {
  verify(
      "to float", Result::z,
      [](Subject& s) { post_conversion(s.poster, Conversion::to_float, s.z, s.n); },
      [](Numbers v) { return static_cast<double>(v.n); });
  const auto rounds = [](const char* name, Conversion conversion, double (*function)(double)) {
    verify(
        name, Result::n, [=](Subject& s) { post_conversion(s.poster, conversion, s.x, s.n); },
        [=](Numbers v) { return function(v.x); });
  };
  rounds("floor", Conversion::floor, std::floor);
  rounds("ceiling", Conversion::ceiling, std::ceil);
  rounds("round", Conversion::round, std::round);
}

TEST_CASE("elementary functions agree with the C library") {
  const auto agrees = [](const char* name, Elementary f, double (*function)(double)) {
    verify(
        name, Result::z, [=](Subject& s) { post_elementary(s.poster, f, s.x, s.z); },
        [=](Numbers v) {
          const double z = function(v.x);
          // The library rounds to 1 a value that never reaches it.
          return f == Elementary::tanh && std::abs(z) == 1 ? std::nextafter(z, 0) : z;
        });
  };
  agrees("sqrt", Elementary::sqrt, std::sqrt);
  agrees("exp", Elementary::exp, std::exp);
  agrees("ln", Elementary::ln, std::log);
  agrees("log2", Elementary::log2, std::log2);
  agrees("log10", Elementary::log10, std::log10);
  agrees("sin", Elementary::sin, std::sin);
  agrees("cos", Elementary::cos, std::cos);
  agrees("tan", Elementary::tan, std::tan);
  agrees("asin", Elementary::asin, std::asin);
  agrees("acos", Elementary::acos, std::acos);
  agrees("atan", Elementary::atan, std::atan);
  agrees("sinh", Elementary::sinh, std::sinh);
  agrees("cosh", Elementary::cosh, std::cosh);
  agrees("tanh", Elementary::tanh, std::tanh);
  agrees("asinh", Elementary::asinh, std::asinh);
  agrees("acosh", Elementary::acosh, std::acosh);
  agrees("atanh", Elementary::atanh, std::atanh);
}

}  // namespace facet::test
