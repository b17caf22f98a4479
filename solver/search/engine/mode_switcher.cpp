#include "solver/search/engine/mode_switcher.hpp"

#include <algorithm>

#include "solver/support/restarts.hpp"

namespace facet {

bool ModeSwitcher::is_over(std::uint64_t work) const {
  // Where its conflicts are slow to come, activity must not starve the annotation.
  const Record& annotation = records_[static_cast<std::size_t>(Mode::annotation)];
  const auto spent = static_cast<double>(work - work_before_);
  if (has_annotation_ && mode_ == Mode::activity && spent > 2 * annotation.work) return true;
  if (mode_ == Mode::activity && is_astray()) return true;

  // An annotation gains nothing from a restart, so its turns are longer.
  const std::uint64_t unit =
      mode_ == Mode::activity ? unit_ : parameters_.count("free.annotation_unit");
  const std::uint64_t haste = has_solution_ ? 1 : parameters_.count("free.first_haste");
  return conflicts_ >=
         (unit + haste - 1) / haste * luby(records_[static_cast<std::size_t>(mode_)].turns + 1);
}

/// Source: Audemard and Simon, "Refining Restarts Strategies for SAT and UNSAT".
bool ModeSwitcher::is_astray() const {
  const double usual_lbd = records_[static_cast<std::size_t>(mode_)].mean_lbd;
  return conflicts_ >= parameters_.count("free.shortest_run") &&
         recent_lbd_ > parameters_.real("free.restart_margin") * usual_lbd;
}

void ModeSwitcher::record_conflict(std::uint32_t lbd) {
  ++conflicts_;
  recent_lbd_ += (lbd - recent_lbd_) / static_cast<double>(std::min<std::uint64_t>(conflicts_, 32));
  double& mean = now().mean_lbd;
  mean += (lbd - mean) / (mean == 0 ? 1 : 1000);
}

void ModeSwitcher::pass(std::uint64_t work) {
  const auto memory_in_conflicts = static_cast<double>(parameters_.whole("free.memory"));
  const double retention =
      memory_in_conflicts / (memory_in_conflicts + static_cast<double>(conflicts_));
  for (Record& record : records_) {
    record.work *= retention;
    record.solutions *= retention;
  }
  now().work += static_cast<double>(work - work_before_);
  work_before_ = work;
  ++now().turns;
  conflicts_ = 0;
  if (!has_annotation_) return;
  const auto& [activity, annotation] = records_;
  const bool is_owed = annotation.work < annotation_share() * (annotation.work + activity.work);
  mode_ = is_owed ? Mode::annotation : Mode::activity;
}

double ModeSwitcher::annotation_share() const {
  const auto& [activity, annotation] = records_;
  const double total_work = activity.work + annotation.work;
  const double shortest = std::max(1.0, std::min(activity.mean_lbd, annotation.mean_lbd));
  // Short clauses stand for a fraction of a solution, so they decide only once solutions dry up.
  const auto merit = [&](const Record& record, double prior) {
    const double quality = shortest / std::max(shortest, record.mean_lbd);
    return prior * quality * quality +
           record.solutions * total_work / (record.work + total_work / 10 + 1);
  };
  const double own =
      merit(annotation, has_solution_ ? 0.5 : parameters_.real("free.first_annotation"));
  return std::clamp(own / (own + merit(activity, 1)), parameters_.real("free.least_annotation"),
                    parameters_.real("free.most_annotation"));
}

}  // namespace facet
