#include "solver/search/lns/neighbourhood.hpp"

#include "solver/iter/values.hpp"
#include "solver/propagator/set/variable.hpp"

namespace facet {
namespace {

class Relaxed final : public Neighbourhood {
 public:
  Relaxed(const Store& store, const Relaxation& relaxation)
      : store_(store), relaxation_(relaxation) {}

  std::string_view name() const override { return "relax_and_reconstruct"; }
  void keep(const Solution& best, double /*size*/, Random& random,
            std::vector<Atom>& kept) override {
    for (const VariableId variable : relaxation_.variables) {
      if (random.below(100) < relaxation_.kept_percentage) keep_value(store_, variable, best, kept);
    }
  }

 private:
  const Store& store_;
  const Relaxation& relaxation_;
};

}  // namespace

void keep_value(const Store& store, VariableId variable, const Solution& best,
                std::vector<Atom>& kept) {
  const Variable& x = store.variable(variable);
  if (!x.is_set_half()) {
    if (!x.fixed()) kept.push_back({variable, Relation::equal, best.value_of(variable)});
    return;
  }
  RangesToValues open(undecided(set_variable_at(store, store.variable(variable))));
  for (int count = 0; !open.done() && count < store.parameters().whole("lns.set_elements");
       open.next(), ++count) {
    const Atom absence{variable, Relation::not_equal, open.value()};
    kept.push_back(store.canonical(best.holds(absence) ? absence : !absence));
  }
}

void add_annotated_neighbourhoods(const Tree& tree, Neighbourhoods& all) {
  for (const Relaxation& relaxation : tree.strategy().relaxations) {
    all.push_back(std::make_unique<Relaxed>(tree.store(), relaxation));
  }
}

}  // namespace facet
