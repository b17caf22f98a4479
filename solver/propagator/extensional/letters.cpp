#include "solver/propagator/extensional/letters.hpp"

#include <algorithm>

#include "solver/iter/nary_union.hpp"
#include "solver/propagator/int/member.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {

std::vector<Letter> letters_of(const std::vector<LabelledArc>& arcs) {
  std::vector<Value> cuts;
  for (const auto& [arc, values] : arcs) cuts.insert(cuts.end(), {values.min, values.max + 1});
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  std::vector<Letter> letters;
  for (std::size_t i = 1; i < cuts.size(); ++i)
    letters.push_back({{{cuts[i - 1], cuts[i] - 1}}, {}});
  for (const auto& [arc, values] : arcs) {
    auto i = std::lower_bound(cuts.begin(), cuts.end(), values.min) - cuts.begin();
    for (; cuts[i] <= values.max; ++i) letters[i].arcs.push_back(arc);
  }
  merge_letters(letters);
  return letters;
}

void keep_letters_only(Store& store, const Layer& layer) {
  std::vector<Range> values;
  for (const Letter& letter : layer.letters) {
    values.insert(values.end(), letter.values.begin(), letter.values.end());
  }
  sort_and_join(values);
  store.require(intersect(store, layer.x, Cache(values), unconditionally));
}

Atom membership(Store& store, ShiftedVar x, std::span<const Range> values) {
  const Range hull{values.front().min, values.back().max};
  if (hull.min == hull.max) return x.equal_to(hull.min);
  const std::vector<Range> rest = to_vector(Difference(x.ranges(), Cache(values)));
  if (rest.empty()) return Atom::constant(true);
  if (rest.front().min == rest.back().max) return !x.equal_to(rest.front().min);
  if (rest.front().min > hull.max) return x.at_most(hull.max);
  if (rest.back().max < hull.min) return x.at_least(hull.min);
  const BoolVar is_member(store.new_variable(Range{0, 1}));
  post_member(Poster(store).equivalent_to(is_member), x.operand(),
              to_vector(Offset(Cache(values), -x.amount())));
  return is_member.atom();
}

}  // namespace facet
