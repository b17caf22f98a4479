// Older FlatZinc, and generators other than MiniZinc, call a global by its standard name and with
// its standard arguments. Every array in such a file starts at 1.

#include <algorithm>
#include <map>
#include <unordered_map>

#include "parser/model_editor.hpp"
#include "solver/flatzinc/builtin_table.hpp"
#include "solver/flatzinc/normalise/normalise.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::ModelEditor;
using parser::Type;
using List = ModelEditor::Arguments;

constexpr Expression zero{Kind::integer, true, 0};
constexpr Expression one{Kind::integer, true, 1};

struct StandardGlobal {
  std::size_t arity;
  std::function<void(ModelEditor&, const List&)> replace;
};

/// The same arguments, under another name.
StandardGlobal renamed(std::size_t arity, const char* name) {
  return {arity, [name](ModelEditor& editor, const List& a) { editor.add(name, a); }};
}

/// Each letter is an argument, by its place from `a`, and `1` is the first index of an array.
StandardGlobal rearranged(std::size_t arity, const char* name, std::string_view order) {
  return {arity, [=](ModelEditor& editor, const List& a) {
            List arguments;
            for (const char c : order) arguments.push_back(c == '1' ? one : a[c - 'a']);
            editor.add(name, arguments);
          }};
}

/// A comparison of each two neighbours.
StandardGlobal chained(const char* comparison) {
  return {1, [comparison](ModelEditor& editor, const List& a) {
            const List xs = editor.elements(a[0]);
            for (std::size_t i = 1; i < xs.size(); ++i) editor.add(comparison, {xs[i - 1], xs[i]});
          }};
}

/// Its symbols are 1..S, or a set.
StandardGlobal automaton(const char* name) {
  return {6, [name](ModelEditor& editor, List a) {
            if (a[2].kind == Kind::integer) {
              a[2] = editor.pool().int_range(1, editor.model().integer(a[2]));
            }
            editor.add(name, a);
          }};
}

Expression new_count(ModelEditor& editor, Expression xs) {
  return editor.new_variable(Type::integer, {0, std::ssize(editor.elements(xs))});
}

/// Makes `total` the number of xs for which `test(x, other)` holds.
void add_tally(ModelEditor& editor, const char* test, Expression xs, Expression other,
               Expression total) {
  List matches;
  for (const Expression x : editor.elements(xs)) {
    matches.push_back(editor.new_variable(Type::boolean));
    editor.add(test, {x, other, matches.back()});
  }
  const Expression ones = editor.pool().array(List(matches.size(), one));
  editor.add("bool_lin_eq", {ones, editor.pool().array(matches), total});
}

/// The number of xs that equal `value`.
Expression occurrences(ModelEditor& editor, Expression xs, Expression value) {
  const Expression count = new_count(editor, xs);
  if (value.kind == Kind::variable) {
    add_tally(editor, "int_eq_reif", xs, value, count);
  } else {
    editor.add("facet_exactly", {count, xs, value});
  }
  return count;
}

/// count(xs, value, n): n compares so with the number of matches.
StandardGlobal counted(const char* comparison) {
  return {3, [comparison](ModelEditor& editor, const List& a) {
            editor.add(comparison, {a[2], occurrences(editor, a[0], a[1])});
          }};
}

void add_member(ModelEditor& editor, const List& a) {
  editor.add("int_le", {one, occurrences(editor, a[0], a[1])});
}

/// (xs, cover, counts) or (xs, cover, least, most). If it is closed, xs take no other values.
StandardGlobal cardinalities(std::size_t arity, bool is_closed) {
  return {arity, [=](ModelEditor& editor, const List& a) {
            List counts = editor.elements(a[2]);
            if (arity == 4) {
              const List most = editor.elements(a[3]);
              if (most.size() != counts.size()) editor.refuse("the bounds have unequal lengths");
              for (std::size_t i = 0; i < counts.size(); ++i) {
                const Expression least = std::exchange(counts[i], new_count(editor, a[0]));
                editor.add("int_le", {least, counts[i]});
                editor.add("int_le", {counts[i], most[i]});
              }
            }
            editor.add("facet_global_cardinality", {a[0], a[1], editor.pool().array(counts)});
            if (!is_closed) return;
            const List cover = editor.elements(a[1]);
            if (!std::ranges::all_of(cover, [](Expression e) { return e.kind == Kind::integer; })) {
              editor.refuse("the cover must be integer constants");
            }
            const Expression values = editor.pool().set_of(cover);
            for (const Expression x : editor.elements(a[0])) editor.add("set_in", {x, values});
          }};
}

/// The bins are numbered from `first`.
void add_packing(ModelEditor& editor, const List& capacities, std::int64_t first, const List& a) {
  List loads;
  for (const Expression capacity : capacities) {
    loads.push_back(editor.new_variable(Type::integer, {0, parser::largest_value}));
    editor.add("int_le", {loads.back(), capacity});
  }
  editor.add("facet_bin_packing_load",
             {editor.pool().array(loads), editor.pool().integer(first), a[1], a[2]});
}

/// bin_packing(capacity, bins, weights), over the bins that the items can reach.
void add_even_packing(ModelEditor& editor, const List& a) {
  constexpr Wide most_bins = 1'000'000;
  const parser::Model& model = editor.model();
  Range bins{largest_value, -largest_value};
  for (const Expression bin : editor.elements(a[1])) {
    Range reach = all_values;
    if (bin.kind == Kind::integer) reach = {model.integer(bin), model.integer(bin)};
    if (model.is_variable(bin, Type::integer) && model.variable(bin).domain) {
      const auto domain = model.int_set(*model.variable(bin).domain);
      reach = domain.empty() ? bins : Range{domain.front().min, domain.back().max};
    }
    bins = {std::min(bins.min, reach.min), std::max(bins.max, reach.max)};
  }
  if (bins.empty()) return;
  if (Wide{bins.max} - bins.min >= most_bins) editor.refuse("there are over a million bins");
  add_packing(editor, List(bins.size(), a[0]), bins.min, a);
}

const std::map<std::string_view, StandardGlobal>& standard_globals() {
  // clang-format off
  static const std::map<std::string_view, StandardGlobal> table{
    {"all_different_int",     renamed(1, "fzn_all_different_int")},
    {"all_different",         renamed(1, "fzn_all_different_int")},
    {"alldifferent",          renamed(1, "fzn_all_different_int")},
    {"alldifferent_except",   renamed(2, "fzn_alldifferent_except")},
    {"alldifferent_except_0", {1, [](ModelEditor& e, const List& a) { e.add("fzn_alldifferent_except", {a[0], e.pool().set_of({&zero, 1})}); }}},
    {"inverse",               rearranged(2, "facet_inverse", "a1b1")},
    {"circuit",               rearranged(1, "facet_circuit", "a1")},
    {"subcircuit",            rearranged(1, "facet_subcircuit", "a1")},

    {"table_int",   renamed(2, "facet_table_int")},
    {"table_bool",  renamed(2, "facet_table_bool")},
    {"regular",     automaton("facet_regular")},
    {"regular_set", automaton("facet_regular")},
    {"regular_nfa", automaton("facet_regular_nfa")},
    {"mdd",         rearranged(7, "facet_mdd", "acefg")},
    {"mdd_nondet",  rearranged(7, "facet_mdd", "acefg")},

    {"cumulative",         renamed(4, "fzn_cumulative")},
    {"disjunctive",        renamed(2, "fzn_disjunctive")},
    {"disjunctive_strict", renamed(2, "fzn_disjunctive_strict")},
    {"diffn",              renamed(4, "fzn_diffn")},
    {"diffn_nonstrict",    renamed(4, "fzn_diffn_nonstrict")},

    {"count",        counted("int_eq")},
    {"count_eq",     counted("int_eq")},
    {"count_neq",    counted("int_ne")},
    {"count_leq",    counted("int_le")},
    {"count_lt",     counted("int_lt")},
    {"count_geq",    counted("int_ge")},
    {"count_gt",     counted("int_gt")},
    {"at_least_int", renamed(3, "facet_at_least")},
    {"at_most_int",  renamed(3, "facet_at_most")},
    {"exactly_int",  renamed(3, "facet_exactly")},
    {"among",        {3, [](ModelEditor& e, const List& a) { add_tally(e, "set_in_reif", a[1], a[2], a[0]); }}},
    {"member_int",   {2, add_member}},
    {"member_bool",  {2, [](ModelEditor& e, const List& a) {
                       const Expression count = new_count(e, a[0]);
                       add_tally(e, "bool_eq_reif", a[0], a[1], count);
                       e.add("int_le", {one, count}); }}},
    {"nvalue",       renamed(2, "facet_nvalue")},
    {"global_cardinality",               cardinalities(3, false)},
    {"global_cardinality_closed",        cardinalities(3, true)},
    {"global_cardinality_low_up",        cardinalities(4, false)},
    {"global_cardinality_low_up_closed", cardinalities(4, true)},
    {"bin_packing_load", rearranged(3, "facet_bin_packing_load", "a1bc")},
    {"bin_packing_capa", {3, [](ModelEditor& e, const List& a) { add_packing(e, e.elements(a[0]), 1, a); }}},
    {"bin_packing",      {3, add_even_packing}},

    {"all_equal_int",   chained("int_eq")},
    {"increasing_int",  chained("int_le")},
    {"decreasing_int",  chained("int_ge")},
    {"increasing_bool", chained("int_le")},
    {"decreasing_bool", chained("int_ge")},
    {"lex_less_int",    renamed(2, "facet_lex_less_int")},
    {"lex_lesseq_int",  renamed(2, "facet_lex_lesseq_int")},
    {"lex_less_bool",   renamed(2, "facet_lex_less_bool")},
    {"lex_lesseq_bool", renamed(2, "facet_lex_lesseq_bool")},
    {"value_precede_int",       {3, [](ModelEditor& e, const List& a) { e.add("facet_value_precede_chain", {e.pool().array(std::span(a).first(2)), a[2]}); }}},
    {"value_precede_chain_int", renamed(2, "facet_value_precede_chain")},
    {"seq_precede_chain_int",   renamed(1, "facet_seq_precede_chain")},
    {"minimum_int",      renamed(2, "array_int_minimum")},
    {"maximum_int",      renamed(2, "array_int_maximum")},
    {"minimum_float",    renamed(2, "array_float_minimum")},
    {"maximum_float",    renamed(2, "array_float_maximum")},
    {"minimum_arg_int",  rearranged(2, "facet_arg_min_int", "a1b")},
    {"maximum_arg_int",  rearranged(2, "facet_arg_max_int", "a1b")},
    {"minimum_arg_bool", rearranged(2, "facet_arg_min_bool", "a1b")},
    {"maximum_arg_bool", rearranged(2, "facet_arg_max_bool", "a1b")},

    {"array_set_union",      renamed(2, "fzn_array_set_union")},
    {"partition_set",        renamed(2, "fzn_partition_set")},
    {"all_disjoint",         renamed(1, "fzn_all_disjoint")},
    {"disjoint",             {2, [](ModelEditor& e, const List& a) { e.add("fzn_all_disjoint", {e.pool().array(a)}); }}},
    {"inverse_set",          rearranged(2, "facet_inverse_set", "a1b1")},
    {"int_set_channel",      rearranged(2, "facet_int_set_channel", "a1b1")},
    {"link_set_to_booleans", rearranged(2, "facet_link_set_to_booleans", "ab1")},
  };
  // clang-format on
  return table;
}

const StandardGlobal* find_standard_global(std::string_view name) {
  if (std::ranges::count(all_builtins(), name, &Builtin::name) > 0) return nullptr;
  const auto found = standard_globals().find(name.substr(name.starts_with("fzn_") ? 4 : 0));
  return found == standard_globals().end() ? nullptr : &found->second;
}

}  // namespace

void replace_standard_globals(parser::Model& model) {
  std::unordered_map<parser::Name, const StandardGlobal*> known;
  const auto global_of = [&](const parser::Constraint& constraint) {
    const auto [entry, is_new] = known.try_emplace(constraint.name);
    if (is_new) entry->second = find_standard_global(model.text(constraint.name));
    return entry->second;
  };
  if (std::ranges::none_of(model.constraints(), global_of)) return;

  ModelEditor editor(model);
  editor.rewrite(global_of, [&](const std::string& name, const List& arguments) {
    const StandardGlobal& global = *find_standard_global(name);
    // Another solver's form of the global is reported when it is posted.
    if (arguments.size() != global.arity) return false;
    global.replace(editor, arguments);
    return true;
  });
}

}  // namespace facet::flatzinc
