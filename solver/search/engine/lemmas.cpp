#include "solver/search/engine/lemmas.hpp"

#include <algorithm>

namespace facet {

void LemmaExchange::offer(std::span<const Fact> nogood, std::uint32_t lbd) {
  const auto is_shared = [&](const Fact& fact) {
    return index_of(fact.atom.variable) < shared_count_;
  };
  if (nogood.size() > parameters_.count("share.longest") ||
      lbd > parameters_.count("share.highest_lbd") || !std::ranges::all_of(nogood, is_shared)) {
    return;
  }
  Lemma& lemma = outgoing_.emplace_back(Lemma{{}, lbd});
  for (const Fact& fact : nogood) lemma.clause.push_back(!fact.atom);
}

void LemmaExchange::receive(std::span<const Lemma> lemmas) {
  // A search that seldom returns to the root must not hoard them.
  if (incoming_.size() < parameters_.count("share.most_waiting"))
    incoming_.insert(incoming_.end(), lemmas.begin(), lemmas.end());
}

void LemmaExchange::deliver_to(ClauseStore& clauses) {
  for (const Lemma& lemma : incoming_) clauses.adopt(lemma.clause, lemma.lbd);
  incoming_.clear();
}

}  // namespace facet
