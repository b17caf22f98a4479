#include "solver/flatzinc/print/variable_names.hpp"

#include <fmt/format.h>

#include "solver/flatzinc/print/outputs.hpp"

namespace facet::flatzinc {

VariableNames::VariableNames(const parser::Model& source)
    : source_(source), places_(source.variables().size()) {
  for (const parser::Output& output : source.outputs()) {
    const bool is_array = output.value.kind == parser::Kind::array;
    const auto elements = is_array ? source.elements(output.value) : std::span(&output.value, 1);
    for (std::size_t i = 0; i < elements.size(); ++i) {
      if (elements[i].kind != parser::Kind::variable) continue;
      Place& place = places_[parser::Model::variable_index(elements[i])];
      if (place.output == nullptr || !is_array) place = {&output, i};
    }
  }
}

std::string VariableNames::operator[](model::VariableIndex x) const {
  auto [output, position] = places_[x];
  std::string name =
      printed_name(source_.text(output != nullptr ? output->name : source_.variables()[x].name));
  if (output == nullptr || output->index_sets.empty()) return name;
  std::vector<Value> indices(output->index_sets.size());
  for (std::size_t i = indices.size(); i-- > 0;) {
    const auto [min, max] = output->index_sets[i];
    indices[i] = min + static_cast<Value>(position % (max - min + 1));
    position /= max - min + 1;
  }
  return fmt::format("{}[{}]", name, fmt::join(indices, ","));
}

}  // namespace facet::flatzinc
