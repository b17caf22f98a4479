#include "solver/propagator/bool/parity.hpp"

#include <array>
#include <utility>

#include "solver/view/collections.hpp"

namespace facet {
namespace {

/// x₁ ⊕ … ⊕ xₙ, domain consistent. As in Conjunction, two unfixed views wait at the front, so a
/// run is O(1) until one of them is fixed.
template <class Views>
class Parity {
 public:
  explicit Parity(Views xs) : xs_(std::move(xs)) {}

  Cost cost() const { return cost_of_arity(xs_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    for (const auto& x : xs_) x.subscribe(subscriptions, Event::fixed);
  }

  Status propagate(Context& context) {
    const Count count = count_up();
    if (count.unfixed == 2) return Status::fixpoint;
    const auto the_fixed = [&](Reason& why) { add_from(why, count.unfixed); };
    return entailed_unless_failed(count.unfixed == 0
                                      ? context.check(count.is_odd, the_fixed)
                                      : xs_[0].set(context, !count.is_odd, the_fixed));
  }

  bool is_refuted(Context& /*context*/) {
    const Count count = count_up();
    return count.unfixed == 0 && !count.is_odd;
  }
  void explain_refutation(Reason& why) const { add_from(why, 0); }

 private:
  struct Count {
    std::size_t unfixed = 0;  ///< Up to 2.
    bool is_odd = false;
  };

  Count count_up() {
    Count count;
    for (auto& x : xs_) {
      if (x.fixed()) {
        count.is_odd ^= x.is_true();
      } else {
        std::swap(x, xs_[count.unfixed]);
        if (++count.unfixed == 2) break;
      }
    }
    return count;
  }

  void add_from(Reason& why, std::size_t first) const {
    for (std::size_t i = first; i < xs_.size(); ++i) why.add(known_atom(xs_[i]));
  }

  Views xs_;
};

/// One clause for each even assignment, so only for a few views.
void post_clauses(Poster poster, const std::vector<Literal>& xs) {
  for (unsigned assignment = 0; assignment < 1U << xs.size(); ++assignment) {
    if (count_bits(assignment) % 2 == 1) continue;
    std::vector<Atom> atoms;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      atoms.push_back((assignment >> i & 1) != 0 ? xs[i].atom() : !xs[i].atom());
    }
    (poster.is_negated() ? poster : poster.negated()).post_atoms(atoms);
  }
}

}  // namespace

void post_parity(Poster poster, std::vector<Literal> xs) {
  if (xs.empty()) return poster.post_truth(false);
  if (poster.is_negated()) xs[0] = negated(xs[0]);
  if (poster.mode() == Poster::Mode::equivalent) {
    xs.push_back(negated(poster.literal()));
    poster = Poster(poster.store());
  }
  if (xs.size() <= 3 && poster.takes_clauses()) return post_clauses(poster, xs);
  if (xs.size() == 2) return poster.post_one_way(Parity(std::array{xs[0], xs[1]}));
  if (xs.size() == 3) return poster.post_one_way(Parity(std::array{xs[0], xs[1], xs[2]}));
  poster.post_one_way(Parity(std::move(xs)));
}

}  // namespace facet
