#include "solver/propagator/enforced/guard.hpp"

#include <utility>

#include "solver/iter/values.hpp"

namespace facet {
namespace {

/// b → C for any C that can be posted. C runs in a store of its own, which is told of each change
/// here as a decision. If that store fails, b is false. Once b is true, its changes are copied
/// back. A reason is traced through its log to those decisions, so C's post function and
/// propagators know nothing of b. It is as strong as they are, and costs O(variables) more.
class Guard {
 public:
  Guard(Store& outer, Literal b, std::unique_ptr<Store> inner, std::vector<Twins> twins)
      : outer_(&outer),
        inner_(std::move(inner)),
        b_(b),
        twins_(std::move(twins)),
        outer_ids_(inner_->variable_count()),
        pending_(std::make_unique<Stack<Atom>>()) {
    for (const Twins& pair : twins_) outer_ids_[index_of(pair.inner->id)] = pair.outer->id;
  }

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    b_.subscribe(subscriptions, Event::min);
    for (const Twins& pair : twins_) subscriptions.add(*pair.outer, Event::domain);
  }

  Status propagate(Context& context) {
    if (b_.is_false()) return Status::entailed;
    // A run goes to a fixpoint, which may creep until the rest of the model has bounded the twins.
    if (std::exchange(is_being_posted_, false)) return Status::unfinished;
    const Levels before = levels_;
    follow_levels(context);
    const Status status = exchange(context);
    // Lazy reasons need a log with no gaps, so a level at which bounds crept is not kept.
    if (context.explaining() && !inner_->explaining()) levels_ = before;
    return status;
  }

  void explain(Reason& why, const Past& past, std::uint32_t twin) const {
    drop_undone_levels();
    why.add(b_.atom());
    pending_->push({twins_[twin].inner->id, past.needed().relation, past.needed().value});
    trace(why);
  }

 private:
  /// The last level that the inner store has opened, and the outer one that it belongs to.
  struct Levels {
    std::uint32_t inner = 0;
    std::uint32_t outer = 0;
  };

  void drop_undone_levels() const {
    if (inner_->level() > levels_.inner) inner_->backtrack_to(levels_.inner);
  }

  void follow_levels(Context& context) {
    drop_undone_levels();
    inner_->stop_on(outer_->stop_flag());
    if (inner_->level() == 0 || !outer_->wants_explanations())
      inner_->set_explaining(context.explaining());
    if (context.level() == levels_.outer && !context.explaining()) return;
    inner_->push_level();
    context.save(levels_);
    levels_ = {inner_->level(), context.level()};
  }

  Status exchange(Context& context) {
    std::optional<Atom> refused;
    for (const Twins& pair : twins_) {
      const bool is_taken = copy(context, *pair.outer, *pair.inner, [&](Atom atom) {
        if (inner_->holds(!atom)) refused = atom;
        return !refused && inner_->decide(atom);
      });
      if (!is_taken) break;
    }
    const Outcome outcome = refused ? Outcome::failed : inner_->propagate();
    if (outcome == Outcome::failed) {
      return entailed_unless_failed(
          b_.set(context, false, [&](Reason& why) { explain_failure(why, refused); }));
    }
    if (outcome == Outcome::stopped || !b_.is_true()) return Status::fixpoint;
    return hand_back(context) ? Status::unfinished : Status::failed;
  }

  bool hand_back(Context& context) const {
    std::optional<Cause> everything;
    if (context.explaining() && !inner_->explaining()) {
      everything = outer_->log().record([&](Reason& why) {
        why.add(b_.atom());
        explain_domains(why);
      });
    }
    for (std::uint32_t i = 0; i < twins_.size(); ++i) {
      const bool is_taken = copy(context, *twins_[i].inner, *twins_[i].outer, [&](Atom atom) {
        return everything ? outer_->impose(atom, *everything) : outer_->impose(atom, Lazy{i});
      });
      if (!is_taken) return false;
    }
    return true;
  }

  /// Passes `impose` the atoms on `to` that bring it down to `from`, bar those of wide gaps.
  static bool copy(Context& context, const Variable& from, const Variable& to, auto&& impose) {
    if (from.min > to.min && !impose({to.id, Relation::at_least, from.min})) return false;
    if (from.max < to.max && !impose({to.id, Relation::at_most, from.max})) return false;
    if (from.holes == nullptr) return true;
    const auto buffer = context.borrow<std::vector<Range>>();
    for (const Range gap :
         store_ranges(Difference(DomainRanges(to), DomainRanges(from)), *buffer)) {
      if (gap.size() > context.parameters().whole("guard.widest_gap")) continue;
      for (Value value = gap.min; value <= gap.max; ++value) {
        if (!impose({to.id, Relation::not_equal, value})) return false;
      }
    }
    return true;
  }

  Atom outside(Atom atom) const {
    return {outer_ids_[index_of(atom.variable)], atom.relation, atom.value};
  }

  void explain_domains(Reason& why) const {
    for (const Twins& pair : twins_) {
      why.add_bounds(IntVar(*pair.outer));
      outer_->log().explain_holes(pair.outer->id, pair.outer->bounds(), why);
    }
  }

  void explain_failure(Reason& why, std::optional<Atom> refused) const {
    if (!inner_->explaining()) return explain_domains(why);
    Reason inside(inner_->log(), *pending_);
    if (refused) why.add(outside(*refused));
    refused ? inside.add(!*refused) : inner_->explain_conflict(inside);
    trace(why);
  }

  /// Adds the decisions that the pending atoms rest on.
  void trace(Reason& why) const {
    const InferenceLog& log = inner_->log();
    Reason inside(log, *pending_);
    traced_at_.resize(std::max<std::size_t>(traced_at_.size(), log.size()));
    ++trace_count_;
    while (pending_->size() > 0) {
      const Atom atom = inner_->canonical(pending_->items().back());
      pending_->truncate(pending_->size() - 1);
      const Position at = inner_->position_of(atom);
      if (at == at_root) continue;
      if (log[at].cause.kind == Cause::Kind::decision) {
        why.add(outside(atom));
      } else if (std::exchange(traced_at_[at], trace_count_) != trace_count_) {
        inner_->explain(at, log[at].atom, inside);
      }
    }
  }

  Store* outer_;
  std::unique_ptr<Store> inner_;
  Literal b_;
  std::vector<Twins> twins_;
  std::vector<VariableId> outer_ids_;  ///< By inner variable.
  Levels levels_;                      ///< Trailed.
  bool is_being_posted_ = true;
  std::unique_ptr<Stack<Atom>> pending_;
  mutable std::vector<std::uint64_t> traced_at_;  ///< By position in the inner log.
  mutable std::uint64_t trace_count_ = 0;
};

}  // namespace

void post_guard(Store& store, Literal b, std::unique_ptr<Store> inner, std::vector<Twins> twins) {
  store.post(Guard(store, b, std::move(inner), std::move(twins)));
}

}  // namespace facet
