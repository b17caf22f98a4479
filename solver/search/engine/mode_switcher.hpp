#pragma once

#include <array>
#include <cstdint>

#include "solver/support/parameters.hpp"

namespace facet {

/// Times the restarts of a free search, and shares its effort between activity and the model's
/// annotation: more to the one that has lately found solutions, or that learns better clauses.
class ModeSwitcher {
 public:
  enum class Mode : std::uint8_t { activity, annotation };

  /// `unit` is the number of conflicts in the shortest turn of activity.
  ModeSwitcher(bool has_annotation, std::uint64_t unit, const Parameters& parameters)
      : parameters_(parameters),
        has_annotation_(has_annotation),
        unit_(unit),
        mode_(has_annotation ? Mode::annotation : Mode::activity) {}

  Mode mode() const { return mode_; }
  /// `work` is the total so far, here and in `pass`.
  bool is_over(std::uint64_t work) const;

  void record_conflict(std::uint32_t lbd);
  void record_solution() { now().solutions += 1; }
  /// Whoever found it. Until then, runs are shorter and the annotation gets less.
  void note_solution() { has_solution_ = true; }
  void pass(std::uint64_t work);

 private:
  struct Record {
    std::uint64_t turns = 0;
    double work = 0;       ///< Fading.
    double solutions = 0;  ///< Fading.
    double mean_lbd = 0;
  };

  Record& now() { return records_[static_cast<std::size_t>(mode_)]; }
  double annotation_share() const;
  /// The latest clauses are worse than usual.
  bool is_astray() const;

  const Parameters& parameters_;
  bool has_annotation_;
  std::uint64_t unit_;
  Mode mode_;
  bool has_solution_ = false;
  std::array<Record, 2> records_;
  std::uint64_t conflicts_ = 0;  ///< In this turn.
  double recent_lbd_ = 0;
  std::uint64_t work_before_ = 0;
};

}  // namespace facet
