#include "solver/flatzinc/variables.hpp"

#include <fmt/format.h>

#include "solver/propagator/bool/atom_channel.hpp"
#include "solver/propagator/float/order.hpp"

#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/member.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;

using parser::Model;
using parser::Type;

static_assert(parser::largest_value == largest_value);

}  // namespace

std::vector<Range> ranges_of(const Model& model, Expression set) {
  std::vector<Range> ranges;
  for (const parser::IntRange range : model.int_set(set)) ranges.push_back({range.min, range.max});
  return ranges;
}

std::vector<double> ends_of(const Model& model, Expression set) {
  std::vector<double> ends;
  for (const parser::FloatRange range : model.float_set(set))
    ends.insert(ends.end(), {range.min, range.max});
  return ends;
}

Variables::Variables(const Model& model, const Presolve& presolve, Store& store)
    : model_(model), presolve_(presolve), store_(store), variables_(model.variables().size()) {
  store.require(!model.has_contradiction());
  // Reading a fixed Boolean takes these, and must add no variable once search has begun.
  constant(0);
  constant(1);
  // A base starts within the bounds of all its images, so that none of them can overflow.
  std::vector<Range> limits(variables_.size(), all_values);
  std::vector<std::size_t> holed;
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    const std::uint32_t root = presolve.image_of(i).base;
    if (root == i && !presolve.condition_of(i)) continue;
    const std::vector<Range> allowed = allowed_bases(i);
    limits[root] = allowed.empty()
                       ? Range{1, 0}
                       : overlap(limits[root], {allowed.front().min, allowed.back().max});
    if (allowed.size() > 1) holed.push_back(i);
  }
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    if (presolve.image_of(i).base != i || presolve.condition_of(i)) continue;
    keep(i, make(model.variables()[i], limits[i]));
  }
  for (std::uint32_t i = 0; i < variables_.size(); ++i) {
    if (presolve.condition_of(i) && limits[i] != Range{0, 1}) {
      post_member(Poster(store), base(i), to_vector(Singleton(limits[i])));
    }
  }
  for (const std::size_t i : holed) {
    post_member(Poster(store), base(presolve.image_of(i).base), allowed_bases(i));
  }
  post_comparisons();
}

void Variables::post_comparisons() {
  const std::span<const Comparison> all = presolve_.comparisons();
  const auto subject_of = [&](std::size_t i) {
    return presolve_.image_of(all[i].condition.subject).base;
  };
  std::vector<AtomLink> links;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const IntVar subject = base(subject_of(i));
    const AtomLink link{literal(all[i].control), atom_of(all[i].condition), all[i].is_equivalence};
    // An atom that no value of a multiple meets is a constant, and on no variable.
    link.atom.variable().id == subject.variable().id ? links.push_back(link)
                                                     : post_atom_links(Poster(store_), {link});
    if (i + 1 == all.size() || subject_of(i + 1) != subject_of(i)) {
      post_atom_links(Poster(store_), std::exchange(links, {}));
    }
  }
}

/// The values of a variable's base that put the variable in its declared domain.
std::vector<Range> Variables::allowed_bases(std::size_t index) const {
  const std::optional<Expression> domain = model_.variables()[index].domain;
  const std::vector<Range> declared = domain ? ranges_of(model_, *domain) : std::vector{all_values};
  const Image image = presolve_.image_of(index);
  const ScaleDown scaled(Offset(Cache(declared), -image.amount), magnitude(image.factor));
  std::vector<Range> buffer;
  return image.factor > 0 ? to_vector(scaled) : to_vector(Negation(scaled, buffer));
}

Variable& Variables::keep(std::size_t index, Variable& x) {
  ++counts_[static_cast<std::size_t>(model_.variables()[index].type)];
  return *(variables_[index] = &x);
}

IntVar Variables::base(std::uint32_t index) {
  if (variables_[index] != nullptr) return IntVar(*variables_[index]);
  const AtomView atom = atom_of(index);
  const BoolVar b(keep(index, store_.new_variable(Range{0, 1})));
  post_condition(Poster(store_).equivalent_to(b), IntVar(atom.variable()), atom.atom());
  return b;
}

AtomView Variables::atom_of(Condition condition) const {
  const auto [subject, relation, value] = condition;
  const Image image = presolve_.image_of(subject);
  const AffineView x(image.factor, IntVar(*variables_[image.base]), image.amount);
  const Atom atom = relation == Relation::at_least  ? x.at_least(value)
                    : relation == Relation::at_most ? x.at_most(value)
                    : relation == Relation::equal   ? x.equal_to(value)
                                                    : !x.equal_to(value);
  return {store_.variable(atom.variable), atom.relation, saturate(atom.value)};
}

AffineView Variables::affine(std::size_t index) {
  const Image image = presolve_.image_of(index);
  return {image.factor, base(image.base), image.amount};
}

ShiftedVar Variables::shifted(std::size_t index) {
  const Image image = presolve_.image_of(index);
  return image.factor == 1 ? offset(base(image.base), image.amount) : offset(integer(index), 0);
}

IntVar Variables::integer(std::size_t index) {
  const Image image = presolve_.image_of(index);
  if (image.is_identity()) return base(image.base);
  if (variables_[index] == nullptr) keep(index, as_variable(store_, affine(index)).variable());
  return IntVar(*variables_[index]);
}

Literal Variables::literal(std::size_t index) {
  const AffineView b = affine(index);
  if (b.fixed()) return BoolVar(constant(b.min() == 0 ? 0 : 1).variable());
  return {BoolVar(b.base().variable()), b.factor() > 0};
}

AtomView Variables::proposition(std::size_t index) {
  const Image image = presolve_.image_of(index);
  if (variables_[image.base] != nullptr) return literal(index);
  return image.factor > 0 ? atom_of(image.base) : negated(atom_of(image.base));
}

std::optional<IntVar> Variables::carrier(std::size_t index) const {
  Variable* const x = variables_[presolve_.image_of(index).base];
  return x == nullptr ? std::nullopt : std::optional(IntVar(*x));
}

VariableId Variables::subject_of(std::size_t index) const {
  const std::uint32_t base = presolve_.image_of(index).base;
  return (variables_[base] != nullptr ? *variables_[base] : atom_of(base).variable()).id;
}

Value Variables::value(std::size_t index) const {
  const Image image = presolve_.image_of(index);
  const Variable* const x = variables_[image.base];
  return image.factor * (x == nullptr ? atom_of(image.base).is_true() : x->min) + image.amount;
}

Variable& Variables::make(const parser::Variable& declared, Range limits) {
  if (declared.type == Type::set) return make_set(declared);
  if (declared.type == Type::floating) return make_float(declared);
  if (!declared.domain) return store_.new_variable(limits);
  const std::span<const parser::IntRange> domain = model_.int_set(*declared.domain);
  if (domain.size() == 1) {
    return store_.new_variable(overlap({domain[0].min, domain[0].max}, limits));
  }
  const std::vector<Range> ranges = ranges_of(model_, *declared.domain);
  return store_.new_variable(to_vector(Intersection(Cache(ranges), Singleton(limits))));
}

Variable& Variables::make_float(const parser::Variable& declared) {
  const FloatVar x = new_float_variable(store_);
  if (declared.domain) post_float_member(Poster(store_), x, ends_of(model_, *declared.domain));
  return x.variable();
}

Variable& Variables::make_set(const parser::Variable& declared) {
  try {
    const SetVar s = declared.domain
                         ? new_set_variable(store_, ranges_of(model_, *declared.domain))
                         : new_set_variable(store_, Range{-largest_element, largest_element});
    return store_.variable(s.possible().id);
  } catch (const PostError& error) {
    throw parser::InputError(model_.file_name(), declared.position,
                             fmt::format("'{}': {}", model_.text(declared.name), error.what()));
  }
}

SetVar Variables::constant_set(Expression set) {
  const auto known = constant_sets_.find(set.payload);
  if (known != constant_sets_.end()) return known->second;
  return constant_sets_.emplace(set.payload, new_fixed_set(store_, ranges_of(model_, set)))
      .first->second;
}

FloatVar Variables::constant_float(double value) {
  Variable*& variable = constant_floats_[ordinal_of(value)];
  if (variable == nullptr) variable = &new_float_variable(store_, value, value).variable();
  return FloatVar(*variable);
}

IntVar Variables::constant(Value value) {
  Variable*& variable = constants_[value];
  if (variable == nullptr) variable = &store_.new_variable(Range{value, value});
  return IntVar(*variable);
}

}  // namespace facet::flatzinc
