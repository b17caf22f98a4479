#pragma once

#include <optional>
#include <vector>

#include "solver/model/model.hpp"
#include "solver/search/ending.hpp"
#include "solver/search/options.hpp"

namespace facet::unbounded {

struct Piece;

/// Search sees only a range of values. This says what its results mean for the Model as it was
/// read.
class RangeJudge {
 public:
  /// Without an objective and an open variable, the range changes nothing.
  static bool is_needed_for(const Model& model);

  /// Both must outlive it, and the model must be one that can be posted.
  RangeJudge(const Model& model, const SearchOptions& options);
  ~RangeJudge();

  /// Takes each improving solution, and says whether it proves the objective unbounded. It looks
  /// ever more seldom.
  bool shows_unbounded(model::Assignment solution);
  /// After search has shown, with so many propagations, that no solution within the range is
  /// better.
  Ending judge_optimum(std::uint64_t propagations);

 private:
  const std::vector<Piece>& pieces();
  bool may_be_unbounded();
  bool has_ray(std::int64_t budget, bool asks_simplex);

  const Model& model_;
  const SearchOptions& options_;
  std::vector<Piece> pieces_;
  bool has_pieces_ = false;
  std::optional<bool> may_be_unbounded_;
  model::Assignment best_;
  std::uint64_t solution_count_ = 0;
};

}  // namespace facet::unbounded
