#include "solver/flatzinc/builtins/builtin.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/scheduling.hpp"

namespace facet::flatzinc {
namespace {

/// The items, once it is sure that there is one for each of xs. In the Model, no presences would
/// mean that all tasks are present.
auto one_each(model::List auto items, Terms xs) {
  require_equal_lengths(xs.size(), items.size());
  return items;
}

}  // namespace

std::span<const Builtin> global_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"fzn_all_different_int",   [](Builder& m, Terms x) { m.add(model::AllDifferent{x}); }},
    {"fzn_alldifferent_except", [](Builder& m, Terms x, IntSet s) { m.add(model::AllDifferent{x, s}); }},
    {"facet_all_different",     [](Builder& m, Terms x, IntSet s) { m.add(model::AllDifferent{x, s}); }},
    {"facet_inverse",           [](Builder& m, Terms x, Bounded i, Terms y, Bounded j) { m.add(model::Inverse{x, i.value, y, j.value}); }},
    {"facet_circuit",           [](Builder& m, Terms x, Bounded i) { m.add(model::Circuit{x, i.value}); }},
    {"facet_subcircuit",        [](Builder& m, Terms x, Bounded i) { m.add(model::Subcircuit{x, i.value}); }},

    {"facet_at_least",           [](Builder& m, Term n, Terms x, Bounded v) { m.add(model::Count{x, v.value, Occurs::at_least, n}); }},
    {"facet_at_most",            [](Builder& m, Term n, Terms x, Bounded v) { m.add(model::Count{x, v.value, Occurs::at_most, n}); }},
    {"facet_exactly",            [](Builder& m, Term n, Terms x, Bounded v) { m.add(model::Count{x, v.value, Occurs::exactly, n}); }},
    {"facet_nvalue",             [](Builder& m, Term n, Terms x) { m.add(model::NValue{n, x}); }},
    {"facet_global_cardinality", [](Builder& m, Terms x, Values cover, Terms n) { m.add(model::GlobalCardinality{x, cover, n}); }},
    {"facet_bin_packing_load",   [](Builder& m, Terms loads, Bounded i, Terms x, Values w) { m.add(model::BinPacking{loads, i.value, x, w}); }},

    {"facet_lex_less_int",        [](Builder& m, Terms x, Terms y) { m.add(model::Lex{x, y, true}); }},
    {"facet_lex_lesseq_int",      [](Builder& m, Terms x, Terms y) { m.add(model::Lex{x, y, false}); }},
    {"facet_lex_less_bool",       [](Builder& m, Literals x, Literals y) { m.add(model::Lex{m.as_terms(x), m.as_terms(y), true}); }},
    {"facet_lex_lesseq_bool",     [](Builder& m, Literals x, Literals y) { m.add(model::Lex{m.as_terms(x), m.as_terms(y), false}); }},
    {"facet_value_precede_chain", [](Builder& m, Values chain, Terms x) { m.add(model::PrecedeChain{chain, x}); }},
    {"facet_seq_precede_chain",   [](Builder& m, Terms x) { m.add(model::PrecedeSequence{x}); }},
    {"facet_arg_min_int",         [](Builder& m, Terms x, Bounded first, Term i) { m.add(model::ArgMinimum{x, first.value, i}); }},
    {"facet_arg_max_int",         [](Builder& m, Terms x, Bounded first, Term i) { m.add(model::ArgMaximum{x, first.value, i}); }},
    {"facet_arg_min_bool",        [](Builder& m, Literals x, Bounded first, Term i) { m.add(model::ArgMinimum{m.as_terms(x), first.value, i}); }},
    {"facet_arg_max_bool",        [](Builder& m, Literals x, Bounded first, Term i) { m.add(model::ArgMaximum{m.as_terms(x), first.value, i}); }},
    {"facet_sorting",             [](Builder& m, Terms x, Terms ranks, Terms y) { m.add(model::Sorting{x, one_each(ranks, x), one_each(y, x)}); }},

    {"facet_table_int",  [](Builder& m, Terms x, Cells cells) { m.add(model::Table{x, cells.values}); }},
    {"facet_table_bool", [](Builder& m, Terms x, Cells cells) { m.add(model::Table{x, cells.values}); }},
    {"facet_regular",    [](Builder& m, Terms x, Value states, Alphabet letters, Values next, Value start, IntSet accepting) {
      m.add(model::Regular{x, states, letters.symbols, next, start, accepting}); }},
    {"facet_regular_nfa", [](Builder& m, Terms x, Value states, Alphabet letters, IntSets next, Value start, IntSet accepting) {
      m.add(model::RegularNfa{x, states, letters.symbols, next, start, accepting}); }},
    {"facet_mdd", [](Builder& m, Terms x, Values levels, Values from, IntSets labels, Values to) { m.add(model::Mdd{x, levels, from, labels, to}); }},
    {"facet_cost_automaton", [](Builder& m, Terms x, Values edges, IntSets labels, Value start, IntSet accepting, Term total) {
      m.add(model::CostAutomaton{x, edges, labels, start, accepting, total}); }},

    {"fzn_cumulative",               [](Builder& m, Terms s, Terms d, Terms h, Term c) { m.add(model::Cumulative{{}, s, d, h, c}); }},
    {"facet_cumulative_opt",         [](Builder& m, Literals o, Terms s, Terms d, Terms h, Term c) { m.add(model::Cumulative{one_each(o, s), s, d, h, c}); }},
    {"facet_signed_cumulative",      [](Builder& m, Literals o, Terms s, Terms d, Terms h, Term c) {
      m.add(model::SignedCumulative{one_each(o, s), s, one_each(d, s), one_each(h, s), c}); }},
    {"fzn_disjunctive",              [](Builder& m, Terms s, Terms d) { m.add(model::Disjunctive{{}, s, d, ZeroSize::free}); }},
    {"fzn_disjunctive_strict",       [](Builder& m, Terms s, Terms d) { m.add(model::Disjunctive{{}, s, d, ZeroSize::strict}); }},
    {"facet_disjunctive_opt",        [](Builder& m, Literals o, Terms s, Terms d) { m.add(model::Disjunctive{one_each(o, s), s, d, ZeroSize::free}); }},
    {"facet_disjunctive_strict_opt", [](Builder& m, Literals o, Terms s, Terms d) { m.add(model::Disjunctive{one_each(o, s), s, d, ZeroSize::strict}); }},
    {"fzn_diffn",                    [](Builder& m, Terms x, Terms y, Terms w, Terms h) { m.add(model::Diffn{x, y, w, h, ZeroSize::strict}); }},
    {"fzn_diffn_nonstrict",          [](Builder& m, Terms x, Terms y, Terms w, Terms h) { m.add(model::Diffn{x, y, w, h, ZeroSize::free}); }},
    {"facet_diffn",                  [](Builder& m, Terms x, Terms y, Terms w, Terms h) { m.add(model::Diffn{x, y, w, h, ZeroSize::strict}); }},
    {"facet_diffn_nonstrict",        [](Builder& m, Terms x, Terms y, Terms w, Terms h) { m.add(model::Diffn{x, y, w, h, ZeroSize::free}); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
