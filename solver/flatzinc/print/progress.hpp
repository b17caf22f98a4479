#pragma once

#include <cstdint>
#include <string_view>

#include "solver/flatzinc/options.hpp"
#include "solver/flatzinc/print/census.hpp"
#include "solver/flatzinc/print/environment.hpp"
#include "solver/parallel/audience.hpp"
#include "solver/presolve/tally.hpp"

namespace facet::flatzinc {

/// The lines of `-v`. Without that flag it writes nothing.
class Progress {
 public:
  /// Takes the Model as it was read. The environment must outlive it.
  Progress(const Model& model, const Options& options, const Environment& environment);

  void presolved(std::span<const presolve::Tally> tallies);
  void begin_search(const Census& presolved, const parallel::Outline& outline);
  void solution(const parallel::Standing& standing, std::string_view finder, std::size_t worker);
  void bound(parallel::Number bound, std::string_view bounder, std::size_t worker);
  void update(const parallel::Standing& standing);
  void beat(const parallel::Standing& standing);
  void end_search(const Ledger& ledger);
  void conflict(std::size_t size, bool is_minimal);

 private:
  std::string place_of(std::size_t worker) const;
  void write(std::string_view line);

  const Environment& environment_;
  Census read_;
  bool is_wanted_;
  bool owes_root_bound_;
  std::size_t worker_count_;
  std::string last_bounder_;
  double bound_written_at_ = 0;
  std::uint64_t solution_count_ = 0;
};

}  // namespace facet::flatzinc
