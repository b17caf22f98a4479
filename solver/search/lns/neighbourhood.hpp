#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "solver/model/assignment.hpp"
#include "solver/search/lns/shape.hpp"
#include "solver/support/random.hpp"

namespace facet {

/// What a neighbourhood keeps of a solution.
struct Restriction {
  /// before + lag ≤ after
  struct Order {
    model::Term before, after;
    Value lag;
  };

  void keep(const auto& field) {
    model::for_each_variable(field, [this](VariableIndex x) { kept.push_back(x); });
  }

  std::vector<VariableIndex> kept;
  std::vector<Order> orders;  ///< Earliest first, and all between the starts of tasks.
};

/// One way to choose what to keep of a solution.
class Neighbourhood {
 public:
  virtual ~Neighbourhood() = default;
  virtual std::string_view name() const = 0;
  virtual bool is_ready() const { return true; }
  /// It holds in `base`, and leaves about the part `size` of that free.
  virtual Restriction restrict(const model::Assignment& base, double size, Random& random) = 0;
};

using Neighbourhoods = std::vector<std::unique_ptr<Neighbourhood>>;

namespace lp {
class Relaxation;
}

// Each adds those that suit the model. All arguments must outlive them.

/// `relaxation` may be null.
void add_subset_neighbourhoods(const Model& model, const Shape& shape,
                               const lp::Relaxation* relaxation, Neighbourhoods& all);
void add_schedule_neighbourhoods(const Shape& shape, const Parameters& parameters,
                                 Neighbourhoods& all);
void add_path_neighbourhoods(const Shape& shape, Neighbourhoods& all);
void add_annotated_neighbourhoods(const Model& model, Neighbourhoods& all);

}  // namespace facet
