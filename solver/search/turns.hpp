#pragma once

#include <array>
#include <cstdint>

namespace facet {

/// Times the restarts of a free search, and shares its effort between activity and the model's
/// annotation: more to the one that has lately found solutions, or that learns better clauses.
class Turns {
 public:
  enum class Player : std::uint8_t { activity, annotation };

  /// `unit` is the number of conflicts in the shortest turn of activity.
  Turns(bool has_annotation, std::uint64_t unit)
      : has_annotation_(has_annotation),
        unit_(unit),
        player_(has_annotation ? Player::annotation : Player::activity) {}

  Player player() const { return player_; }
  /// `work` is the total so far, here and in `pass`.
  bool is_over(std::uint64_t work) const;

  void record_conflict(std::uint32_t lbd);
  void record_solution() { now().solutions += 1; }
  void pass(std::uint64_t work);

 private:
  struct Record {
    std::uint64_t turns = 0;
    double work = 0;       ///< Fading.
    double solutions = 0;  ///< Fading.
    double mean_lbd = 0;
  };

  Record& now() { return records_[static_cast<std::size_t>(player_)]; }
  double annotation_share() const;

  bool has_annotation_;
  std::uint64_t unit_;
  Player player_;
  std::array<Record, 2> records_;
  std::uint64_t conflicts_ = 0;  ///< In this turn.
  std::uint64_t work_before_ = 0;
};

}  // namespace facet
