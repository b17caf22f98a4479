#include "solver/presolve/claims.hpp"

#include <algorithm>

#include "solver/support/hash.hpp"

namespace facet::presolve {

void for_each_shared_sum(
    Workspace& work,
    const std::function<void(std::span<const Summand>, std::span<const Claim>)>& visit) {
  struct Entry {
    std::uint64_t hash;
    std::uint32_t begin;  // Of its summands.
    std::uint32_t size;
    Claim claim;
  };
  std::vector<Entry> entries;
  std::vector<Summand> summands;
  for (std::uint32_t i = 0; i < work.model.constraints.size(); ++i) {
    Row* row = work.rows.read(work.model.constraints[i]);
    if (row == nullptr || row->summands.size() < 2) continue;
    const Relation relation = row->atom().relation;
    if (row->summands.front().coefficient < 0) row->mirror();
    std::uint64_t hash = 0;
    for (const auto [a, x] : row->summands) hash = mix(mix(hash, a), x);
    entries.push_back({hash,
                       static_cast<std::uint32_t>(summands.size()),
                       static_cast<std::uint32_t>(row->summands.size()),
                       {i, relation, row->bound}});
    summands.insert(summands.end(), row->summands.begin(), row->summands.end());
  }
  work.effort.spend(6 * entries.size() + summands.size());
  std::ranges::sort(entries, {},
                    [](const Entry& entry) { return std::pair(entry.hash, entry.begin); });
  const auto sum_of = [&](const Entry& entry) {
    return std::span(summands).subspan(entry.begin, entry.size);
  };
  std::vector<Claim> claims;
  for (auto next = entries.begin(); next != entries.end(); claims.clear()) {
    const Entry& first = *next;
    for (; next != entries.end() && next->hash == first.hash &&
           std::ranges::equal(sum_of(*next), sum_of(first));
         ++next)
      claims.push_back(next->claim);
    if (claims.size() > 1) visit(sum_of(first), claims);
  }
}

}  // namespace facet::presolve
