#include "solver/learn/activity.hpp"

namespace facet {

void Activity::bump(std::uint32_t atom) {
  if (atom >= scores_.size()) {
    scores_.resize(atom + 1);
    places_.resize(atom + 1, never_bumped);
  }
  scores_[atom] += increment_;
  if (places_[atom] == never_bumped) {
    insert(atom);
  } else if (places_[atom] != popped) {
    sift_up(atom, places_[atom]);
  }
}

void Activity::decay(double retention) {
  constexpr double ceiling = 1e100;
  increment_ /= retention;
  if (increment_ < ceiling) return;
  for (double& score : scores_) score /= ceiling;
  increment_ /= ceiling;
}

std::optional<std::uint32_t> Activity::pop() {
  if (heap_.empty()) return std::nullopt;
  const std::uint32_t top = heap_.front();
  const std::uint32_t last = heap_.back();
  heap_.pop_back();
  std::uint32_t place = 0;
  for (std::uint32_t child = 1; child < heap_.size(); child = 2 * place + 1) {
    if (child + 1 < heap_.size() && scores_[heap_[child + 1]] > scores_[heap_[child]]) ++child;
    if (scores_[heap_[child]] <= scores_[last]) break;
    put(heap_[child], place);
    place = child;
  }
  if (!heap_.empty()) put(last, place);
  places_[top] = popped;
  return top;
}

void Activity::insert(std::uint32_t atom) {
  heap_.push_back(atom);
  sift_up(atom, static_cast<std::uint32_t>(heap_.size() - 1));
}

void Activity::sift_up(std::uint32_t atom, std::uint32_t place) {
  for (; place > 0 && scores_[heap_[(place - 1) / 2]] < scores_[atom]; place = (place - 1) / 2) {
    put(heap_[(place - 1) / 2], place);
  }
  put(atom, place);
}

}  // namespace facet
