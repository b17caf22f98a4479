#include "solver/post/diagrams.hpp"

#include <memory>

#include "solver/model/kinds/element.hpp"
#include "solver/model/kinds/set.hpp"
#include "solver/post/constraints.hpp"
#include "solver/propagator/diagram/relation.hpp"
#include "solver/propagator/diagram/set_formulas.hpp"

namespace facet::post {
namespace {

class DiagramPoster {
 public:
  explicit DiagramPoster(Variables& variables) : variables_(variables) {}

  bool has_posted() const { return diagrams_ != nullptr; }

  void post(const model::Constraint& c) {
    // clang-format off
    c.visit<model::SetMember>              ([&](auto k) { this->post(c, member_formula, k.x, k.set); });
    c.visit<model::Subset>                 ([&](auto k) { this->post(c, subset_formula, k.x, k.y); });
    c.visit<model::SetComparison>          ([&](auto k) { this->post(c, comparison_formula, k.x, k.op, k.y); });
    c.visit<model::SetIntersection>        ([&](auto k) { this->post(c, intersection_formula, k.x, k.y, k.z); });
    c.visit<model::SetUnion>               ([&](auto k) { this->post(c, union_formula, k.x, k.y, k.z); });
    c.visit<model::SetDifference>          ([&](auto k) { this->post(c, difference_formula, k.x, k.y, k.z); });
    c.visit<model::SymmetricDifference>    ([&](auto k) { this->post(c, symmetric_difference_formula, k.x, k.y, k.z); });
    c.visit<model::Element<model::SetTerm>>([&](auto k) { this->post(c, element_formula, k.index, k.first, k.xs, k.result); });
    c.visit<model::MatrixElement<model::SetTerm>>([&](auto k) {
      this->post(c, matrix_element_formula, k.row, k.column, k.rows, k.columns, k.xs, k.result); });
    // clang-format on
    // The diagram of a set holds its size, so it needs no formula.
    if (const auto* k = c.as<model::Cardinality>())
      hold_as_diagram(variables_.store(), diagrams(), variables_.as<SetVar>(k->set));
  }

  /// Whether its only variable is held as a diagram.
  bool is_unary(const model::Constraint& constraint) const {
    std::size_t count = is_constant(constraint.literal) ? 0 : 1;
    bool is_held = false;
    constraint.for_each_field([&]<class Field>(const Field& field) {
      if constexpr (model::List<Field>) {
        count += 2;
      } else {
        model::for_each_variable(field, [&](model::VariableIndex x) {
          ++count;
          is_held = diagrams_->find(variables_[x]) != nullptr;
        });
      }
    });
    return count == 1 && is_held;
  }

 private:
  const std::shared_ptr<Diagrams>& diagrams() {
    if (!diagrams_) diagrams_ = std::make_shared<Diagrams>(variables_.store().parameters());
    return diagrams_;
  }

  template <class... Views>
  void post(const model::Constraint& constraint, Bdd (*formula)(Formula&, Views...),
            const auto&... fields) {
    // Braces make them from left to right, so that variables get the same ids everywhere.
    const std::tuple<std::decay_t<Views>...> views{variables_.as<std::decay_t<Views>>(fields)...};
    std::apply(
        [&](const auto&... view) {
          post_diagram(poster_for(constraint, variables_), diagrams(), formula, view...);
        },
        views);
  }

  Variables& variables_;
  std::shared_ptr<Diagrams> diagrams_;
};

}  // namespace

void post_diagrams(Variables& variables, bool is_default) {
  const auto is_wanted = [&](const model::Constraint& constraint) {
    return constraint.consistency == Consistency::domain ||
           (is_default && constraint.consistency == Consistency::any);
  };
  DiagramPoster poster(variables);
  for (const model::Constraint& constraint : variables.model().constraints) {
    if (is_wanted(constraint)) poster.post(constraint);
  }
  if (!poster.has_posted()) return;
  for (const model::Constraint& constraint : variables.model().constraints) {
    if (!is_wanted(constraint) && poster.is_unary(constraint)) poster.post(constraint);
  }
}

}  // namespace facet::post
