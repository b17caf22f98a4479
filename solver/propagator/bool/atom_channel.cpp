#include "solver/propagator/bool/atom_channel.hpp"

#include <utility>

#include "solver/propagator/int/linear.hpp"

namespace facet {
namespace {

/// Many links to one variable, each domain consistent, O(open links). A change of the variable then
/// wakes one propagator and not one for each link.
class AtomChannel {
 public:
  explicit AtomChannel(std::vector<AtomLink> links)
      : links_(std::move(links)), open_(links_.size()) {}

  static constexpr Cost cost() { return Cost::ternary; }
  void subscribe(Subscriptions& subscriptions) const {
    subscriptions.add(links_[0].atom.variable(), Event::domain);
    for (const AtomLink& link : links_) {
      link.b.subscribe(subscriptions, link.is_equivalence ? Event::fixed : Event::min);
    }
  }

  [[gnu::flatten]] Status propagate(Context& context) {
    const std::span<AtomLink> links(links_.data(), open_);
    for (const AtomLink& link : links) {
      if (link.b.fixed() && !copy(context, link.b, link.atom, true, link.is_equivalence)) {
        return Status::failed;
      }
    }
    std::size_t open = open_;
    for (std::size_t i = open; i-- > 0;) {
      AtomLink& link = links[i];
      if (!link.b.fixed() && !link.atom.fixed()) continue;
      if (link.atom.fixed() && !copy(context, link.atom, link.b, false, link.is_equivalence)) {
        return Status::failed;
      }
      // A Boolean of two links may just have been fixed by the other.
      if (link.atom.fixed() || (link.b.is_false() && !link.is_equivalence)) {
        std::swap(link, links[--open]);
      }
    }
    context.change(open_, open);
    return open == 0 ? Status::entailed : Status::fixpoint;
  }

 private:
  /// Passes on the truth value of a fixed view: `always_passed` in any case, or either.
  static bool copy(Context& context, const BoolView auto& from, const BoolView auto& to,
                   bool always_passed, bool passes_either) {
    const bool truth = from.is_true();
    return (truth != always_passed && !passes_either) ||
           to.set(context, truth, [&](Reason& why) { why.add(known_atom(from)); });
  }

  std::vector<AtomLink> links_;
  std::size_t open_;  ///< Trailed. Settled links move behind the open ones.
};

}  // namespace

void post_atom_links(Poster poster, std::vector<AtomLink> links) {
  poster.require_plain();
  if (links.size() >= poster.store().parameters().count("channel.fewest_links") &&
      !poster.takes_clauses()) {
    return poster.store().post(AtomChannel(std::move(links)));
  }
  for (const auto& [b, atom, is_equivalence] : links) {
    post_condition(is_equivalence ? poster.equivalent_to(b) : poster.implied_by(b),
                   IntVar(atom.variable()), atom.atom());
  }
}

}  // namespace facet
