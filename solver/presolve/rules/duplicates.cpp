// Drops a constraint that repeats an earlier one in its kind, fields, literal and consistency.

#include <algorithm>
#include <bit>

#include "solver/model/list_memo.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/support/hash.hpp"

namespace facet::presolve {
namespace {

using model::Constraint;

class Hasher {
 public:
  std::uint64_t hash(const Constraint& constraint) {
    std::uint64_t seed = of(constraint.literal);
    constraint.for_each_field([&](const auto& field) { seed = mix(seed, this->of(field)); });
    return seed;
  }

 private:
  static std::uint64_t of(std::byte flag) { return std::to_integer<std::uint64_t>(flag); }
  static std::uint64_t of(Value value) { return value; }
  static std::uint64_t of(double value) { return std::bit_cast<std::uint64_t>(value); }
  static std::uint64_t of(Range range) { return mix(range.min, range.max); }
  static std::uint64_t of(model::Term x) { return mix(x.variable, x.amount); }
  static std::uint64_t of(model::Literal b) { return mix(mix(b.variable, b.relation), b.value); }
  static std::uint64_t of(model::FloatTerm x) { return mix(x.variable, of(x.constant)); }
  std::uint64_t of(model::SetTerm s) { return mix(s.variable, of(s.constant)); }

  template <class Item>
  std::uint64_t of(std::span<const Item> list) {
    return lists_.of(list, [&] {
      std::uint64_t seed = 1;
      for (const Item& item : list) seed = mix(seed, of(item));
      return seed;
    });
  }

  model::ListMemo<std::uint64_t> lists_;
};

template <class Field>
bool have_equal_values(const Field& a, const Field& b) {
  if constexpr (model::List<Field>) {
    return a.size() == b.size() &&
           (a.data() == b.data() ||
            std::ranges::equal(a, b, have_equal_values<typename Field::value_type>));
  } else if constexpr (std::is_same_v<Field, model::SetTerm>) {
    return a.variable == b.variable && have_equal_values(a.constant, b.constant);
  } else {
    return a == b;
  }
}

bool is_repeat(const Constraint& a, const Constraint& b) {
  if (a.kind() != b.kind() || a.literal != b.literal || a.enforcement != b.enforcement ||
      a.consistency != b.consistency) {
    return false;
  }
  const model::AnyFields others = b.fields();
  bool is_same = true;
  a.for_each_field([&, other = others.begin()]<class Field>(const Field& field) mutable {
    is_same = is_same && have_equal_values(field, *std::get<Field*>(*other++));
  });
  return is_same;
}

}  // namespace

void remove_duplicates(Workspace& work) {
  // Open addressing. A slot has half a hash, which spares most comparisons, and a number from 1.
  struct Slot {
    std::uint32_t tag = 0;
    std::uint32_t number = 0;
  };
  const std::vector<Constraint>& constraints = work.model.constraints;
  std::vector<Slot> slots(std::bit_ceil(constraints.size() * 3 / 2 + 1));
  Hasher hasher;
  // In a loop of their own, the reads of the slots miss the cache side by side.
  std::vector<std::uint32_t> tags(constraints.size());
  for (std::size_t i = 0; i < tags.size(); ++i)
    tags[i] = static_cast<std::uint32_t>(hasher.hash(constraints[i]) >> 32);
  for (std::uint32_t i = 0; i < tags.size(); ++i) {
    const std::uint32_t tag = tags[i];
    for (std::size_t at = tag;; ++at) {
      Slot& slot = slots[at & (slots.size() - 1)];
      if (slot.number == 0) {
        slot = {tag, i + 1};
        break;
      }
      if (slot.tag == tag && is_repeat(constraints[slot.number - 1], constraints[i])) {
        work.drop(i);
        break;
      }
    }
  }
}

}  // namespace facet::presolve
