#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/learn/lit.hpp"

namespace facet {

/// A clause in an arena: a header and then its literals, of which the first two are watched.
class Clause {
 public:
  static constexpr std::uint32_t header_size = 4;

  explicit Clause(Lit* words) : words_(words) {}

  std::uint32_t size() const { return field(0); }
  std::span<Lit> lits() const { return {words_ + header_size, size()}; }

  /// Where the last search for a new watch ended, so that long clauses are not reread from the
  /// start.
  std::uint32_t cursor() const { return field(1); }
  void set_cursor(std::uint32_t cursor) const { words_[1] = Lit{cursor}; }
  /// The number of decision levels in the clause when it was learnt.
  std::uint32_t lbd() const { return field(2) / 2; }
  bool is_vivified() const { return field(2) % 2 == 1; }
  void set_quality(std::uint32_t lbd, bool is_vivified) const {
    words_[2] = Lit{2 * lbd + (is_vivified ? 1 : 0)};
  }
  /// The number of the last conflict that the clause took part in.
  std::uint32_t last_use() const { return field(3); }
  void set_last_use(std::uint32_t conflict) const { words_[3] = Lit{conflict}; }
  /// For a copy of `other`.
  void take_record_of(Clause other) const {
    set_quality(other.lbd(), other.is_vivified());
    set_last_use(other.last_use());
  }

 private:
  std::uint32_t field(std::size_t i) const { return code_of(words_[i]); }

  Lit* words_;
};

/// Clauses end to end in one array, each known by its offset.
class ClauseArena {
 public:
  std::uint32_t add(std::span<const Lit> lits, std::uint32_t lbd, std::uint32_t last_use) {
    const std::uint32_t offset = size();
    words_.insert(words_.end(), {Lit{static_cast<std::uint32_t>(lits.size())}, Lit{2}, Lit{2 * lbd},
                                 Lit{last_use}});
    words_.insert(words_.end(), lits.begin(), lits.end());
    return offset;
  }

  Clause operator[](std::uint32_t offset) { return Clause(words_.data() + offset); }
  /// In words.
  std::uint32_t size() const { return static_cast<std::uint32_t>(words_.size()); }

  /// Calls `visit` with the offset of each clause and the clause.
  void for_each(auto&& visit) {
    for (std::uint32_t offset = 0; offset < size();) {
      const Clause clause = (*this)[offset];
      visit(offset, clause);
      offset += Clause::header_size + clause.size();
    }
  }

 private:
  std::vector<Lit> words_;
};

}  // namespace facet
