#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "solver/propagator/extensional/paths.hpp"
#include "solver/view/atom_view.hpp"

namespace facet {
namespace {

using NeedId = std::uint32_t;

/// The letters that are true spell a path through a diagram. Domain consistent, O(letters of the
/// changed layers) a run and O(arcs) down a branch. Source: Gange, Stuckey and Szymanek, "MDD
/// Propagators with Explanation", with their watched arcs and incremental reasons.
///
/// Letters and nodes are parts, and part p lives while its needs 2p and 2p + 1 are met. A node
/// needs an arc in and an arc out. A letter needs its view not to be false, and an arc. An arc
/// lives while its three parts do, so a part that fails one need takes away the arcs of the other.
template <BoolView B>
class PathPropagator {
 public:
  PathPropagator(const Diagram& diagram, std::vector<B> letters)
      : letters_(std::move(letters)), first_letters_{0} {
    std::size_t parts = letters_.size() + 1;
    for (const Layer& layer : diagram.layers()) {
      xs_.push_back(layer.x);
      first_letters_.push_back(first_letters_.back() + layer.letters.size());
      parts += layer.width;
    }
    needs_.resize(2 * parts);
    failed_.reserve(parts);
    is_blamed_.resize(parts);
    link(diagram);
  }

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (std::size_t layer = 0; layer < xs_.size(); ++layer) {
      const Tags tag = tag_of(layer, tag_period);
      subscriptions.add_tagged(xs_[layer], tag);
      subscriptions.repeat([&] {
        for (std::uint32_t i = first_letters_[layer]; i < first_letters_[layer + 1]; ++i)
          subscriptions.add_tagged(IntVar(letters_[i].variable()), tag);
      });
    }
  }

  Status propagate(Context& context) {
    // Only the length of `failed_` is trailed, so what backtracking revived is marked here.
    for (; failed_.size() > counts_.failed; failed_.pop_back()) revive(failed_.back());
    fail_false_letters(context.take_changes());
    if (failed_.size() == counts_.failed) return Status::fixpoint;
    for (std::size_t next = counts_.failed; next < failed_.size(); ++next) {
      const NeedId lost = other(failed_[next]);
      for (const Link arc : arcs_of(lost)) {
        if (!notify(context, arc.first, lost) || !notify(context, arc.second, lost)) {
          return Status::failed;
        }
      }
    }
    context.save(counts_);
    counts_.failed = static_cast<std::uint32_t>(failed_.size());
    if (!context.explaining()) counts_.unlogged = counts_.failed;
    context.forget_own_changes();
    return Status::fixpoint;
  }

  /// Spreads from the arcs of a letter through the dead nodes on both sides, a layer at a time, and
  /// names the false letters that cut them off. A letter is named only if an arc leaves no choice.
  void explain(Reason& why, const Past& /*past*/, NeedId unmet) const {
    const std::uint32_t limit = needs_[unmet].rank;
    const std::uint32_t settled = 2 * counts_.unlogged <= limit ? 2 * counts_.unlogged : 0;
    blamed_.clear();
    for (const Link arc : arcs_of(unmet)) {
      const NeedId end = needs_[arc.first].rank < needs_[arc.second].rank ? arc.first : arc.second;
      if (needs_[end].rank >= settled) blame(end);
    }
    for (std::size_t next = 0; next < blamed_.size();) {
      leads_.clear();
      for (const std::size_t last = blamed_.size(); next < last; ++next) {
        for (const Link arc : arcs_of(blamed_[next])) {
          const std::uint32_t rank = needs_[arc.first].rank;
          if (is_blamed_[arc.second / 2] || std::min(rank, needs_[arc.second].rank) < settled)
            continue;
          if (rank < limit && rank % 2 == 1) {
            leads_.push_back(arc);
          } else {
            blame(arc.second);
            why.add(!letters_[arc.second / 2].atom());
          }
        }
      }
      for (const Link arc : leads_) {
        if (!is_blamed_[arc.second / 2]) blame(arc.first);
      }
    }
    for (const NeedId need : blamed_) is_blamed_[need / 2] = false;
  }

 private:
  static constexpr std::uint32_t tag_period = 64;
  static constexpr std::uint32_t alive = std::numeric_limits<std::uint32_t>::max();

  /// An arc as one need sees it: the two others that it meets. Of a node and a letter, the node is
  /// first.
  struct Link {
    NeedId first = 0;
    NeedId second = 0;
  };
  struct Need {
    Link watched;              ///< Alive while the part is, so backtracking leaves it alone.
    std::uint32_t cursor = 0;  ///< Where `watched` is in `links_`.
    /// Twice the part's place in `failed_`, plus one if it is the other need that failed.
    std::uint32_t rank = alive;
  };
  struct alignas(8) Counts {
    std::uint32_t failed = 0;
    std::uint32_t unlogged = 0;  ///< The failures that came before the log, and need no reason.
  };

  static NeedId other(NeedId need) { return need ^ 1U; }
  std::span<const Link> arcs_of(NeedId need) const {
    return {links_.data() + starts_[need], links_.data() + starts_[need + 1]};
  }

  /// Lays the arcs out by need, with a counting sort.
  void link(const Diagram& diagram) {
    const auto for_each_link = [&](auto&& visit) {
      NeedId label = 1;
      auto nodes = static_cast<std::uint32_t>(letters_.size());
      for (const Layer& layer : diagram.layers()) {
        for (const Letter& letter : layer.letters) {
          for (const Arc arc : letter.arcs) {
            const NeedId exit = 2 * (nodes + arc.from) + 1;
            const NeedId entry = 2 * (nodes + layer.width + arc.to);
            visit(label, Link{exit, entry});
            visit(exit, Link{entry, label});
            visit(entry, Link{exit, label});
          }
          label += 2;
        }
        nodes += layer.width;
      }
    };
    starts_.resize(needs_.size() + 1);
    for_each_link([&](NeedId need, Link /*arc*/) { ++starts_[need]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    links_.resize(starts_.back());
    for_each_link([&](NeedId need, Link arc) {
      needs_[need] = {arc, --starts_[need]};
      links_[starts_[need]] = arc;
    });
  }

  void fail(NeedId need) {
    needs_[need].rank = 2 * static_cast<std::uint32_t>(failed_.size());
    needs_[other(need)].rank = needs_[need].rank + 1;
    failed_.push_back(need);
  }
  void revive(NeedId need) { needs_[need].rank = needs_[other(need)].rank = alive; }

  void fail_false_letters(Tags changes) {
    all_tagged(changes, tag_period, xs_.size(), [&](std::uint32_t layer) {
      for (std::uint32_t i = first_letters_[layer]; i < first_letters_[layer + 1]; ++i) {
        if (needs_[2 * i].rank == alive && letters_[i].is_false()) fail(2 * i);
      }
      return true;
    });
  }

  /// Tells `id` that the arcs of `lost` are gone.
  bool notify(Context& context, NeedId id, NeedId lost) {
    const Need& need = needs_[id];
    if (need.rank != alive || (need.watched.first != lost && need.watched.second != lost) ||
        watch_another(id)) {
      return true;
    }
    fail(id);
    return id / 2 >= letters_.size() || letters_[id / 2].set(context, false, Lazy{id});
  }

  bool watch_another(NeedId id) {
    Need& need = needs_[id];
    const auto search = [&](std::uint32_t first, std::uint32_t last) {
      for (std::uint32_t i = first; i < last; ++i) {
        const Link arc = links_[i];
        if ((needs_[arc.first].rank & needs_[arc.second].rank) != alive) continue;
        need.watched = arc;
        need.cursor = i;
        return true;
      }
      return false;
    };
    return search(need.cursor + 1, starts_[id + 1]) || search(starts_[id], need.cursor);
  }

  /// Takes a need of a part that failed its other need.
  void blame(NeedId need) const {
    if (!std::exchange(is_blamed_[need / 2], true)) blamed_.push_back(other(need));
  }

  std::vector<ShiftedVar> xs_;
  std::vector<B> letters_;
  std::vector<std::uint32_t> first_letters_;  ///< By layer, and then their number.
  std::vector<Need> needs_;
  std::vector<std::uint32_t> starts_;  ///< By need, into `links_`.
  std::vector<Link> links_;
  std::vector<NeedId> failed_;  ///< The need by which each dead part died, in order.
  Counts counts_;
  mutable std::vector<NeedId> blamed_;
  mutable std::vector<Link> leads_;              ///< Arcs to nodes that were cut off further on.
  mutable std::vector<std::uint8_t> is_blamed_;  ///< By part.
};

}  // namespace

void post_path_propagator(Store& store, const Diagram& diagram, std::span<const Atom> spelt) {
  std::vector<AtomView> letters;
  letters.reserve(spelt.size());
  for (const auto [variable, relation, value] : spelt) {
    letters.emplace_back(store.variable(variable), relation, value);
  }
  store.post(PathPropagator(diagram, std::move(letters)));
}

}  // namespace facet
