#include "solver/search/branch/hint_branching.hpp"

#include <utility>

namespace facet {
namespace {

class HintBranching final : public Branching {
 public:
  explicit HintBranching(std::vector<Atom> hints) : hints_(std::move(hints)) {}

  void prepare(SearchState& state) override {
    decisions_left_ = state.store.parameters().count("search.hint_decisions") + 20 * hints_.size();
  }

  std::optional<Atom> choose(SearchState& state) override {
    if (state.incumbent || decisions_left_ == 0) return std::nullopt;
    const std::optional<Atom> hint = hints_.next(state.store);
    if (hint) --decisions_left_;
    return hint;
  }

 private:
  Hints hints_;
  std::uint64_t decisions_left_ = 0;
};

}  // namespace

std::optional<Atom> Hints::next(Store& store) {
  for (; next_ < atoms_.size(); ++next_) {
    const Atom hint = atoms_[next_];
    if (!store.holds(hint) && !store.holds(!hint)) return hint;
    store.save(next_);
  }
  return std::nullopt;
}

std::unique_ptr<Branching> hint_branching(std::vector<Atom> hints) {
  return std::make_unique<HintBranching>(std::move(hints));
}

}  // namespace facet
