// The globals on integers, bar scheduling. A parameter `first` is the first index of an array.

#include <map>

#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {
namespace {

bool are_different_except(Ints xs, Set except) {
  std::vector<Int> values = xs.copy();
  std::erase_if(values, [&](Int x) { return contains(except, x); });
  return distinct(values).size() == values.size();
}

bool are_inverse(Ints f, Int f_first, Ints g, Int g_first) {
  for (std::int64_t i = 0; i < f.size(); ++i) {
    if (!g.has_index(f[i] - g_first) || g[f[i] - g_first] != f_first + i) return false;
  }
  return f.size() == g.size();
}

/// Whether the nodes that are not their own successors number at least `fewest`, and form a cycle.
bool is_cycle(Ints next, Int first, std::int64_t fewest) {
  std::int64_t length = 0;
  Int start = 0;
  for (std::int64_t i = 0; i < next.size(); ++i) {
    if (!next.has_index(next[i] - first)) return false;
    if (next[i] - first != i && length++ == 0) start = i;
  }
  Int node = start;
  for (std::int64_t step = 1; step <= length; ++step) {
    node = next[node] - first;
    if ((node == start) != (step == length)) return false;
  }
  return length >= fewest;
}

Int count(Ints xs, Int value) {
  return std::ranges::count_if(xs.data, [&](const Datum& x) { return x.integer == value; });
}

bool are_cardinalities(Ints xs, Ints cover, Ints counts) {
  std::map<Int, Int> occurrences;
  for (const Int x : xs.copy()) ++occurrences[x];
  for (std::int64_t j = 0; j < cover.size(); ++j) {
    if (occurrences[cover[j]] != counts[j]) return false;
  }
  return true;
}

bool are_loads(Ints loads, Int first, Ints bins, Ints weights) {
  std::vector<Int> packed(loads.size());
  for (std::int64_t i = 0; i < bins.size(); ++i) {
    if (!loads.has_index(bins[i] - first)) return false;
    packed[static_cast<std::size_t>(bins[i] - first)] += weights[i];
  }
  return packed == loads.copy();
}

bool is_lex_less(Ints x, Ints y) { return x.copy() < y.copy(); }
bool is_lex_at_most(Ints x, Ints y) { return !is_lex_less(y, x); }

bool follows_chain(Ints chain, Ints xs) {
  std::map<Int, std::int64_t> first_place;
  for (std::int64_t i = 0; i < xs.size(); ++i) first_place.emplace(xs[i], i);
  for (std::int64_t k = 1; k < chain.size(); ++k) {
    const auto before = first_place.find(chain[k - 1]);
    const auto after = first_place.find(chain[k]);
    if (after == first_place.end()) continue;
    if (before == first_place.end() || before->second >= after->second) return false;
  }
  return true;
}

bool follows_sequence(Ints xs) {
  Int highest = 0;
  for (const Int x : xs.copy()) {
    if (x > highest + 1) return false;
    highest = std::max(highest, x);
  }
  return true;
}

/// Ties go to the first.
template <int Sign>
bool is_place_of_least(Ints xs, Int first, Int place) {
  std::int64_t best = 0;
  for (std::int64_t i = 1; i < xs.size(); ++i) {
    if (Sign * xs[i] < Sign * xs[best]) best = i;
  }
  return xs.size() > 0 && place == first + best;
}

/// mznlib/ settles a table with no columns, whose rows a flat array cannot show.
bool is_row(Ints xs, Ints cells) {
  if (xs.size() == 0) return true;
  for (std::int64_t row = 0; row < cells.size(); row += xs.size()) {
    std::int64_t i = 0;
    while (i < xs.size() && xs[i] == cells[row + i]) ++i;
    if (i == xs.size()) return true;
  }
  return false;
}

Int transition(Int state, Set symbols, Int symbol) {
  return (state - 1) * size_of(symbols) + symbol - symbols[0].min;
}

bool is_accepted(Ints word, Int /*states*/, Set symbols, Ints next, Int state, Set accepting) {
  for (const Int symbol : word.copy()) {
    if (!contains(symbols, symbol)) return false;
    state = next[transition(state, symbols, symbol)];
    if (state == 0) return false;
  }
  return contains(accepting, state);
}

bool may_be_accepted(Ints word, Int states, Set symbols, Sets next, Int start, Set accepting) {
  std::vector<Int> reached{start};
  for (const Int symbol : word.copy()) {
    if (!contains(symbols, symbol)) return false;
    std::vector<Int> successors;
    for (const Int state : reached) {
      for (const auto [min, max] : next[transition(state, symbols, symbol)]) {
        for (Int q = std::max<Int>(min, 1); q <= std::min<Int>(max, states); ++q)
          successors.push_back(q);
      }
    }
    reached = distinct(std::move(successors));
  }
  return std::ranges::any_of(reached, [&](Int state) { return contains(accepting, state); });
}

/// From node 1 to node 0.
bool is_path(Ints xs, Ints levels, Ints from, Sets labels, Ints to) {
  std::multimap<Int, Int> open_edges;
  for (std::int64_t e = 0; e < from.size(); ++e) {
    if (contains(labels[e], xs[levels[from[e] - 1] - 1])) open_edges.emplace(from[e], to[e]);
  }
  for (std::vector<Int> reached{1}; !reached.empty();) {
    const Int node = reached.back();
    if (node == 0) return true;
    reached.pop_back();
    while (const auto edge = open_edges.extract(node)) reached.push_back(edge.mapped());
  }
  return false;
}

}  // namespace

std::span<const Meaning> global_meanings() {
  // clang-format off
  static const Meaning table[] = {
    {"fzn_all_different_int",   [](Ints x) { return are_different_except(x, {}); }},
    {"fzn_alldifferent_except", are_different_except},
    {"facet_inverse",           are_inverse},
    {"facet_circuit",           [](Ints x, Int first) { return is_cycle(x, first, x.size()); }},
    {"facet_subcircuit",        [](Ints x, Int first) { return is_cycle(x, first, 0); }},

    {"facet_at_least",           [](Int n, Ints x, Int v) { return count(x, v) >= n; }},
    {"facet_at_most",            [](Int n, Ints x, Int v) { return count(x, v) <= n; }},
    {"facet_exactly",            [](Int n, Ints x, Int v) { return count(x, v) == n; }},
    {"facet_nvalue",             [](Int n, Ints x) { return std::ssize(distinct(x.copy())) == n; }},
    {"facet_global_cardinality", are_cardinalities},
    {"facet_bin_packing_load",   are_loads},

    {"facet_lex_less_int",        is_lex_less},
    {"facet_lex_less_bool",       is_lex_less},
    {"facet_lex_lesseq_int",      is_lex_at_most},
    {"facet_lex_lesseq_bool",     is_lex_at_most},
    {"facet_value_precede_chain", follows_chain},
    {"facet_seq_precede_chain",   follows_sequence},
    {"facet_arg_min_int",         is_place_of_least<1>},
    {"facet_arg_min_bool",        is_place_of_least<1>},
    {"facet_arg_max_int",         is_place_of_least<-1>},
    {"facet_arg_max_bool",        is_place_of_least<-1>},

    {"facet_table_int",   is_row},
    {"facet_table_bool",  is_row},
    {"facet_regular",     is_accepted},
    {"facet_regular_nfa", may_be_accepted},
    {"facet_mdd",         is_path},
  };
  // clang-format on
  return table;
}

}  // namespace facet::check
