#include "tests/random_models/lying_simplex.hpp"

#include <array>
#include <cmath>

#include "tests/random_models/dice.hpp"

namespace facet::random_models {
namespace {

class LyingSimplex final : public lp::Simplex {
 public:
  LyingSimplex(int column_count, const std::atomic<bool>& stop)
      : clp_(lp::make_clp(column_count, stop)), dice_(column_count) {}

  void set_cost(int column, double cost) override { clp_->set_cost(column, cost); }
  void set_bounds(int column, double min, double max) override {
    clp_->set_bounds(column, min, max);
  }
  void add_rows(std::span<const Inequality> rows) override { clp_->add_rows(rows); }
  void remove_rows(std::span<const int> rows) override { clp_->remove_rows(rows); }
  std::uint64_t iterations() const override { return clp_->iterations(); }
  std::uint64_t fill() const override { return clp_->fill(); }
  std::span<const double> values() const override { return clp_->values(); }
  Status status(int variable) const override { return clp_->status(variable); }
  std::vector<int> basic_variables() const override { return clp_->basic_variables(); }
  Basis basis() const override { return clp_->basis(); }
  void restore(const Basis& basis) override { clp_->restore(basis); }

  Result solve(std::uint64_t most_iterations) override {
    if (dice_.one_in(100)) return Result::broken;
    const Result result = clp_->solve(most_iterations);
    return result == Result::optimal && dice_.one_in(10) ? Result::infeasible : result;
  }

  std::vector<double> duals() override {
    std::vector<double> duals = clp_->duals();
    garble(duals);
    return duals;
  }

  void solve_with_basis(std::span<double> vector, bool is_transposed) override {
    clp_->solve_with_basis(vector, is_transposed);
    if (is_transposed) garble(vector);
  }

 private:
  void garble(std::span<double> numbers) {
    const int rarity = dice_.pick(std::array{1, 1, 4});
    for (double& number : numbers) {
      if (!dice_.one_in(rarity)) continue;
      number = dice_.one_in(50)
                   ? dice_.pick(std::array{HUGE_VAL, -HUGE_VAL, std::nan(""), 1e300, 1e-300})
                   : std::ldexp(dice_.between(-1000, 1000), dice_.between(-12, -4));
    }
  }

  std::unique_ptr<lp::Simplex> clp_;
  Dice dice_;
};

}  // namespace

std::unique_ptr<lp::Simplex> make_lying_simplex(int column_count, const std::atomic<bool>& stop) {
  return std::make_unique<LyingSimplex>(column_count, stop);
}

}  // namespace facet::random_models
