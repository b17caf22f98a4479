// Older FlatZinc, and generators other than MiniZinc, call a global by its standard name and with
// its standard arguments. Every array in such a file starts at 1.

#include "solver/flatzinc/builtins/table.hpp"
#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/set.hpp"

namespace facet::flatzinc {
namespace {

using enum Comparator;

Builtin renamed(std::string_view name, std::string_view own_name) {
  const std::vector<const Builtin*> all = all_builtins();
  Builtin line = **std::ranges::find(all, own_name, &Builtin::name);
  line.name = name;
  return line;
}

/// x op y for each two neighbours, or y op x.
template <Comparator Op, bool IsReversed = false>
constexpr auto chained = [](Builder& m, Terms xs) {
  for (std::size_t i = 1; i < xs.size(); ++i) {
    IsReversed ? m.compare(xs[i], Op, xs[i - 1]) : m.compare(xs[i - 1], Op, xs[i]);
  }
};

Term new_count(Builder& m, Terms xs) {
  return Term::of(m.new_variable(model::Type::integer, {0, std::ssize(xs)}));
}

/// Makes `total` the number of xs for which the constraint that `add_test` adds holds.
void add_tally(Builder& m, Terms xs, Term total, auto&& add_test) {
  std::vector<Term> matches;
  for (const Term x : xs) {
    matches.push_back(Term::of(m.new_variable(model::Type::boolean, {0, 1})));
    add_test(m.equivalent_to(matches.back().variable), x);
  }
  m.add_sum(std::vector<Value>(xs.size(), 1), matches, equal, total);
}

Term occurrences(Builder& m, Terms xs, Term value) {
  const Term count = new_count(m, xs);
  if (is_constant(value)) {
    m.add(model::Count{xs, value.amount, Occurs::exactly, count});
  } else {
    add_tally(m, xs, count, [&](Builder test, Term x) { test.compare(x, equal, value); });
  }
  return count;
}

void add_member(Builder& m, Terms xs, Term value) {
  m.compare(Term::constant(1), at_most, occurrences(m, xs, value));
}

Terms counts_between(Builder& m, Terms xs, Terms least, Terms most) {
  if (most.size() != least.size()) throw ArgumentError("the bounds have unequal lengths");
  std::vector<Term> counts;
  for (std::size_t i = 0; i < least.size(); ++i) {
    counts.push_back(new_count(m, xs));
    m.compare(least[i], at_most, counts[i]);
    m.compare(counts[i], at_most, most[i]);
  }
  return m.list(counts);
}

/// The xs take no value outside the cover.
void add_closed_cardinalities(Builder& m, Terms xs, Values cover, Terms counts) {
  m.add(model::GlobalCardinality{xs, cover, counts});
  std::vector<Range> ranges;
  for (const Value value : cover) {
    if (all_values.contains(value)) ranges.push_back({value, value});
  }
  sort_and_join(ranges);
  const IntSet values = m.list(ranges);
  for (const Term x : xs) m.add(model::Member{x, values});
}

void add_packing(Builder& m, Terms capacities, Value first, Terms bins, Values weights) {
  std::vector<Term> loads;
  for (const Term capacity : capacities) {
    loads.push_back(Term::of(m.new_variable(model::Type::integer, {0, largest_value})));
    m.compare(loads.back(), at_most, capacity);
  }
  m.add(model::BinPacking{m.list(loads), first, bins, weights});
}

/// Over the bins that the items can reach.
void add_even_packing(Builder& m, Term capacity, Terms bins, Values weights) {
  constexpr Wide most_bins = 1'000'000;
  Range reach{1, 0};
  for (const Term bin : bins) {
    const Range only{bin.amount, bin.amount};
    const IntSet values =
        is_constant(bin) ? IntSet(&only, 1) : m.model().variables[bin.variable].values();
    if (!values.empty()) reach = span_of(reach, {values.front().min, values.back().max});
  }
  if (reach.empty()) return;
  if (Wide{reach.max} - reach.min >= most_bins)
    throw ArgumentError("there are over a million bins");
  add_packing(m, std::vector(reach.size(), capacity), reach.min, bins, weights);
}

constexpr auto standard_mdd = [](Builder& m, Terms x, Value /*nodes*/, Values levels,
                                 Value /*edges*/, Values from, IntSets labels, Values to) {
  m.add(model::Mdd{x, levels, from, labels, to});
};

}  // namespace

std::span<const Builtin> standard_globals() {
  // clang-format off
  static const Builtin table[] = {
    renamed("all_different_int",   "fzn_all_different_int"),
    renamed("all_different",       "fzn_all_different_int"),
    renamed("alldifferent",        "fzn_all_different_int"),
    renamed("alldifferent_except", "fzn_alldifferent_except"),
    {"alldifferent_except_0", [](Builder& m, Terms x) { m.add(model::AllDifferent{x, m.list({Range{0, 0}})}); }},
    {"inverse",               [](Builder& m, Terms x, Terms y) { m.add(model::Inverse{x, 1, y, 1}); }},
    {"circuit",               [](Builder& m, Terms x) { m.add(model::Circuit{x, 1}); }},
    {"subcircuit",            [](Builder& m, Terms x) { m.add(model::Subcircuit{x, 1}); }},

    renamed("table_int",   "facet_table_int"),
    renamed("table_bool",  "facet_table_bool"),
    renamed("regular",     "facet_regular"),
    renamed("regular_set", "facet_regular"),
    renamed("regular_nfa", "facet_regular_nfa"),
    {"mdd",        standard_mdd},
    {"mdd_nondet", standard_mdd},

    renamed("cumulative",         "fzn_cumulative"),
    renamed("disjunctive",        "fzn_disjunctive"),
    renamed("disjunctive_strict", "fzn_disjunctive_strict"),
    renamed("diffn",              "fzn_diffn"),
    renamed("diffn_nonstrict",    "fzn_diffn_nonstrict"),

    {"count",       [](Builder& m, Terms x, Term v, Term n) { m.compare(n, equal, occurrences(m, x, v)); }},
    {"count_eq",    [](Builder& m, Terms x, Term v, Term n) { m.compare(n, equal, occurrences(m, x, v)); }},
    {"count_neq",   [](Builder& m, Terms x, Term v, Term n) { m.compare(n, not_equal, occurrences(m, x, v)); }},
    {"count_leq",   [](Builder& m, Terms x, Term v, Term n) { m.compare(n, at_most, occurrences(m, x, v)); }},
    {"count_lt",    [](Builder& m, Terms x, Term v, Term n) { m.compare(n, at_most, occurrences(m, x, v), -1); }},
    {"count_geq",   [](Builder& m, Terms x, Term v, Term n) { m.compare(occurrences(m, x, v), at_most, n); }},
    {"count_gt",    [](Builder& m, Terms x, Term v, Term n) { m.compare(occurrences(m, x, v), at_most, n, -1); }},
    {"among",       [](Builder& m, Term n, Terms x, IntSet s) { add_tally(m, x, n, [&](Builder test, Term y) { test.add(model::Member{y, s}); }); }},
    {"member_int",  [](Builder& m, Terms x, Term v) { add_member(m, x, v); }},
    {"member_bool", [](Builder& m, Literals x, Literal v) { add_member(m, m.as_terms(x), as_term(v)); }},
    renamed("at_least_int",       "facet_at_least"),
    renamed("at_most_int",        "facet_at_most"),
    renamed("exactly_int",        "facet_exactly"),
    renamed("nvalue",             "facet_nvalue"),
    renamed("global_cardinality", "facet_global_cardinality"),
    {"global_cardinality_closed",        [](Builder& m, Terms x, Values v, Terms n) { add_closed_cardinalities(m, x, v, n); }},
    {"global_cardinality_low_up",        [](Builder& m, Terms x, Values v, Terms l, Terms u) { m.add(model::GlobalCardinality{x, v, counts_between(m, x, l, u)}); }},
    {"global_cardinality_low_up_closed", [](Builder& m, Terms x, Values v, Terms l, Terms u) { add_closed_cardinalities(m, x, v, counts_between(m, x, l, u)); }},
    {"bin_packing_load", [](Builder& m, Terms loads, Terms x, Values w) { m.add(model::BinPacking{loads, 1, x, w}); }},
    {"bin_packing_capa", [](Builder& m, Terms c, Terms x, Values w) { add_packing(m, c, 1, x, w); }},
    {"bin_packing",      [](Builder& m, Term c, Terms x, Values w) { add_even_packing(m, c, x, w); }},

    {"all_equal_int",   chained<equal>},
    {"increasing_int",  chained<at_most>},
    {"decreasing_int",  chained<at_most, true>},
    {"increasing_bool", chained<at_most>},
    {"decreasing_bool", chained<at_most, true>},
    renamed("lex_less_int",            "facet_lex_less_int"),
    renamed("lex_lesseq_int",          "facet_lex_lesseq_int"),
    renamed("lex_less_bool",           "facet_lex_less_bool"),
    renamed("lex_lesseq_bool",         "facet_lex_lesseq_bool"),
    renamed("value_precede_chain_int", "facet_value_precede_chain"),
    renamed("seq_precede_chain_int",   "facet_seq_precede_chain"),
    renamed("minimum_int",             "array_int_minimum"),
    renamed("maximum_int",             "array_int_maximum"),
    renamed("minimum_float",           "array_float_minimum"),
    renamed("maximum_float",           "array_float_maximum"),
    {"value_precede_int", [](Builder& m, Value s, Value t, Terms x) { m.add(model::PrecedeChain{m.list({s, t}), x}); }},
    {"minimum_arg_int",   [](Builder& m, Terms x, Term i) { m.add(model::ArgMinimum{x, 1, i}); }},
    {"maximum_arg_int",   [](Builder& m, Terms x, Term i) { m.add(model::ArgMaximum{x, 1, i}); }},
    {"minimum_arg_bool",  [](Builder& m, Literals x, Term i) { m.add(model::ArgMinimum{m.as_terms(x), 1, i}); }},
    {"maximum_arg_bool",  [](Builder& m, Literals x, Term i) { m.add(model::ArgMaximum{m.as_terms(x), 1, i}); }},

    renamed("array_set_union", "fzn_array_set_union"),
    renamed("partition_set",   "fzn_partition_set"),
    renamed("all_disjoint",    "fzn_all_disjoint"),
    {"disjoint",             [](Builder& m, SetTerm x, SetTerm y) { m.add(model::AllDisjoint{m.list({x, y})}); }},
    {"inverse_set",          [](Builder& m, SetTerms x, SetTerms y) { m.add(model::InverseSets{x, 1, y, 1}); }},
    {"int_set_channel",      [](Builder& m, Terms x, SetTerms y) { m.add(model::SetChannel{x, 1, y, 1}); }},
    {"link_set_to_booleans", [](Builder& m, SetTerm s, Literals b) { m.add(model::SetLink{s, b, 1}); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
