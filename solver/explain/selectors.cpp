#include "solver/explain/selectors.hpp"

#include "solver/explain/functions.hpp"
#include "solver/model/kinds/bool.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::explain {
namespace {

using model::Enforcement;
using model::Literal;
using model::Term;
using model::VariableIndex;

/// For a definition that more than one group needs.
constexpr Group several = no_group - 1;

class SelectorWriter {
 public:
  explicit SelectorWriter(const Suspects& suspects)
      : suspects_(suspects),
        definitions_(suspects.definitions),
        model_(suspects.model),
        first_selector_(model_.variables.size()),
        owners_(model_.constraints.size(), no_group),
        definer_counts_(model_.variables.size()) {
    model_.constraints.clear();
    for (Group group = 0; group < suspects.count; ++group) new_boolean();
    for (std::size_t c = 0; c < owners_.size(); ++c) {
      if (suspects.group_of[c] != no_group) claim(c, suspects.group_of[c]);
      if (const VariableIndex x = definitions_.defined_by(c); x != model::no_variable)
        ++definer_counts_[x];
    }
  }

  Model write() && {
    std::vector<Literal> guards(owners_.size(), Literal::constant(true));
    for (std::size_t c = 0; c < owners_.size(); ++c) {
      if (owners_[c] <= several) guards[c] = owners_[c] == several ? new_boolean() : of(owners_[c]);
    }
    for (std::size_t c = 0; c < owners_.size(); ++c) {
      if (owners_[c] == no_group) continue;
      if (owners_[c] == several && suspects_.group_of[c] != no_group)
        add_clause({!of(suspects_.group_of[c]), guards[c]});
      for (const std::uint32_t definition : definitions_.needed_by(c)) {
        if (owners_[definition] == several) add_clause({!guards[c], guards[definition]});
      }
      add_under(guards[c], c);
    }
    return std::move(model_);
  }

 private:
  Literal of(Group group) const { return Literal::of(first_selector_ + group); }

  Literal new_boolean() { return Literal::of(model_.introduce(model::Type::boolean, {0, 1})); }
  void add_clause(std::initializer_list<Literal> literals) {
    model_.add(model::Clause{model_.pool.keep(literals)});
  }

  /// An owner only ever moves from none to one group, to several and to the background.
  void claim(std::size_t first, Group group) {
    for (std::vector<std::pair<std::size_t, Group>> pending{{first, group}}; !pending.empty();) {
      const auto [c, claimant] = pending.back();
      pending.pop_back();
      Group& owner = owners_[c];
      const Group joint = owner == background || claimant == background ? background
                          : owner == no_group || owner == claimant      ? claimant
                                                                        : several;
      if (std::exchange(owner, joint) == joint) continue;
      for (const std::uint32_t definition : definitions_.needed_by(c))
        pending.emplace_back(definition, joint);
    }
  }

  /// Whether it rules out nothing, and so needs no selector. The order keeps these from a cycle.
  bool only_defines(std::size_t c, const TotalFunction& function) {
    const VariableIndex x = definitions_.defined_by(c);
    if (x == model::no_variable || function.result != Term::of(x) || definer_counts_[x] > 1 ||
        !model::covers(model_.variables[x].values(), function.range))
      return false;
    int later_count = 0;
    for_each_variable_of(suspects_.model.constraints[c], is_constant_, [&](VariableIndex y) {
      later_count += y >= x && definer_counts_[y] > 0 ? 1 : 0;
    });
    return later_count == 1;
  }

  void add_under(Literal guard, std::size_t c) {
    model::Constraint constraint = suspects_.model.constraints[c];
    if (!is_constant(guard)) {
      const auto function = as_total_function(model_, constraint, definitions_.defined_by(c));
      if (!function || !only_defines(c, *function)) enforce(constraint, guard, function);
    }
    model_.constraints.push_back(constraint);
  }

  void enforce(model::Constraint& constraint, Literal guard,
               const std::optional<TotalFunction>& function) {
    model::Constraint frame;
    frame.literal = guard;
    frame.enforcement = Enforcement::implied;
    if (constraint.enforcement != Enforcement::always) {
      const Literal b = std::exchange(constraint.literal, new_boolean());
      add_clause({!guard, !b, constraint.literal});
      if (constraint.enforcement == Enforcement::equivalent)
        add_clause({!guard, b, !constraint.literal});
    } else if (function && !constraint.is<model::Linear>()) {
      // Under a literal it would only be checked, so it gets a result that it can always meet.
      const Term result = Term::of(model_.introduce(model::Type::integer, function->range));
      replace_result(constraint, result, model_.pool);
      model_.add(
          model::Linear{model_.pool.keep<Value>({1, -1}),
                        model_.pool.keep({result, function->result}), model::Comparator::equal, 0},
          frame);
    } else {
      constraint.literal = frame.literal;
      constraint.enforcement = frame.enforcement;
    }
  }

  const Suspects& suspects_;
  const Definitions& definitions_;
  Model model_;
  VariableIndex first_selector_;
  Groups owners_;                              ///< By constraint.
  std::vector<std::uint32_t> definer_counts_;  ///< By variable.
  model::ConstantLists is_constant_;
};

}  // namespace

Model with_selectors(const Suspects& suspects) { return SelectorWriter(suspects).write(); }

}  // namespace facet::explain
