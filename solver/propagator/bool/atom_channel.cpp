#include "solver/propagator/bool/atom_channel.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "solver/propagator/int/linear.hpp"
#include "solver/view/domain_word.hpp"

namespace facet {
namespace {

/// Up to 63 links to one variable, each domain consistent. A change of the variable then wakes one
/// propagator and not one for each link. O(open links), but O(links that are settled) for a change
/// of Booleans, or if the atoms are equalities with consecutive values.
class AtomChannel {
 public:
  static constexpr std::size_t most_links = 63;

  explicit AtomChannel(std::span<const AtomLink> links)
      : x_(links[0].atom.variable()),
        links_(links.begin(), links.end()),
        open_((Tags{1} << links.size()) - 1),
        first_(links[0].atom.atom().value) {
    for (Value value = first_; const AtomLink& link : links)
      is_dense_ &=
          link.atom.atom().relation >= Relation::equal && link.atom.atom().value == value++;
  }

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    subscriptions.add_tagged(x_, variable_tag);
    for (std::size_t i = 0; i < links_.size(); ++i)
      subscriptions.add_tagged(links_[i].b, Tags{1} << i);
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    Tags open = open_;
    for (Tags changed = context.take_changes() & open; changed != 0; changed &= changed - 1) {
      const AtomLink& link = links_[std::countr_zero(changed)];
      if (!link.b.fixed()) continue;
      if (!copy(context, link.b, link.atom, true, link.is_equivalence)) return Status::failed;
      open ^= changed & -changed;
    }
    for (Tags rest = open & maybe_decided(); rest != 0; rest &= rest - 1) {
      const AtomLink& link = links_[std::countr_zero(rest)];
      if (!is_dense_ && !link.atom.fixed()) continue;
      if (!copy(context, link.atom, link.b, false, link.is_equivalence)) return Status::failed;
      open ^= rest & -rest;
    }
    context.change(open_, open);
    context.forget_own_changes();
    return open == 0 ? Status::entailed : Status::fixpoint;
  }

 private:
  static constexpr Tags variable_tag = Tags{1} << most_links;

  /// Exact if the links are dense.
  Tags maybe_decided() const {
    return is_dense_ && !x_.fixed() ? ~word_at(x_, {first_, first_ + 63}) : all_tags;
  }

  /// Passes on the truth value of a fixed view: `always_passed` in any case, or either.
  static bool copy(Context& context, const BoolView auto& from, const BoolView auto& to,
                   bool always_passed, bool passes_either) {
    const bool truth = from.is_true();
    return (truth != always_passed && !passes_either) ||
           to.set(context, truth, [&](Reason& why) { why.add(known_atom(from)); });
  }

  IntVar x_;
  std::vector<AtomLink> links_;
  Tags open_;  ///< Trailed.
  Value first_;
  bool is_dense_ = true;
};

}  // namespace

void post_atom_links(Poster poster, std::vector<AtomLink> links) {
  poster.require_plain();
  if (links.size() >= poster.store().parameters().count("channel.fewest_links") &&
      !poster.takes_clauses()) {
    std::ranges::stable_sort(links, {}, [](const AtomLink& link) {
      return std::pair(link.atom.atom().relation >= Relation::equal, link.atom.atom().value);
    });
    for (std::span<const AtomLink> rest = links; !rest.empty();) {
      const std::size_t count = std::min(rest.size(), AtomChannel::most_links);
      poster.store().post(AtomChannel(rest.first(count)));
      rest = rest.subspan(count);
    }
    return;
  }
  for (const auto& [b, atom, is_equivalence] : links) {
    post_condition(is_equivalence ? poster.equivalent_to(b) : poster.implied_by(b),
                   IntVar(atom.variable()), atom.atom());
  }
}

}  // namespace facet
