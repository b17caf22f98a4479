#pragma once

#include <vector>

#include "solver/lp/tableau.hpp"

namespace facet::lp {

/// Keeps the tableau small. It holds the lazy rows and the cuts that are not active, brings in
/// those that are violated, and takes out those that stay slack.
class RowPool {
 public:
  /// Activates the rows to start from. All must outlive it.
  RowPool(Program& program, Tableau& tableau, const Parameters& parameters);

  /// Each says whether it has activated any.
  bool activate_violated();
  bool activate_all();
  /// The best of the cuts, but none that is nearly parallel to a better one.
  bool add_cuts(std::vector<Row> cuts, double least_efficacy, double most_parallel);

  void retire_slack(std::uint32_t patience);

  std::uint64_t cut_count() const { return program_.rows.size() - first_cut_; }
  std::uint64_t work() const { return work_; }

 private:
  struct Waiting {
    RowIndex row;
    std::uint32_t idle_scans = 0;
  };

  Program& program_;
  Tableau& tableau_;
  const Parameters& parameters_;
  std::size_t first_cut_;
  std::vector<Waiting> waiting_;
  std::uint64_t work_ = 0;
};

}  // namespace facet::lp
