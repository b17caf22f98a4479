#pragma once

#include <vector>

#include "solver/model/model.hpp"
#include "solver/presolve/short_sum.hpp"

namespace facet::presolve {

/// What the constraints on a variable ask of a view that would replace it.
struct ViewNeeds {
  bool keeps_ranges = false;  ///< Propagation or search would be weaker on a scale view.
  bool is_plain = false;      ///< Some constraint may take no view at all.
  // Over all the views of it.
  std::int32_t largest_factor = 1;
  std::int32_t largest_amount = 0;
};

/// Groups the variables that are affine images of one base: a union-find whose edges carry the map.
/// A class with a Boolean in it has a Boolean as its base.
class AffineClasses {
 public:
  /// `needs` is by variable. The model must outlive it.
  AffineClasses(const Model& model, const std::vector<ViewNeeds>& needs);

  /// Takes in an equation of two variables. False if no view can say it.
  bool join(const ShortSum& equation, bool allows_multiples);
  /// The variable in terms of its base.
  model::Term find(model::VariableIndex x);

 private:
  struct Node {
    model::VariableIndex parent;
    std::int32_t factor = 1;
    std::int32_t amount = 0;
    ViewNeeds needs = {};
  };

  bool attach(Value a, model::VariableIndex child, Value b, model::VariableIndex base, Wide total,
              bool allows_multiples);
  int fitness_as_base(model::VariableIndex x) const;

  const Model& model_;
  std::vector<Node> nodes_;
  std::vector<model::VariableIndex> path_;
};

}  // namespace facet::presolve
