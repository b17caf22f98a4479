#include "tests/random_models/shrink.hpp"

#include <algorithm>
#include <utility>

namespace facet::random_models {
namespace {

bool is_used(const Model& model, Number unknown) {
  const auto mentions_it = [&](const Constraint& call) { return call.mentions(unknown); };
  const auto is_its_alias = [&](const Unknown& x) { return x.alias_of == unknown; };
  return std::ranges::any_of(model.constraints, mentions_it) ||
         std::ranges::any_of(model.unknowns, is_its_alias) ||
         (model.goal && model.goal->unknown == unknown) ||
         model.search.find("x" + std::to_string(unknown)) != std::string::npos ||
         model.search.find("f" + std::to_string(unknown)) != std::string::npos;
}

}  // namespace

Model shrink(Model model, const std::function<bool(const Model&)>& fails) {
  const auto attempt = [&](auto&& change) {
    Model candidate = model;
    change(candidate);
    if (fails(candidate)) model = std::move(candidate);
  };
  for (std::string before; std::exchange(before, model.text()) != model.text();) {
    attempt([](Model& m) { m.search.clear(); });
    attempt([](Model& m) { m.goal.reset(); });
    for (Number i = std::ssize(model.constraints) - 1; i >= 0; --i) {
      attempt([&](Model& m) { m.constraints[i].annotation.clear(); });
      attempt([&](Model& m) { m.constraints.erase(m.constraints.begin() + i); });
    }
    for (Number i = std::ssize(model.unknowns) - 1; i >= 0; --i) {
      if (!is_used(model, i)) {
        attempt([&](Model& m) {
          m.unknowns[i] = {
              .type = Type::integer, .domain = {0}, .is_shown = false, .is_declared = false};
        });
      }
      if (model.unknowns[i].type != Type::integer) continue;
      for (Number j = std::ssize(model.unknowns[i].domain) - 1; j >= 0; --j) {
        if (model.unknowns[i].domain.size() == 1) break;
        attempt([&](Model& m) { m.unknowns[i].domain.erase(m.unknowns[i].domain.begin() + j); });
      }
    }
  }
  return model;
}

}  // namespace facet::random_models
