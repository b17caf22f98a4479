#include "solver/parallel/head.hpp"

#include <utility>

namespace facet::parallel {

void Head::take(Report report) {
  if (const auto* status = std::get_if<Status>(&report)) return take_status(*status);
  if (has_ended_) return;
  if (const auto* posted = std::get_if<Posted>(&report)) {
    scale_ = posted->objective;
    audience_.begin_search(posted->outline);
  } else if (auto* found = std::get_if<Found>(&report)) {
    if (found->objective) standing_.best = scale_->number(*found->objective);
    has_ended_ = !audience_.take(std::move(found->values), standing_, found->finder, found->worker);
  } else {
    is_complete_ = std::holds_alternative<Exhausted>(report);
    has_ended_ = is_complete_ || std::holds_alternative<Stopped>(report);
  }
}

void Head::take_status(const Status& status) {
  standing_.statistics = status.statistics;
  if (std::optional<double>& bound = standing_.statistics.lp_root_bound; bound && scale_)
    bound = static_cast<double>(scale_->factor) * *bound + static_cast<double>(scale_->amount);
  if (status.objective_bound && scale_) {
    const Number bound = scale_->number(*status.objective_bound);
    if (standing_.bound && standing_.bound != bound)
      audience_.take_bound(bound, status.bounder, status.worker);
    standing_.bound = bound;
  }
  audience_.update(standing_);
}

}  // namespace facet::parallel
