#pragma once

#include <cstdint>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/presolve/short_sum.hpp"
#include "solver/flatzinc/presolve/uses.hpp"

namespace facet::flatzinc {

/// factor · base + amount, where the base is a variable of the model.
struct Image {
  std::uint32_t base;
  std::int32_t factor = 1;
  std::int32_t amount = 0;

  bool is_identity() const { return factor == 1 && amount == 0; }
};

/// Groups the variables that are images of one base: a union-find whose edges carry an affine map.
/// A family with a Boolean in it has a Boolean as its base.
class Families {
 public:
  Families(const parser::Model& model, const Uses& uses);
  static std::vector<Image> singletons(std::size_t count);

  /// Takes in a link. False if no view can say it, and it must stay a constraint.
  bool join(const ShortSum& link, bool allows_multiples);
  /// By variable. The two questions below may be asked only after this.
  std::vector<Image> images();

  bool is_boolean(std::uint32_t member) const { return is_boolean_base(edges_[member].base); }
  bool has_use(std::uint32_t member, Use use) const {
    return includes(summaries_[edges_[member].base].uses, use);
  }

 private:
  /// Of all the images of one base.
  struct Summary {
    std::int32_t largest_factor = 1;
    std::int32_t largest_amount = 0;
    Use uses = Use::none;
  };

  Image find(std::uint32_t variable);
  bool attach(Value a, std::uint32_t child, Value b, std::uint32_t base, Wide total,
              bool allows_multiples);
  bool is_boolean_base(std::uint32_t base) const {
    return model_.variables()[base].type == parser::Type::boolean;
  }
  int fitness_as_base(std::uint32_t base) const;

  const parser::Model& model_;
  const Uses& uses_;
  std::vector<Image> edges_;
  std::vector<Summary> summaries_;
  std::vector<std::uint32_t> path_;
};

}  // namespace facet::flatzinc
