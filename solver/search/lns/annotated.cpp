// `relax_and_reconstruct(x, 80)` keeps each of x with a chance of 80%.

#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

class Relaxed final : public Neighbourhood {
 public:
  explicit Relaxed(model::SearchPlan::Relaxation relaxation) : relaxation_(relaxation) {}

  std::string_view name() const override { return "relax_and_reconstruct"; }

  Restriction restrict(const model::Assignment& /*base*/, double /*size*/,
                       Random& random) override {
    Restriction restriction;
    for (const model::Term x : relaxation_.variables) {
      if (random.below(100) < relaxation_.kept_percentage) restriction.keep(x);
    }
    return restriction;
  }

 private:
  model::SearchPlan::Relaxation relaxation_;
};

}  // namespace

void add_annotated_neighbourhoods(const Model& model, Neighbourhoods& all) {
  for (const auto& relaxation : model.plan.relaxations)
    all.push_back(std::make_unique<Relaxed>(relaxation));
}

}  // namespace facet
