#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "parser/model.hpp"
#include "solver/model/assignment.hpp"
#include "solver/parallel/audience.hpp"

namespace facet::flatzinc {

/// The text of a solution, with a gap for the value of each variable.
class Outputs {
 public:
  explicit Outputs(const parser::Model& source);

  /// The assignment of every output, and the closing line.
  std::string text_of(const model::Assignment& solution) const;

 private:
  struct Gap {
    std::size_t place;
    model::VariableIndex variable;
    parser::Type type;
  };

  void add_array(const parser::Model& source, const parser::Output& output);
  void add_scalar(const parser::Model& source, parser::Expression e);

  std::string text_;
  std::vector<Gap> gaps_;
};

/// A name from JSON may need MiniZinc's quotes, or it could pass for a comment or a status line.
std::string printed_name(std::string_view name);

/// For a float, the shortest literal that reads back as it.
std::string number_text(parallel::Number number);

}  // namespace facet::flatzinc
