#include "solver/support/bdd.hpp"

#include <array>
#include <random>
#include <set>

#include "tests/support/catch.hpp"

namespace facet {
namespace {

/// A function of six bits, which alternate between two owners, beside its truth table.
struct Tabled {
  Bdd bdd;
  std::uint64_t table;
};

Bit bit_at(int i) { return {i / 2, static_cast<std::uint32_t>(i % 2)}; }

std::uint64_t table_of(const BddManager& bdds, Bdd root) {
  std::uint64_t table = 0;
  for (int row = 0; row < 64; ++row) {
    Bdd at = root;
    while (at > Bdd::always) {
      const auto [bit, low, high] = bdds[at];
      at = (row >> (2 * bit.rank + bit.owner) & 1) != 0 ? high : low;
    }
    if (at == Bdd::always) table |= std::uint64_t{1} << row;
  }
  return table;
}

std::uint64_t without_owner(std::uint64_t table, std::uint32_t owner) {
  for (std::uint32_t i = owner; i < 6; i += 2) {
    for (int row = 0; row < 64; ++row) table |= (table >> (row ^ 1 << i) & 1) << row;
  }
  return table;
}

TEST_CASE("diagrams compute their functions and stay canonical through collections") {
  BddManager bdds(1000);
  std::mt19937 random(1);
  std::array<Tabled, 12> pool{};
  std::set<std::uint64_t> seen;
  for (int round = 0; round < 3000; ++round) {
    bdds.allow(1000);
    const Bdd literal = bdds.literal(bit_at(round % 6), random() % 2 == 0);
    pool[round % 6] = {literal, table_of(bdds, literal)};
    const Tabled a = pool[random() % 12];
    const Tabled b = pool[random() % 12];
    const Tabled c = pool[random() % 12];
    const std::uint32_t owner = round % 2;
    const Tabled made =
        round % 5 == 0
            ? Tabled{bdds.exists(owner, a.bdd, b.bdd), without_owner(a.table & b.table, owner)}
            : Tabled{bdds.choose(a.bdd, b.bdd, c.bdd), (a.table & b.table) | (~a.table & c.table)};
    REQUIRE(table_of(bdds, made.bdd) == made.table);
    for (const Tabled& other : pool)
      REQUIRE((other.bdd == made.bdd) == (other.table == made.table));
    pool[6 + random() % 6] = made;
    seen.insert(made.table);
    if (round % 10 != 0) continue;
    std::array<Bdd, 12> roots{};
    std::ranges::transform(pool, roots.begin(), &Tabled::bdd);
    bdds.collect(roots);
    REQUIRE(bdds.node_count() == bdds.reachable(roots).size());
  }
  // More than there was room for.
  CHECK(seen.size() > 1000);
}

TEST_CASE("an operation that passes a limit throws, and spoils nothing") {
  const bool lacks_room = GENERATE(false, true);
  BddManager bdds(lacks_room ? 12 : 1000);
  bdds.allow(lacks_room ? 1000 : 3);
  const Bdd first = bdds.literal(bit_at(0), true);
  const auto parity = [&] {
    Bdd odd = first;
    for (int i = 1; i < 6; ++i) odd = bdds.same(odd, bdds.literal(bit_at(i), false));
  };
  CHECK_THROWS_AS(parity(), BddTooLarge);
  bdds.collect({&first, 1});
  bdds.allow(10);
  CHECK(table_of(bdds, bdds.negation(first)) == 0x5555555555555555);
}

}  // namespace

}  // namespace facet
