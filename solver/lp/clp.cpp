#include <ClpEventHandler.hpp>
#include <ClpFactorization.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>
#include <CoinIndexedVector.hpp>
#include <algorithm>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "solver/lp/simplex.hpp"

namespace facet::lp {
namespace {

/// Where to go if an assertion fails inside Clp on this thread.
thread_local std::jmp_buf* escape = nullptr;

/// Counts the fill of a solve. Ends it when asked to, or when Clp goes round without pivoting,
/// which it can do for ever.
class Watcher final : public ClpEventHandler {
 public:
  explicit Watcher(const std::atomic<bool>& stop) : stop_(&stop) {}

  int event(Event which) override {
    constexpr int most_idle_rounds = 30;
    if (which != endOfIteration && which != endOfFactorization) return -1;
    const std::int64_t before = std::exchange(entries_, model_->factorization()->numberElements());
    if (which == endOfIteration && before > 0)
      fill_ += std::max<std::int64_t>(0, entries_ - before);
    idle_rounds_ = which == endOfIteration ? 0 : idle_rounds_ + 1;
    return idle_rounds_ > most_idle_rounds || stop_->load(std::memory_order_relaxed) ? 0 : -1;
  }
  ClpEventHandler* clone() const override { return new Watcher(*this); }

  void reset() {
    idle_rounds_ = 0;
    fill_ = 0;
  }
  std::uint64_t fill() const { return fill_; }

 private:
  const std::atomic<bool>* stop_;
  int idle_rounds_ = 0;
  std::int64_t entries_ = 0;  ///< Of the factors, at the last event.
  std::uint64_t fill_ = 0;
};

double finite(double bound) { return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX); }

class Clp final : public Simplex {
 public:
  Clp(int column_count, const std::atomic<bool>& stop) {
    clp_->setLogLevel(0);
    // The caller scales, by powers of two.
    clp_->scaling(0);
    const std::vector<CoinBigIndex> starts(column_count + 1);
    clp_->loadProblem(column_count, 0, starts.data(), nullptr, nullptr, nullptr, nullptr, nullptr,
                      nullptr, nullptr);
    clp_->setPrimalTolerance(1e-9);
    clp_->setDualTolerance(1e-9);
    clp_->setPerturbation(50);
    // Dense factors would go through LAPACK, whose threads could make runs differ.
    clp_->factorization()->setDenseThreshold(0);
    clp_->setSpecialOptions(clp_->specialOptions() | makes_rays | skips_checks);
    const Watcher handler(stop);
    clp_->passInEventHandler(&handler);
  }
  Clp(const Clp&) = delete;
  Clp& operator=(const Clp&) = delete;
  ~Clp() override {
    // Freeing what is broken could crash.
    if (is_broken_) std::ignore = clp_.release();
  }

  void set_cost(int column, double cost) override {
    clp_->setObjectiveCoefficient(column, cost);
    is_prepared_ = false;
  }
  void set_bounds(int column, double min, double max) override {
    clp_->setColumnBounds(column, finite(min), finite(max));
  }

  void add_rows(std::span<const Inequality> rows) override {
    std::vector<double> mins;
    std::vector<double> maxes;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> columns;
    std::vector<double> values;
    for (const Inequality& row : rows) {
      mins.push_back(finite(row.min));
      maxes.push_back(finite(row.max));
      for (const Coefficient coefficient : row.coefficients) {
        columns.push_back(coefficient.column);
        values.push_back(coefficient.value);
      }
      starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    }
    reshape([&] {
      clp_->addRows(static_cast<int>(rows.size()), mins.data(), maxes.data(), starts.data(),
                    columns.data(), values.data());
    });
  }

  void remove_rows(std::span<const int> rows) override {
    reshape([&] { clp_->deleteRows(static_cast<int>(rows.size()), rows.data()); });
  }

  Result solve(std::uint64_t most_iterations) override {
    constexpr int keep_factors = 1;
    constexpr int reuse_factors_and_arrays = 2 | 4;
    // Clp solves a program with no entries by a shortcut, and crashes if asked to keep its factors.
    const bool is_empty = clp_->getNumElements() == 0;
    guarded([&] {
      clp_->setMaximumIterations(
          static_cast<int>(std::min<std::uint64_t>(most_iterations, 1 << 30)));
      if (!is_prepared_) clp_->setWhatsChanged(0);
      // Old factors may be what made the last solve go round.
      const unsigned options = clp_->specialOptions() & ~keeps_recent_factors;
      clp_->setSpecialOptions(options | (clp_->status() == stopped ? 0 : keeps_recent_factors));
      watcher().reset();
      clp_->dual(0, is_empty ? 0 : keep_factors | (is_prepared_ ? reuse_factors_and_arrays : 0));
    });
    if (is_broken_) return Result::broken;
    is_prepared_ = !is_empty && (clp_->status() == 0 || clp_->status() == 1 || clp_->status() == 3);
    constexpr std::array results{Result::optimal, Result::infeasible, Result::unbounded};
    return clp_->status() >= 0 && clp_->status() < 3 ? results[clp_->status()] : Result::unfinished;
  }

  std::uint64_t iterations() const override { return clp_->numberIterations(); }
  std::uint64_t fill() const override { return watcher().fill(); }
  std::span<const double> values() const override {
    return {clp_->primalColumnSolution(), static_cast<std::size_t>(clp_->numberColumns())};
  }

  std::vector<double> duals() override {
    const bool is_infeasible = clp_->status() == 1;
    const double* const first = is_infeasible ? clp_->internalRay() : clp_->dualRowSolution();
    if (first == nullptr) return {};
    std::vector<double> duals(first, first + clp_->numberRows());
    if (is_infeasible) std::ranges::transform(duals, duals.begin(), std::negate());
    return duals;
  }

  Status status(int variable) const override {
    switch (clp_->getStatus(variable)) {
      case ClpSimplex::basic:
        return Status::basic;
      case ClpSimplex::atUpperBound:
        return Status::at_max;
      case ClpSimplex::atLowerBound:
      case ClpSimplex::isFixed:
        return Status::at_min;
      default:
        return Status::between;
    }
  }

  std::vector<int> basic_variables() const override {
    if (!has_factors()) return {};
    return {clp_->pivotVariable(), clp_->pivotVariable() + clp_->numberRows()};
  }

  void solve_with_basis(std::span<double> vector, bool is_transposed) override {
    if (!has_factors()) return std::ranges::fill(vector, 0), void();
    guarded([&] {
      CoinIndexedVector& spare = *clp_->rowArray(0);
      CoinIndexedVector& work = *clp_->rowArray(1);
      spare.clear();
      work.clear();
      for (int i = 0; i < std::ssize(vector); ++i) {
        if (vector[i] != 0) work.insert(i, vector[i]);
      }
      is_transposed ? clp_->factorization()->updateColumnTranspose(&spare, &work)
                    : clp_->factorization()->updateColumn(&spare, &work);
      std::copy_n(work.denseVector(), vector.size(), vector.begin());
      work.clear();
    });
  }

  Basis basis() const override {
    return {clp_->statusArray(), clp_->statusArray() + clp_->numberColumns() + clp_->numberRows()};
  }
  void restore(const Basis& basis) override {
    clp_->copyinStatus(basis.data());
    is_prepared_ = false;
  }

 private:
  Watcher& watcher() const { return *static_cast<Watcher*>(clp_->eventHandler()); }

  static constexpr int stopped = 5;
  static constexpr unsigned makes_rays = 32 | 2097152;
  static constexpr unsigned skips_checks = 128 | 1024;
  static constexpr unsigned keeps_recent_factors = 2048;

  bool has_factors() const {
    return !is_broken_ && is_prepared_ && clp_->rowArray(0) != nullptr &&
           clp_->pivotVariable() != nullptr && clp_->factorization()->status() == 0 &&
           clp_->factorization()->numberRows() == clp_->numberRows();
  }

  void reshape(auto&& change) {
    guarded([&] {
      clp_->setWhatsChanged(0);
      change();
    });
    is_prepared_ = false;
  }

  void guarded(auto&& call) {
    if (is_broken_) return;
    std::jmp_buf here;
    // NOLINTNEXTLINE(cert-err52-cpp, modernize-avoid-setjmp-longjmp): an assertion cannot throw.
    if (setjmp(here) != 0) {
      is_broken_ = true;
    } else {
      escape = &here;
      try {
        call();
      } catch (const CoinError&) {
        is_broken_ = true;
      } catch (const std::bad_alloc&) {
        is_broken_ = true;
      }
    }
    escape = nullptr;
  }

  std::unique_ptr<ClpSimplex> clp_ = std::make_unique<ClpSimplex>();
  bool is_prepared_ = false;  ///< Whether Clp's factors and work arrays still fit.
  bool is_broken_ = false;
};

}  // namespace

std::unique_ptr<Simplex> make_clp(int column_count, const std::atomic<bool>& stop) {
  return std::make_unique<Clp>(column_count, stop);
}

}  // namespace facet::lp

/// Distributions build Clp with its assertions on, and numerical trouble can trip them. This takes
/// the place of the C library's handler, so that one costs only the relaxation.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void __assert_fail(const char* assertion, const char* file, unsigned line,
                              const char* function) noexcept {
  // NOLINTNEXTLINE(cert-err52-cpp, modernize-avoid-setjmp-longjmp)
  if (facet::lp::escape != nullptr) std::longjmp(*facet::lp::escape, 1);
  std::fprintf(stderr, "%s:%u: %s: Assertion `%s' failed.\n", file, line, function, assertion);
  std::abort();
}
