#include "solver/search/branch/priority_branching.hpp"

#include <utility>

#include "solver/search/branch/int_measure.hpp"
#include "solver/search/branch/variable_choice.hpp"

namespace facet {
namespace {

class PriorityBranching final : public Branching {
 public:
  PriorityBranching(const std::vector<AffineView>& delegates, VariableChoice choice,
                    std::vector<Branchings> searches)
      : choice_(choice), searches_(std::move(searches)), is_finished_(searches_.size()) {
    for (const AffineView& x : delegates) delegates_.push_back({x, delegates_.size()});
  }

  void prepare(SearchState& state) override {
    prepare_for(choice_, state);
    for (const Branchings& search : searches_) {
      for (const auto& stage : search) stage->prepare(state);
    }
  }

  std::optional<Atom> choose(SearchState& state) override {
    while (true) {
      if (running_ != none) {
        for (const auto& stage : searches_[running_]) {
          if (const std::optional<Atom> atom = stage->choose(state)) return atom;
        }
        state.store.change(is_finished_[running_], 1);
      }
      open_.clear();
      std::ranges::copy_if(delegates_, std::back_inserter(open_),
                           [&](const Delegate& x) { return is_finished_[x.search] == 0; });
      if (open_.empty()) return std::nullopt;
      state.store.change(running_,
                         choose_variable<IntMeasure, Delegate>(choice_, open_, state).search);
    }
  }

 private:
  static constexpr std::size_t none = ~std::size_t{0};

  /// It is a candidate for as long as its search is, whatever its domain.
  struct Delegate : AffineView {
    static bool fixed() { return false; }
    std::size_t search;
  };

  std::vector<Delegate> delegates_, open_;
  VariableChoice choice_;
  std::vector<Branchings> searches_;
  std::vector<Value> is_finished_;  ///< By search. Trailed.
  std::size_t running_ = none;      ///< Trailed.
};

}  // namespace

std::unique_ptr<Branching> priority_branching(const std::vector<AffineView>& delegates,
                                              VariableChoice choice,
                                              std::vector<Branchings> searches) {
  for (const AffineView& x : delegates) x.base().variable().is_read_whole = true;
  return std::make_unique<PriorityBranching>(delegates, choice, std::move(searches));
}

}  // namespace facet
