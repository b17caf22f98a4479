// Propagators that carry state from run to run, at sizes that brute force cannot reach.

#include <functional>

#include "solver/propagator/bool/atom_channel.hpp"
#include "solver/propagator/counting/loads.hpp"
#include "solver/propagator/extensional/regular.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/sum.hpp"
#include "solver/propagator/int/term_bits.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/support/random.hpp"
#include "tests/support/catch.hpp"

namespace facet::test {
namespace {

using Domains = std::vector<std::vector<Range>>;
using PostOn = std::function<void(Store&, const std::vector<IntVar>&)>;

struct PostedStore {
  PostedStore(const Domains& domains, const PostOn& post) {
    for (const std::vector<Range>& domain : domains) xs.emplace_back(store.new_variable(domain));
    post(store, xs);
  }
  Domains domains() const {
    return each(xs, [](IntVar x) { return to_vector(x.ranges()); });
  }

  Store store;
  std::vector<IntVar> xs;
};

/// Along a random search, each step must end as it does in a store that has seen no other.
void check_against_fresh_stores(const Domains& domains, const PostOn& post) {
  PostedStore walker(domains, post);
  Store& store = walker.store;
  REQUIRE(store.propagate() == Outcome::fixpoint);
  Random random(1);
  int prunings = 0;
  for (int step = 0; step < 5000; ++step) {
    const IntVar x = walker.xs[random.below(random.coin() ? std::ssize(walker.xs) : 2)];
    const Atom atom{x.variable().id, static_cast<Relation>(random.below(4)),
                    x.min() + random.below(x.max() - x.min() + 1)};
    if (store.level() > 0 && random.below(40) == 0) store.backtrack_to(random.below(store.level()));
    if (store.holds(atom) || store.holds(!atom)) continue;
    store.push_level();
    REQUIRE(store.decide(atom));
    const Domains before = walker.domains();
    PostedStore fresh(before, post);
    const Outcome outcome = store.propagate();
    REQUIRE(outcome == fresh.store.propagate());
    if (outcome == Outcome::failed) {
      store.backtrack_to(store.level() - 1);
    } else {
      REQUIRE(walker.domains() == fresh.domains());
      prunings += walker.domains() != before ? 1 : 0;
    }
  }
  CHECK(prunings > 20);
}

Domains domains_of(std::initializer_list<std::pair<std::size_t, Range>> groups) {
  Domains domains;
  for (const auto& [count, range] : groups) domains.insert(domains.end(), count, {range});
  return domains;
}

std::vector<ShiftedVar> unshifted(std::span<const IntVar> xs) {
  std::vector<ShiftedVar> views;
  for (const IntVar x : xs) views.push_back(offset(x, 0));
  return views;
}

TEST_CASE("a long element follows its changes") {
  const Range values{0, GENERATE(5, 200)};
  check_against_fresh_stores(
      domains_of({{1, {0, 139}}, {141, values}}), [](Store& store, const std::vector<IntVar>& xs) {
        post_element(Poster(store), xs[0], 0,
                     std::make_shared<const std::vector<IntVar>>(xs.begin() + 2, xs.end()), xs[1]);
      });
}

TEST_CASE("a cell of a wide matrix follows its changes") {
  check_against_fresh_stores(domains_of({{1, {1, 6}}, {1, {1, 150}}, {1, {1, 900}}}),
                             [](Store& store, const std::vector<IntVar>& xs) {
                               post_sum_equal(Poster(store, Consistency::domain),
                                              {{150, xs[0]}, xs[1], minus(xs[2])}, 150);
                             });
}

TEST_CASE("many links follow their changes") {
  const Relation relation = GENERATE(Relation::equal, Relation::at_most);
  check_against_fresh_stores(
      domains_of({{1, {0, 160}}, {150, {0, 1}}}), [&](Store& store, const std::vector<IntVar>& xs) {
        std::vector<AtomLink> links;
        for (Value i = 1; i < std::ssize(xs); ++i)
          links.push_back({BoolVar(xs[i].variable()), {xs[0].variable(), relation, i}, i % 3 != 0});
        post_atom_links(Poster(store), links);
      });
}

TEST_CASE("an equation over Booleans follows its changes") {
  const std::size_t count = GENERATE(20, 150);
  // Not by its post function, which would reason about the common factor of what is left.
  const auto post = [](Store& store, const std::vector<IntVar>& xs) {
    std::vector<TermBits::Bit> bits;
    std::vector<TermBits::View> added;
    std::vector<TermBits::View> subtracted;
    for (Value i = 0; i < std::ssize(xs); ++i) {
      const bool is_added = i % 50 != 0;
      const TermBits::View view(xs[i], 1 + i % 17);
      if (xs[i].size() == 2 && i > 0) {
        bits.push_back({view, is_added});
      } else {
        (is_added ? added : subtracted).push_back(view);
      }
    }
    store.post(SumEqual(TermBits(bits, {added, subtracted}), 40));
  };
  check_against_fresh_stores(domains_of({{1, {0, 12}}, {1, {3, 4}}, {count, {0, 1}}}), post);
}

TEST_CASE("a long word follows its changes") {
  // Twos and threes come in pairs. They lead alike, so their letter needs a Boolean.
  const std::vector<Value> next{1, 2, 2, 1, 0, 3, 3, 0, 1, 0, 0, 1};
  check_against_fresh_stores(
      domains_of({{140, {1, 4}}}), [&](Store& store, const std::vector<IntVar>& xs) {
        post_regular(Poster(store), unshifted(xs), {3, {1, 4}, 1, {{1, 1}}}, next);
      });
}

TEST_CASE("many loads follow their changes") {
  check_against_fresh_stores(domains_of({{70, {0, 29}}, {30, {0, 14}}}),
                             [](Store& store, const std::vector<IntVar>& xs) {
                               std::vector<Value> weights(70);
                               for (Value i = 0; Value & weight : weights) weight = 1 + i++ % 8;
                               post_bin_packing(Poster(store), unshifted(std::span(xs).subspan(70)),
                                                0, unshifted(std::span(xs).first(70)), weights);
                             });
}

TEST_CASE("a time-table follows its changes") {
  const bool is_optional = GENERATE(false, true);
  check_against_fresh_stores(
      domains_of({{20, {0, 40}}, {is_optional ? 20U : 0U, {0, 1}}}),
      [&](Store& store, const std::vector<IntVar>& xs) {
        std::vector<ShiftedVar> durations;
        std::vector<ShiftedVar> heights;
        std::vector<Literal> presences;
        for (Value i = 0; i < 20; ++i) {
          durations.push_back(constant_view(store, 3 + i % 7));
          heights.push_back(constant_view(store, 1 + i % 3));
          if (is_optional) presences.emplace_back(BoolVar(xs[20 + i].variable()));
        }
        const auto tasks =
            make_tasks(store, unshifted(std::span(xs).first(20)), durations, heights);
        post_time_table(store, is_optional ? with_presences(tasks, presences) : tasks,
                        constant_view(store, 5));
      });
}

}  // namespace
}  // namespace facet::test
