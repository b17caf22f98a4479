#include "solver/search/hint_branching.hpp"

#include <utility>

namespace facet {
namespace {

class HintBranching final : public Branching {
 public:
  explicit HintBranching(std::vector<Atom> hints)
      : hints_(std::move(hints)), decisions_left_(1000 + 20 * hints_.size()) {}

  std::optional<Atom> choose(SearchState& state) override {
    if (state.incumbent || decisions_left_ == 0) return std::nullopt;
    for (; next_ < hints_.size(); ++next_) {
      const Atom hint = hints_[next_];
      if (!state.store.holds(hint) && !state.store.holds(!hint)) {
        --decisions_left_;
        return hint;
      }
      state.store.save(next_);
    }
    return std::nullopt;
  }

 private:
  std::vector<Atom> hints_;
  std::size_t next_ = 0;  ///< Trailed.
  std::size_t decisions_left_;
};

}  // namespace

std::unique_ptr<Branching> hint_branching(std::vector<Atom> hints) {
  return std::make_unique<HintBranching>(std::move(hints));
}

}  // namespace facet
