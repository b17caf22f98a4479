#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "solver/learn/clause_store.hpp"

namespace facet {

/// A clause that every solution meets which is better than the best so far.
struct Lemma {
  std::vector<Atom> clause;
  std::uint32_t lbd;
};

/// The root facts and short clauses on their way to other workers, and from them.
class LemmaExchange {
 public:
  /// Variables beyond the first `shared_count` are this worker's own. With none, nothing goes out.
  LemmaExchange(std::uint32_t shared_count, const Parameters& parameters)
      : parameters_(parameters), shared_count_(shared_count) {}

  /// Keeps a nogood for the others, if it is worth their while.
  void offer(std::span<const Fact> nogood, std::uint32_t lbd);
  std::vector<Lemma> take_outgoing() { return std::exchange(outgoing_, {}); }

  void receive(std::span<const Lemma> lemmas);
  bool has_incoming() const { return !incoming_.empty(); }
  /// At the root only.
  void deliver_to(ClauseStore& clauses);

 private:
  const Parameters& parameters_;
  std::uint32_t shared_count_;
  std::vector<Lemma> outgoing_;
  std::vector<Lemma> incoming_;
};

}  // namespace facet
