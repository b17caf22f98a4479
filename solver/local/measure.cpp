#include "solver/local/measure.hpp"

namespace facet::local {
Judged::Judged(const model::Constraint& constraint, Setting& setting)
    : Measure(setting), plain_(constraint) {
  plain_.enforcement = model::Enforcement::always;
  plain_.literal = Literal::constant(true);
  plain_.for_each_field([&]<class Field>(const Field& field) {
    if constexpr (model::List<Field>) cost_ += 8 * field.size();
  });
}

double Judged::violation() {
  setting_.work += cost_;
  model::Evaluator evaluate(setting_.values);
  return plain_.is_satisfied(evaluate) ? 0 : 1;
}

MeasurePointer measure_of(const model::Constraint& constraint, Setting& setting) {
  for (const auto family : {boolean_measure, linear_measure, function_measure, counting_measure,
                            permutation_measure, scheduling_measure, extensional_measure,
                            order_measure, graph_measure, set_measure, float_measure}) {
    if (MeasurePointer measure = family(constraint, setting)) return measure;
  }
  return std::make_unique<Judged>(constraint, setting);
}

}  // namespace facet::local
