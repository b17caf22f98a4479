#include "solver/search/unbounded/small_solutions.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

#include "solver/search/unbounded/components.hpp"

namespace facet::unbounded {
namespace {

/// The rows over some loose variables that constraints tie together.
class System {
 public:
  explicit System(const TrueBounds& bounds) : bounds_(bounds) {}

  void add_variable(Operand x) {
    ++variable_count_;
    if (!x.is_float) range_ = largest_value;
    const Interval limits = bounds_.of(x);
    for (const Real end : {limits.min, limits.max}) add_constant(std::isinf(end) ? 0 : end);
  }

  void add_piece(const Piece& piece) {
    add_constant(piece.unseen);
    Real pinned_sum = 0;
    for (const Operand x : piece.pinned) {
      pinned_sum += bounds_.is_loose(x) ? infinity : size_of(bounds_.of(x));
    }
    add_constant(pinned_sum);
    std::visit([this](const auto& form) { this->add(form); }, piece.form);
  }

  bool has_small_solutions() {
    const auto count = static_cast<Real>(variable_count_);
    Real reach = 2 * (count + 1) * count * (largest_constant_ + 1);
    std::ranges::sort(norms_, std::greater());
    norms_.resize(std::min(norms_.size(), variable_count_));
    for (const Real norm : norms_) reach *= norm;
    return reach <= range_;
  }

 private:
  void add_constant(Real size) { largest_constant_ = std::max(largest_constant_, magnitude(size)); }

  /// Returns the row's norm once it is scaled to coprime whole factors, or 1 for a difference.
  Real weigh(const Sum& sum) {
    Real common = 0;
    Real norm = 0;
    Real balance = 0;
    Real rest = 0;
    for (const Term term : sum) {
      if (!bounds_.is_loose(term.operand)) {
        rest += size_of(bounds_.of(term));
        continue;
      }
      norm += magnitude(term.factor);
      balance += term.factor;
      for (Real other = magnitude(term.factor); other != 0;) {
        other = std::fmod(std::exchange(common, other), other);
      }
    }
    if (norm == 0) return 1;
    add_constant(rest / common);
    return norm == 2 * common && balance == 0 ? 1 : norm / common;
  }

  void add(const Comparison& comparison) { norms_.push_back(weigh(comparison.sum)); }

  void add(const Selection& selection) {
    for (const Term option : *selection.options) {
      const Real norm = weigh({{-1, selection.result}, option});
      if (norm > 1) norms_.push_back(norm);
    }
  }

  /// A product is linear if one factor is bounded, and so is a division by something bounded.
  void add(const Function& function) {
    using enum Function::Kind;
    auto [kind, x, y, z, named] = function;
    if (kind == product && bounds_.is_loose(y)) std::swap(x, y);
    const bool is_linear = (kind == product || kind == quotient || kind == remainder) &&
                           !bounds_.is_loose(y) && !y.is_float;
    if (!is_linear) return add_constant(infinity);
    const Real factor = size_of(bounds_.of(y));
    for (const Operand other : {x, z}) {
      if (!bounds_.is_loose(other)) add_constant((factor + 1) * size_of(bounds_.of(other)));
    }
    add_constant(factor);
    norms_.push_back(factor + 2);
    // A remainder has a quotient, which is one more variable.
    if (kind == remainder) ++variable_count_;
  }

  /// Any two sums of a group may give a row.
  void add(const Ordering& ordering) {
    for (const std::vector<Sum>& group : ordering.groups) {
      Real largest = 0;
      bool are_differences = true;
      for (const Sum& sum : group) {
        Real rest = 0;
        int loose = 0;
        for (const Term term : sum) {
          bounds_.is_loose(term.operand) ? ++loose : rest += size_of(bounds_.of(term));
        }
        largest = std::max(largest, rest);
        are_differences = are_differences && loose <= 1;
      }
      add_constant(2 * largest);
      if (!are_differences) norms_.insert(norms_.end(), 2 * group.size(), 4);
    }
  }

  const TrueBounds& bounds_;
  std::size_t variable_count_ = 0;
  Real largest_constant_ = 0;
  std::vector<Real> norms_;
  Real range_ = largest_float;
};

}  // namespace

std::vector<bool> find_large_variables(const Model& model, const std::vector<Piece>& pieces,
                                       const TrueBounds& bounds) {
  const auto is_loose = [&](std::uint32_t x) { return bounds.is_loose(operand_for(model, x)); };
  DisjointSets components = components_of(model.variables.size(), pieces, is_loose);
  std::map<std::uint32_t, System> systems;
  const auto system_of = [&](std::uint32_t x) -> System& {
    return systems.try_emplace(components.of(x), bounds).first->second;
  };
  std::vector<std::uint32_t> loose;
  for (std::uint32_t x = 0; x < model.variables.size(); ++x) {
    if (is_loose(x)) loose.push_back(x);
  }
  for (const std::uint32_t x : loose) system_of(x).add_variable(operand_for(model, x));
  for (const Piece& piece : pieces) {
    const auto member = std::ranges::find_if(piece.open, is_loose);
    if (member != piece.open.end()) system_of(*member).add_piece(piece);
  }

  std::vector<bool> is_large(model.variables.size());
  for (auto& [root, system] : systems) is_large[root] = !system.has_small_solutions();
  for (const std::uint32_t x : loose) is_large[x] = is_large[components.of(x)];
  return is_large;
}

bool is_range_enough(const Model& model, const std::vector<Piece>& pieces,
                     const TrueBounds& bounds) {
  return bounds.is_empty() ||
         std::ranges::count(find_large_variables(model, pieces, bounds), true) == 0;
}

}  // namespace facet::unbounded
