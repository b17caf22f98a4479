#include "solver/flatzinc/presolve/duplicates.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <unordered_map>

#include "solver/flatzinc/consistency.hpp"

namespace facet::flatzinc {
namespace {

using parser::Constraint;
using parser::Expression;
using parser::Kind;
using parser::Model;
using Expressions = std::span<const Expression>;

/// Compares constraints by the values of their arguments, as each literal has its own handle.
class Comparer {
 public:
  explicit Comparer(const Model& model) : model_(model) {}

  std::uint64_t hash(const Constraint& constraint) {
    return hash(model_[constraint.arguments], static_cast<std::uint64_t>(constraint.name));
  }
  bool are_equal(const Constraint& a, const Constraint& b) const {
    return a.name == b.name && are_equal(model_[a.arguments], model_[b.arguments]) &&
           requested_consistency(model_, a) == requested_consistency(model_, b);
  }

 private:
  static constexpr std::size_t longest_rehashed = 16;

  static std::uint64_t mix(std::uint64_t hash, auto next) {
    return (std::rotl(hash, 27) ^ static_cast<std::uint64_t>(next)) * 0x9e3779b97f4a7c15;
  }

  // NOLINTBEGIN(misc-no-recursion): the parser limits how deep arrays nest.
  std::uint64_t hash(Expressions list, std::uint64_t seed) {
    for (const Expression e : list) seed = mix(seed, hash(e));
    return seed;
  }
  std::uint64_t hash(Expression e) {
    if (e.kind == Kind::integer) return model_.integer(e);
    if (e.kind == Kind::floating) return std::bit_cast<std::uint64_t>(model_.floating(e));
    if (e.kind == Kind::int_set) {
      return remembered(e, model_.int_set(e).size(), [&] {
        std::uint64_t seed = 1;
        for (const auto range : model_.int_set(e)) seed = mix(mix(seed, range.min), range.max);
        return seed;
      });
    }
    if (e.kind != Kind::array) return mix(e.payload, e.kind);
    return remembered(e, model_.elements(e).size(), [&] { return hash(model_.elements(e), 1); });
  }
  /// Many constraints may share one long array or set.
  std::uint64_t remembered(Expression e, std::size_t size, auto&& compute) {
    if (size <= longest_rehashed) return compute();
    const auto known = hashes_.find(e.payload);
    return known != hashes_.end() ? known->second : hashes_[e.payload] = compute();
  }

  bool are_equal(Expressions a, Expressions b) const {
    return std::ranges::equal(a, b, [&](Expression x, Expression y) { return are_equal(x, y); });
  }
  bool are_equal(Expression a, Expression b) const {
    if (a == b || a.kind != b.kind) return a == b;
    if (a.kind == Kind::integer) return model_.integer(a) == model_.integer(b);
    if (a.kind == Kind::floating) return model_.floating(a) == model_.floating(b);
    if (a.kind == Kind::int_set) return std::ranges::equal(model_.int_set(a), model_.int_set(b));
    return a.kind == Kind::array && are_equal(model_.elements(a), model_.elements(b));
  }
  // NOLINTEND(misc-no-recursion)

  const Model& model_;
  std::unordered_map<std::int32_t, std::uint64_t> hashes_;
};

}  // namespace

std::vector<bool> find_duplicates(const Model& model) {
  // Open addressing. A slot has half a hash, which spares most comparisons, and a number from 1.
  struct Slot {
    std::uint32_t tag = 0;
    std::uint32_t number = 0;
  };
  const std::span<const Constraint> constraints = model.constraints();
  std::vector<Slot> slots(std::bit_ceil(constraints.size() * 3 / 2 + 1));
  std::vector<bool> is_duplicate(constraints.size());
  Comparer comparer(model);
  for (std::uint32_t i = 0; i < constraints.size(); ++i) {
    const auto tag = static_cast<std::uint32_t>(comparer.hash(constraints[i]) >> 32);
    for (std::size_t at = tag; !is_duplicate[i]; ++at) {
      Slot& slot = slots[at & (slots.size() - 1)];
      if (slot.number == 0) {
        slot = {tag, i + 1};
        break;
      }
      is_duplicate[i] =
          slot.tag == tag && comparer.are_equal(constraints[slot.number - 1], constraints[i]);
    }
  }
  return is_duplicate;
}

}  // namespace facet::flatzinc
