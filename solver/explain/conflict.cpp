// Finds a minimal conflict by deletion. A refutation clears every group outside its core, and the
// number that are left out at once doubles while that succeeds. Source: Marques-Silva, Janota and
// Belov, "Minimal Sets over Monotone Predicates in Boolean Formulae".

#include "solver/explain/conflict.hpp"

#include <algorithm>
#include <numeric>

#include "solver/explain/core_finder.hpp"

namespace facet::explain {
namespace {

class Shrinker {
 public:
  Shrinker(const Suspects& suspects, const SearchOptions& options, Effort effort,
           const std::atomic<bool>& stop, const std::function<void(const Conflict&)>& on_smaller)
      : suspects_(suspects),
        options_(for_checks(options)),
        limit_(effort.limit),
        stop_(stop),
        on_smaller_(on_smaller),
        open_(suspects.count),
        allowance_(options.parameters.count("explain.least_work") + effort.refutation) {
    // Assumptions are made from the front, and a core leans to the first.
    std::iota(open_.rbegin(), open_.rend(), 0);
  }

  Conflict run() {
    if (!open_.empty() && may_go_on() && !suspects_.model.has_floats() &&
        options_.parameters.whole("explain.incremental") == 1) {
      finder_.emplace(suspects_, options_, stop_);
      work_ += setup_work(suspects_.model);
      trim();
    }
    while (!open_.empty() && may_go_on()) try_without_last();
    return conflict();
  }

 private:
  bool may_go_on() const { return !stop_ && work_ < limit_; }
  std::uint64_t allowance() const { return std::min(allowance_, limit_ - std::min(limit_, work_)); }

  Conflict conflict() const {
    Conflict found{necessary_, open_.empty(), work_};
    found.members.insert(found.members.end(), open_.begin(), open_.end());
    std::ranges::sort(found.members);
    return found;
  }

  /// A core often has a smaller one, which its refutation finds at little cost.
  void trim() {
    for (auto rounds = options_.parameters.whole("explain.trims"); rounds >= 0; --rounds) {
      Check check = finder_->check(open_, allowance());
      work_ += check.work;
      if (!check.core || check.core->size() == open_.size()) return;
      keep_only(std::move(*check.core));
    }
  }

  void try_without_last() {
    stride_ = std::min(stride_, open_.size());
    Groups rest(open_.begin(), open_.end() - stride_);
    Check check = check_with(rest);
    if (check.verdict == Check::Verdict::unsatisfiable) {
      keep_only(check.core ? std::move(*check.core) : std::move(rest));
      stride_ *= 2;
    } else if (check.verdict == Check::Verdict::unknown) {
      postpone_last();
    } else if (stride_ == 1) {
      necessary_.push_back(open_.back());
      if (finder_) finder_->settle(open_.back(), true);
      open_.pop_back();
    } else {
      stride_ /= 2;
    }
  }

  Check check_with(const Groups& rest) {
    Check check;
    if (finder_) check = finder_->check(rest, allowance());
    work_ += check.work;
    if (check.verdict != Check::Verdict::unknown || !may_go_on() ||
        (finder_ && options_.parameters.whole("explain.afresh") == 0))
      return check;
    Groups all = necessary_;
    all.insert(all.end(), rest.begin(), rest.end());
    check = check_afresh(suspects_.with_only(all), options_, allowance(), stop_);
    work_ += check.work;
    return check;
  }

  /// One hard check should not hold up the easy ones, which may also make it easier.
  void postpone_last() {
    constexpr std::size_t most_in_vain = 4;
    std::rotate(open_.begin(), open_.end() - stride_, open_.end());
    stride_ = (stride_ + 1) / 2;
    if (++checks_in_vain_ < std::min(most_in_vain, open_.size())) return;
    checks_in_vain_ = 0;
    allowance_ = saturated_product(allowance_, options_.parameters.whole("explain.growth"));
  }

  /// `kept` is in the order of the open groups.
  void keep_only(Groups kept) {
    auto next = kept.begin();
    for (const Group group : open_) {
      if (next != kept.end() && *next == group) {
        ++next;
      } else if (finder_) {
        finder_->settle(group, false);
      }
    }
    open_ = std::move(kept);
    if (on_smaller_) on_smaller_(conflict());
  }

  const Suspects& suspects_;
  const SearchOptions options_;
  std::uint64_t limit_;
  const std::atomic<bool>& stop_;
  const std::function<void(const Conflict&)>& on_smaller_;
  std::optional<CoreFinder> finder_;
  Groups necessary_;
  Groups open_;              ///< The last is the next to be left out.
  std::size_t stride_ = 1;   ///< How many are.
  std::uint64_t allowance_;  ///< For one check.
  std::size_t checks_in_vain_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

Conflict shrink(const Suspects& suspects, const SearchOptions& options, Effort effort,
                const std::atomic<bool>& stop,
                const std::function<void(const Conflict&)>& on_smaller) {
  return Shrinker(suspects, options, effort, stop, on_smaller).run();
}

}  // namespace facet::explain
