#include "solver/flatzinc/presolve/presolve.hpp"

#include <algorithm>

#include "solver/flatzinc/presolve/duplicates.hpp"
#include "solver/flatzinc/presolve/uses.hpp"

namespace facet::flatzinc {
namespace {

/// A short sum, and the constraint that it came from.
struct ReadSum {
  std::size_t constraint;
  ShortSum sum;
};

/// Whether the sum's Boolean can give way to the atom.
bool can_be_atom(const parser::Model& model, const ShortSum& sum, const Families& families,
                 const Uses& uses) {
  const std::uint32_t b = *sum.control;
  if (families.is_boolean(sum.terms[0].variable) || families.has_use(b, Use::variable)) {
    return false;
  }
  if (sum.mode == Poster::Mode::equivalent) return true;
  // b -> atom may become b <-> atom only if nothing could want b false.
  const std::span<const parser::IntRange> domain = model.int_set(*model.variables()[b].domain);
  return !uses.has(b, Use::negative) && !domain.empty() && domain[0].max == 1;
}

}  // namespace

Presolve::Presolve(const parser::Model& model, bool is_wanted)
    : is_dropped_(model.constraints().size()) {
  if (!is_wanted) {
    images_ = Families::singletons(model.variables().size());
    return;
  }
  is_dropped_ = find_duplicates(model);
  Uses uses(model);
  std::vector<ReadSum> links;
  std::vector<ReadSum> unary;
  Forms forms(model);
  for (std::size_t i = 0; i < is_dropped_.size(); ++i) {
    if (is_dropped_[i]) continue;
    const parser::Constraint& constraint = model.constraints()[i];
    const Form form = forms.of(constraint);
    const std::optional<ShortSum> sum = read_short_sum(model, constraint, form);
    if (sum && sum->is_link()) {
      links.push_back({i, *sum});
      for (const ShortSum::Term term : sum->terms) uses.add(term.variable, Use::negative);
      continue;
    }
    if (sum && sum->size == 1 && sum->control) unary.push_back({i, *sum});
    uses.add(constraint, form);
  }

  // Offsets and negations go first, as they lose nothing and a multiple could stand in their way.
  Families families(model, uses);
  for (const bool allows_multiples : {false, true}) {
    for (const auto& [constraint, sum] : links) {
      if (!is_dropped_[constraint]) is_dropped_[constraint] = families.join(sum, allows_multiples);
    }
  }
  images_ = families.images();

  for (const auto& [constraint, sum] : unary) {
    const std::optional<Condition> condition = condition_in(sum);
    if (!condition) continue;
    is_dropped_[constraint] = true;
    // A Boolean is its base, the base's negation, or else fixed.
    const Image b = images_[*sum.control];
    const bool is_negation = b.factor == -1 && b.amount == 1;
    if (!(is_negation || b.is_identity()) || !can_be_atom(model, sum, families, uses) ||
        !conditions_.emplace(b.base, is_negation ? !*condition : *condition).second) {
      comparisons_.push_back({*sum.control, sum.mode == Poster::Mode::equivalent, *condition});
    }
  }
  std::ranges::stable_sort(comparisons_, {}, [&](const Comparison& comparison) {
    return images_[comparison.condition.subject].base;
  });
}

std::optional<Condition> Presolve::condition_of(std::size_t base) const {
  const auto found = conditions_.find(base);
  return found == conditions_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace facet::flatzinc
