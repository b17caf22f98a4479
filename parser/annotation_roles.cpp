#include "parser/annotation_roles.hpp"

#include <algorithm>

namespace facet::parser {
namespace {

/// MiniZinc's own bookkeeping, and the promises that a model makes to the compiler.
constexpr std::string_view descriptive_prefixes[] = {"mzn_", "promise_"};

constexpr std::string_view descriptive_names[] = {
    "add_to_output",
    "annotated_expression",
    "array_check_form",
    "cache_result",
    "computed_domain",
    "constraint_name",
    "ctx_mix",
    "ctx_neg",
    "ctx_pos",
    "ctx_root",
    "defines_var",
    "doc_comment",
    "domain_change_constraint",
    "empty_annotation",
    "expression_name",
    "expression_name_dbg",
    "is_reverse_map",
    "maybe_partial",
    "no_cse",
    "no_output",
    "output",
    "output_only",
};

}  // namespace

AnnotationRole annotation_role(std::string_view name) {
  if (name == "output_var") return AnnotationRole::output_variable;
  if (name == "output_array") return AnnotationRole::output_array;
  if (name == "var_is_introduced" || name == "is_defined_var") return AnnotationRole::introduced;
  const auto begins_name = [name](std::string_view prefix) { return name.starts_with(prefix); };
  const bool is_descriptive = std::ranges::any_of(descriptive_prefixes, begins_name) ||
                              std::ranges::count(descriptive_names, name) > 0;
  return is_descriptive ? AnnotationRole::descriptive : AnnotationRole::other;
}

}  // namespace facet::parser
