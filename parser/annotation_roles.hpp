#pragma once

#include <cstdint>
#include <string_view>

namespace facet::parser {

/// What the reader does with an annotation on an item.
enum class AnnotationRole : std::uint8_t {
  output_variable,
  output_array,
  introduced,   ///< Marks a variable that MiniZinc made up or defined by a constraint.
  descriptive,  ///< Only describes the source model, and is kept at most as a remark.
  other,        ///< Left to the solver.
};

AnnotationRole annotation_role(std::string_view name);

}  // namespace facet::parser
