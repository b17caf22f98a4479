#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace facet::lp {

/// All that is asked of a simplex: to minimise over rows of doubles, from the basis that it last
/// had. Nothing that it says is trusted.
class Simplex {
 public:
  enum class Result : std::uint8_t { optimal, infeasible, unbounded, unfinished, broken };
  enum class Status : std::uint8_t { basic, at_min, at_max, between };

  struct Coefficient {
    int column;
    double value;
  };
  /// min ≤ Σ coefficients ≤ max
  struct Inequality {
    std::vector<Coefficient> coefficients;
    double min, max;
  };
  using Basis = std::vector<unsigned char>;

  virtual ~Simplex() = default;

  virtual void set_cost(int column, double cost) = 0;
  /// They may be infinite.
  virtual void set_bounds(int column, double min, double max) = 0;
  virtual void add_rows(std::span<const Inequality> rows) = 0;
  /// The others keep their order.
  virtual void remove_rows(std::span<const int> rows) = 0;

  /// By the dual simplex. After `broken`, it must not be used again.
  virtual Result solve(std::uint64_t most_iterations) = 0;
  /// Of the last solve.
  virtual std::uint64_t iterations() const = 0;
  /// The entries that its pivots added to the factors, which foretell its time better.
  virtual std::uint64_t fill() const = 0;
  virtual std::span<const double> values() const = 0;
  /// By row: the rate at which the optimum rises with its side or, if there is no solution, a
  /// Farkas ray of the same sense. Empty if it has none.
  virtual std::vector<double> duals() = 0;

  // Variables are the columns, and then the activity of each row. These need an optimal basis.
  virtual Status status(int variable) const = 0;
  /// The variable at each place of the basis B, in the system A·x - activities = 0.
  virtual std::vector<int> basic_variables() const = 0;
  /// Replaces a vector v by B⁻¹·v, or by B⁻ᵀ·v.
  virtual void solve_with_basis(std::span<double> vector, bool is_transposed) = 0;

  virtual Basis basis() const = 0;
  virtual void restore(const Basis& basis) = 0;
};

using SimplexMaker = std::unique_ptr<Simplex> (*)(int column_count, const std::atomic<bool>& stop);

/// COIN-OR's Clp. A solve ends as `unfinished` once `stop`, which must outlive it, is set.
std::unique_ptr<Simplex> make_clp(int column_count, const std::atomic<bool>& stop);

}  // namespace facet::lp
