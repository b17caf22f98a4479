#include "solver/local/measure.hpp"

namespace facet::local {
namespace {

class Judged final : public Measure {
 public:
  Judged(const model::Constraint& constraint, Setting& setting)
      : Measure(setting), plain_(constraint) {
    plain_.enforcement = model::Enforcement::always;
    plain_.literal = Literal::constant(true);
    for_each_operand(plain_, [&](Place /*place*/, const auto& /*operand*/) { cost_ += 8; });
  }

  double violation() override {
    setting_.work += cost_;
    model::Evaluator evaluate(setting_.values);
    return plain_.is_satisfied(evaluate) ? 0 : 1;
  }

 private:
  model::Constraint plain_;
  std::uint64_t cost_ = 50;
};

}  // namespace

MeasurePointer measure_of(const model::Constraint& constraint, Setting& setting) {
  for (const auto family : {boolean_measure, linear_measure, function_measure, counting_measure,
                            permutation_measure, scheduling_measure, extensional_measure}) {
    if (MeasurePointer measure = family(constraint, setting)) return measure;
  }
  return std::make_unique<Judged>(constraint, setting);
}

}  // namespace facet::local
