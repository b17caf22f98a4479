#include <algorithm>

#include "solver/model/kinds/order.hpp"
#include "solver/propagator/order/arg_minimum.hpp"
#include "solver/propagator/order/lex.hpp"
#include "solver/propagator/order/precede.hpp"
#include "tests/propagator/harness/case.hpp"
#include "tests/support/catch.hpp"

namespace facet::harness {
namespace {

/// How the arguments of a case are seen: the odd ones are shifted, and all are scaled.
struct Lens {
  Value factor = 1;
  Value shift = 0;

  Value amount(std::size_t i) const { return i % 2 == 1 ? shift : 0; }
  std::vector<AffineView> views(const Arguments& x, std::size_t begin, std::size_t end) const {
    std::vector<AffineView> seen;
    for (std::size_t i = begin; i < end; ++i) seen.emplace_back(factor, x[i], amount(i));
    return seen;
  }
  std::vector<Value> values(Values v, std::size_t begin, std::size_t end) const {
    std::vector<Value> seen;
    for (std::size_t i = begin; i < end; ++i) seen.push_back(factor * v[i] + amount(i));
    return seen;
  }
};

void verify_lex(std::size_t left, std::size_t right, const Kind& kind, Lens lens) {
  const std::size_t size = left + right;
  for (const bool is_strict : {false, true}) {
    if (is_strict && size == 0) continue;
    verify({.name = (is_strict ? "lex_less " : "lex_lesseq ") + std::to_string(size) + kind.name,
            .arguments = repeated(size, kind),
            .post =
                [=](Poster p, const Arguments& x) {
                  post_lex(p, lens.views(x, 0, left), lens.views(x, left, size), is_strict);
                },
            .holds =
                [=](Values v) {
                  return model::Lex::holds(lens.values(v, 0, left), lens.values(v, left, size),
                                           is_strict);
                },
            .claim = Strength::domain,
            .is_reifiable = false});
  }
}

TEST_CASE("lex") {
  verify_lex(0, 1, integer(), {});
  verify_lex(3, 3, integer({0, 2}), {});
  verify_lex(4, 4, boolean(), {});
  verify_lex(3, 2, integer({0, 3}), {1, 1});
  verify_lex(2, 3, integer({0, 3}), {-2, 2});
  verify_lex(3, 3, boolean(), {-1, 1});
  verify_lex(2, 2, extreme(), {});
  verify_lex(1, 1, unbounded(), {});
}

void verify_arg(std::size_t size, const Kind& kind, Lens lens, Value first) {
  for (const bool is_maximum : {false, true}) {
    verify({.name = (is_maximum ? "arg_max " : "arg_min ") + std::to_string(size) + kind.name,
            .arguments = repeated(size, kind, {integer({-1, 3})}),
            .post =
                [=](Poster p, const Arguments& x) {
                  is_maximum ? post_arg_maximum(p, lens.views(x, 0, size), first, x[size])
                             : post_arg_minimum(p, lens.views(x, 0, size), first, x[size]);
                },
            .holds =
                [=](Values v) {
                  return (is_maximum ? model::ArgMaximum::holds : model::ArgMinimum::holds)(
                      lens.values(v, 0, size), first, v[size]);
                },
            .claim = Strength::domain,
            .is_reifiable = false});
  }
}

TEST_CASE("arg_min and arg_max") {
  verify_arg(1, integer(), {}, 1);
  verify_arg(4, integer({-1, 3}), {}, 0);
  verify_arg(3, integer({-1, 3}), {1, 1}, 1);
  verify_arg(3, integer({-1, 3}), {-2, 1}, -1);
  verify_arg(4, boolean(), {-1, 1}, 0);
  verify_arg(3, extreme(), {}, 0);
  verify_arg(2, unbounded(), {}, 1);
}

void verify_chain(const std::vector<Value>& chain, std::size_t size, const Kind& kind,
                  Value shift) {
  verify({.name = "precede " + std::to_string(chain.size()) + " in " + kind.name,
          .arguments = repeated(size, kind),
          .post =
              [=](Poster p, const Arguments& x) {
                post_precede_chain(p, each(chain, [&](Value value) { return value + shift; }),
                                   x.shifted(0, size, shift));
              },
          .holds = [=](Values v) { return model::PrecedeChain::holds(chain, v); },
          .claim = chain.size() <= 2 ? Strength::domain : Strength::forward_checking,
          .is_reifiable = false});
}

TEST_CASE("value precedence") {
  verify_chain({}, 2, integer(), 0);
  verify_chain({1, 1}, 3, integer({0, 2}), 0);
  verify_chain({2, 0}, 5, integer({0, 2}), 1);
  verify_chain({1, 0}, 5, boolean(), 0);
  verify_chain({1, 3, 0}, 5, integer({0, 3}), 0);
  verify_chain({1, 2, 1}, 4, integer({0, 2}), 0);
  verify_chain({largest_value, 0}, 3, extreme(), 0);
  verify_chain({0, 1}, 2, unbounded(), 0);
}

TEST_CASE("sequential precedence") {
  for (const Kind& kind : {integer({-1, 4}), extreme()}) {
    verify({.name = "sequence of " + kind.name,
            .arguments = repeated(4, kind),
            .post = [](Poster p, const Arguments& x) { post_precede_sequence(p, x.shifted(0, 4)); },
            .holds = model::PrecedeSequence::holds,
            .claim = Strength::forward_checking,
            .is_reifiable = false});
  }
}

}  // namespace
}  // namespace facet::harness
