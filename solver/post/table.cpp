// A line for each kind of constraint, which shows the generic propagator and the views that give
// it.

#include "solver/propagator/extensional/table.hpp"
#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/counting.hpp"
#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/extensional.hpp"
#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/graph.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/post/choices.hpp"
#include "solver/post/line.hpp"
#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/bool/parity.hpp"
#include "solver/propagator/counting/count.hpp"
#include "solver/propagator/counting/loads.hpp"
#include "solver/propagator/counting/nvalue.hpp"
#include "solver/propagator/distinct/all_different.hpp"
#include "solver/propagator/distinct/inverse.hpp"
#include "solver/propagator/extensional/cost_automaton.hpp"
#include "solver/propagator/extensional/mdd.hpp"
#include "solver/propagator/extensional/regular.hpp"
#include "solver/propagator/float/arithmetic.hpp"
#include "solver/propagator/float/conversion.hpp"
#include "solver/propagator/float/order.hpp"
#include "solver/propagator/graph/acyclic.hpp"
#include "solver/propagator/graph/circuit.hpp"
#include "solver/propagator/graph/reachability.hpp"
#include "solver/propagator/int/arithmetic.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/minimum.hpp"
#include "solver/propagator/int/products.hpp"
#include "solver/propagator/order/arg_minimum.hpp"
#include "solver/propagator/order/lex.hpp"
#include "solver/propagator/order/precede.hpp"
#include "solver/propagator/order/sorting.hpp"
#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/scheduling/diffn.hpp"
#include "solver/propagator/scheduling/disjunctive.hpp"
#include "solver/propagator/scheduling/signed_cumulative.hpp"
#include "solver/propagator/set/channel.hpp"
#include "solver/propagator/set/distinct.hpp"
#include "solver/propagator/set/operations.hpp"
#include "solver/propagator/set/relations.hpp"
#include "solver/propagator/set/union.hpp"

namespace facet::post {
namespace {

using model::Comparator;
using model::IntSet;
using Int = IntVar;
using Shifted = ShiftedVar;
using Affine = AffineView;
using Float = FloatVar;
using Set = SetVar;
template <class View>
using Array = const std::vector<View>&;
template <class View>
using Shared = const SharedArray<View>&;

/// view(y) = min(view(xs)), on plain variables if none has an offset.
void post_minimum_of(Poster poster, std::vector<Shifted> xs, Shifted y, auto view) {
  xs.push_back(y);
  with_cheapest_views(std::move(xs), [&](auto views) {
    const auto last = views.back();
    views.pop_back();
    post_minimum(poster, view(views), view(last));
  });
}

constexpr auto minus_views = [](const auto& x) { return minus(x); };

}  // namespace

std::span<const Line> table() {
  // clang-format off
  static const Line lines[] = {
    line<model::Linear>   ([](Poster p, model::Values a, Array<Affine> x, Comparator op, Value c) { post_linear(p, a, x, op, c); }),
    line<model::Member>   ([](Poster p, Shifted x, IntSet s) { post_member(p, x, s); }),
    line<model::Product>  ([](Poster p, Int x, Int y, Int z) { post_product(p, x, y, z); }),
    line<model::Quotient> ([](Poster p, Int x, Int y, Int z) { post_quotient(p, x, y, z); }),
    line<model::Remainder>([](Poster p, Int x, Int y, Int z) { post_remainder(p, x, y, z); }),
    line<model::Power>    ([](Poster p, Int x, Int y, Int z) { post_power(p, x, y, z); }),
    line<model::Absolute> ([](Poster p, Int x, Int y) { post_absolute(p, x, y); }),
    line<model::Distance> ([](Poster p, Shifted x, Shifted y, Int z) { post_distance(p, x, y, z); }),
    line<model::Minimum>  ([](Poster p, Array<Shifted> x, Shifted y) { post_minimum_of(p, x, y, std::identity()); }),
    line<model::Maximum>  ([](Poster p, Array<Shifted> x, Shifted y) { post_minimum_of(p, x, y, minus_views); }),
    line<model::SumOfProducts>([](Poster p, model::Values a, Array<Int> x, Array<Int> y, Comparator op, Value c) { post_sum_of_products(p, a, x, y, op, c); }),

    line<model::Conjunction>([](Poster p, Array<AtomView> b) { post_conjunction(p, b); }),
    line<model::Clause>     ([](Poster p, Array<AtomView> b) { post_conjunction(p.negated(), negated(b)); }),
    line<model::Parity>     ([](Poster p, Array<Literal> b) { post_parity(p, b); }),

    line<model::Element<model::Term>>     ([](Poster p, Shifted i, Value first, const AnyTable& x, Int y) { post_element(p, i, first, x, y); }),
    line<model::Element<model::FloatTerm>>([](Poster p, Int i, Value first, Shared<Float> x, Float y) { post_float_element(p, i, first, x, y); }),
    global<model::Element<model::SetTerm>>([](Poster p, Int i, Value first, const AnySetTable& x, Set y) { post_set_element(p, i, first, x, y); }),
    line<model::MatrixElement<model::Term>>([](Poster p, Int i, Int j, Range is, Range js, const AnyTable& x, Int y) {
      post_matrix_element(p, i, j, is, js, x, y); }),
    line<model::MatrixElement<model::FloatTerm>>([](Poster p, Int i, Int j, Range is, Range js, Shared<Float> x, Float y) {
      post_float_element(p, post_cell(p, i, j, is, js, x->size()), 0, x, y); }),
    global<model::MatrixElement<model::SetTerm>>([](Poster p, Int i, Int j, Range is, Range js, Shared<Set> x, Set y) {
      post_set_element(p, post_cell(p, i, j, is, js, x->size()), 0, x, y); }),

    line<model::SetMember>          ([](Poster p, Int x, Set y) { post_subset(p, singleton(x), y); }),
    line<model::Subset>             ([](Poster p, Set x, Set y) { post_subset(p, x, y); }),
    line<model::SetComparison>      ([](Poster p, Set x, Comparator op, Set y) { post_set_comparison(p, x, op, y); }),
    line<model::Cardinality>        ([](Poster p, Set x, Affine n) { post_sum_equal(p, {x.cardinality(), minus(n)}, 0); }),
    line<model::SetIntersection>    ([](Poster p, Set x, Set y, Set z) { post_intersection(p, x, y, z); }),
    line<model::SetDifference>      ([](Poster p, Set x, Set y, Set z) { post_intersection(p, x, complement(y), z); }),
    line<model::SetUnion>           ([](Poster p, Set x, Set y, Set z) { post_intersection(p, complement(x), complement(y), complement(z)); }),
    line<model::SymmetricDifference>([](Poster p, Set x, Set y, Set z) { post_symmetric_difference(p, x, y, z); }),
    global<model::ArrayUnion>       ([](Poster p, Array<Set> x, Set y) { post_union(p, x, y, Overlap::allowed); }),
    global<model::Partition>        ([](Poster p, Array<Set> x, Set y) { post_union(p, x, y, Overlap::forbidden); }),
    global<model::AllDisjoint>      ([](Poster p, Array<Set> x) { post_all_disjoint(p, x); }),
    global<model::Same>             ([](Poster p, Array<Int> x, Array<Int> y) { post_same(p, x, y); }),
    global<model::Image>            ([](Poster p, Array<Int> x, Set y) { post_union(p, each(x, singleton<Int>), y, Overlap::allowed); }),
    global<model::DistinctSets>     ([](Poster p, Array<Set> x) { post_distinct_sets(p, x); }),
    global<model::InverseSets>      ([](Poster p, Array<Set> x, Value i, Array<Set> y, Value j) { post_inverse_sets(p, x, i, y, j); }),
    global<model::SetChannel>       ([](Poster p, Array<Int> x, Value i, Array<Set> y, Value j) { post_inverse_sets(p, each(x, singleton<Int>), i, y, j); }),
    global<model::SetLink>          ([](Poster p, Set s, Array<Literal> b, Value first) { post_set_link(p, s, b, first); }),

    line<model::FloatComparison>([](Poster p, Float x, Comparator op, Float y) { post_float_comparison(p, x, op, y); }),
    line<model::FloatLinear>    ([](Poster p, Array<double> a, Array<Float> x, Comparator op, double c) { post_float_linear(p, {a, x, c}, op); }),
    line<model::FloatMember>    ([](Poster p, Float x, Array<double> ends) { post_float_member(p, x, ends); }),
    line<model::FloatProduct>   ([](Poster p, Float x, Float y, Float z) { post_float_product(p, x, y, z); }),
    line<model::FloatQuotient>  ([](Poster p, Float x, Float y, Float z) { post_float_quotient(p, x, y, z); }),
    line<model::FloatPower>     ([](Poster p, Float x, Float y, Float z) { post_float_power(p, x, y, z); }),
    line<model::FloatAbsolute>  ([](Poster p, Float x, Float y) { post_float_absolute(p, x, y); }),
    line<model::FloatMinimum>   ([](Poster p, Array<Float> x, Float y) { post_float_minimum(p, x, y); }),
    line<model::FloatMaximum>   ([](Poster p, Array<Float> x, Float y) { post_float_maximum(p, x, y); }),
    line<model::FloatConversion>([](Poster p, Conversion how, Float x, Int n) { post_conversion(p, how, x, n); }),
    line<model::FloatFunction>  ([](Poster p, Elementary f, Float x, Float y) { post_elementary(p, f, x, y); }),

    global<model::AllDifferent>([](Poster p, Array<Affine> x, IntSet except) { post_all_different(p, x, except); }),
    line<model::DistinctDifferences>([](Poster p, Array<Shifted> x, Array<Shifted> y) { post_distinct_differences(p, x, y); }),
    global<model::Inverse>     ([](Poster p, Array<Shifted> x, Value i, Array<Shifted> y, Value j) { post_inverse(p, x, i, y, j); }),
    global<model::Circuit>     ([](Poster p, Array<Shifted> x, Value first) { post_circuit(p, x, first); }),
    global<model::Subcircuit>  ([](Poster p, Array<Shifted> x, Value first) { post_subcircuit(p, x, first); }),

    global<model::Connected>([](Poster p, model::Values ends, Array<Literal> n, Array<Literal> e, model::Values w, Shifted limit) {
      post_connected(p, ends, n, e, w, limit); }),
    global<model::Reachable>([](Poster p, model::Values ends, Array<Literal> n, Array<Literal> e, model::Values w, Shifted limit, Shifted root) {
      post_reachable(p, ends, n, e, w, limit, root); }),
    global<model::Rooted>   ([](Poster p, model::Values ends, Array<Literal> n, Array<Literal> e) { post_rooted(p, ends, n, e); }),
    global<model::Acyclic>  ([](Poster p, model::Values ends, Array<Literal> e, bool is_directed) { post_acyclic(p, ends, e, is_directed); }),

    global<model::Count>            ([](Poster p, Array<Shifted> x, Value v, Occurs how, Shifted n) { post_count(p, x, v, how, n); }),
    global<model::NValue>           ([](Poster p, Shifted n, Array<Shifted> x) { post_nvalue(p, n, x); }),
    global<model::GlobalCardinality>([](Poster p, Array<Shifted> x, Array<Value> cover, Array<Shifted> n) { post_global_cardinality(p, x, cover, n); }),
    global<model::BinPacking>       ([](Poster p, Array<Shifted> loads, Value first, Array<Shifted> x, Array<Value> w) { post_bin_packing(p, loads, first, x, w); }),

    global<model::Lex>            ([](Poster p, Array<Affine> x, Array<Affine> y, bool is_strict) { post_lex(p, x, y, is_strict); }),
    global<model::PrecedeChain>   ([](Poster p, Array<Value> chain, Array<Shifted> x) { post_precede_chain(p, chain, x); }),
    global<model::PrecedeSequence>([](Poster p, Array<Shifted> x) { post_precede_sequence(p, x); }),
    global<model::ArgMinimum>     ([](Poster p, Array<Affine> x, Value first, Int i) { post_arg_minimum(p, x, first, i); }),
    global<model::ArgMaximum>     ([](Poster p, Array<Affine> x, Value first, Int i) { post_arg_maximum(p, x, first, i); }),
    global<model::Sorting>        ([](Poster p, Array<Shifted> x, Array<Shifted> ranks, Array<Shifted> y) { post_sorting(p, x, ranks, y); }),

    global<model::Table>([](Poster p, Array<Shifted> x, Shared<ConstView> cells) { post_table(p, x, cells); }),
    global<model::Regular>([](Poster p, Array<Shifted> x, Value states, Range symbols, model::Values next, Value start, Array<Range> accepting) {
      post_regular(p, x, {states, symbols, start, accepting}, next); }),
    global<model::RegularNfa>([](Poster p, Array<Shifted> x, Value states, Range symbols, Array<std::vector<Range>> next, Value start, Array<Range> accepting) {
      post_regular_nfa(p, x, {states, symbols, start, accepting}, next); }),
    global<model::Mdd>([](Poster p, Array<Shifted> x, model::Values levels, model::Values from, Array<std::vector<Range>> labels, model::Values to) {
      post_mdd(p, x, levels, from, labels, to); }),
    global<model::CostAutomaton>([](Poster p, Array<Shifted> x, model::Values edges, model::IntSets labels, Value start, IntSet accepting, Shifted total) {
      post_cost_automaton(p, x, edges, labels, start, accepting, total); }),

    global<model::Cumulative>([](Poster p, Array<Literal> present, Array<Shifted> s, Array<Shifted> d, Array<Shifted> h, Shifted capacity) {
      post_cumulative(p, optional(make_tasks(p.store(), s, d, h), present), capacity); }),
    global<model::SignedCumulative>([](Poster p, Array<Literal> present, Array<Shifted> s, Array<Shifted> d, Array<Shifted> h, Shifted capacity) {
      post_signed_cumulative(p, present, s, d, h, capacity); }),
    global<model::Disjunctive>([](Poster p, Array<Literal> present, Array<Shifted> s, Array<Shifted> d, ZeroSize zero) {
      post_disjunctive(p, optional(make_tasks(p.store(), s, d), present), zero); }),
    global<model::Diffn>([](Poster p, Array<Shifted> x, Array<Shifted> y, Array<Shifted> w, Array<Shifted> h, ZeroSize zero) {
      post_diffn(p, x, y, w, h, zero); }),
  };
  // clang-format on
  return lines;
}

}  // namespace facet::post
