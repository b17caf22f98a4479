#include "solver/local/setting.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "solver/model/int_sets.hpp"

namespace facet::local {
namespace {

model::IntSet universe_of(const model::Variable& set) {
  static constexpr Range any{-largest_element, largest_element};
  const auto* declared = std::get_if<model::IntSet>(&set.domain);
  return declared == nullptr ? model::IntSet(&any, 1) : *declared;
}

}  // namespace

Value nearest_in(model::IntSet domain, Value wanted) {
  if (domain.size() == 1) return std::clamp(wanted, domain[0].min, domain[0].max);
  const model::IntSet rest = model::from_value(domain, wanted);
  if (rest.empty()) return domain.back().max;
  const Value above = std::max(wanted, rest.front().min);
  if (rest.size() == domain.size()) return above;
  const Value below = domain[domain.size() - rest.size() - 1].max;
  return above - wanted <= wanted - below ? above : below;
}

Setting::Setting(const Model& subject, std::uint64_t seed)
    : model(subject), values(subject.variables.size()), random(seed) {
  for (VariableIndex x = 0; x < model.variables.size(); ++x) {
    if (model.variables[x].is_removed) continue;
    type_of(x) == model::Type::set ? values.set_elements(x, {})
                                   : values.set_word(x, word_towards(x, 0));
  }
}

Value Setting::element_of(model::IntSet set) {
  const Range run = pick(set);
  return run.min + random.below(run.size());
}

Value Setting::word_near(VariableIndex x, double wanted) const {
  constexpr double largest = std::numeric_limits<double>::max();
  wanted = std::isnan(wanted) ? 0 : std::clamp(wanted, -largest, largest);
  double nearest = wanted;
  if (const auto* ends = std::get_if<model::Reals>(&model.variables[x].domain)) {
    for (std::size_t i = 0; i + 1 < ends->size(); i += 2) {
      const double value = std::min(std::max(wanted, (*ends)[i]), (*ends)[i + 1]);
      if (i == 0 || std::abs(value - wanted) < std::abs(nearest - wanted)) nearest = value;
    }
  }
  // Adding zero turns −0 into 0.
  return std::bit_cast<Value>(nearest + 0.0);
}

Value Setting::word_near(VariableIndex s, model::IntSet wanted) {
  work += 30 + 4 * wanted.size();
  Elements allowed = model::intersection_of(wanted, universe_of(model.variables[s]));
  return model::are_equal(allowed, values.elements(s)) ? values.word(s)
                                                       : values.store(std::move(allowed));
}

Value Setting::word_towards(VariableIndex x, Value wanted) {
  if (is_whole(x)) return nearest_in(model.variables[x].values(), wanted);
  if (type_of(x) == model::Type::floating) return word_near(x, std::bit_cast<double>(wanted));
  const Range element{wanted, wanted};
  return word_near(x, model::symmetric_difference_of(values.elements(x), {&element, 1}));
}

Value Setting::any_word(VariableIndex x) {
  const model::Variable& variable = model.variables[x];
  if (variable.type == model::Type::set) {
    const model::IntSet now = values.elements(x);
    const model::IntSet universe = universe_of(variable);
    if (universe.empty()) return values.word(x);
    const bool is_near = model::size_of(universe) > 1000 && random.coin();
    const Value entering =
        is_near ? nearest_in(universe, (now.empty() ? 0 : element_of(now)) + random.below(17) - 8)
                : element_of(universe);
    Elements toggled{{entering, entering}};
    // A trade keeps the size.
    if (const Value leaving = now.empty() ? entering : element_of(now); random.coin())
      toggled.push_back({leaving, leaving});
    sort_and_join(toggled);
    return word_near(x, model::symmetric_difference_of(now, toggled));
  }
  if (variable.type == model::Type::floating) {
    const auto* ends = std::get_if<model::Reals>(&variable.domain);
    const double part = random.fraction();
    if (ends != nullptr && random.coin())
      return word_near(x, ends->front() * (1 - part) + ends->back() * part);
    const double scale = std::max(1.0, std::abs(values.real(x)));
    return word_near(x,
                     values.real(x) + std::ldexp((part - 0.5) * scale, 3 - int(random.below(16))));
  }
  const Range bounds = variable.bounds();
  const Wide width = Wide{bounds.max} - bounds.min + 1;
  const bool is_near = random.coin();
  const Value reach = saturate(is_near ? std::min(width, Wide{2} << random.below(8)) : width);
  const Wide least = is_near ? values.integer(x) - reach / 2 : bounds.min;
  return word_towards(x, saturate(least + random.below(reach + 1)));
}

}  // namespace facet::local
