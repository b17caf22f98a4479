#include "solver/flatzinc/presolve/forms.hpp"

#include <map>
#include <string_view>

#include "solver/flatzinc/builtin_table.hpp"

namespace facet::flatzinc {
namespace {

Form form_of(std::string_view name, std::size_t arity) {
  using enum Form::Layout;
  using enum Form::Operator;
  static const std::map<std::string_view, Form> forms{
      {"int_eq", {comparison, equal}},
      {"int_ne", {comparison, not_equal}},
      {"int_le", {comparison, at_most}},
      {"int_lt", {comparison, less}},
      {"int_ge", {comparison, at_least}},
      {"int_gt", {comparison, greater}},
      {"int_lin_eq", {weighted_sum, equal}},
      {"int_lin_ne", {weighted_sum, not_equal}},
      {"int_lin_le", {weighted_sum, at_most}},
      {"int_plus", {plus}},
      {"int_times", {times}},
      {"bool2int", {bool_to_int}},
      {"bool_eq", {bool_comparison, equal}},
      {"bool_ne", {bool_comparison, not_equal}},
      {"bool_not", {bool_comparison, not_equal}},
      {"bool_xor", {bool_comparison, not_equal}},
      {"bool_and", {junction}},
      {"bool_or", {junction}},
      {"array_bool_and", {junction}},
      {"array_bool_or", {junction}},
      {"bool_clause", {clause}},
      {"fzn_all_different_int", {all_different}},
  };
  try {
    const Call call = find_builtin(name, arity);
    const auto found = forms.find(call.builtin->name);
    Form form = found == forms.end() ? Form() : found->second;
    form.mode = call.mode;
    return form;
  } catch (const PostError&) {
    return {};  // Posting reports it, with its place in the file.
  }
}

}  // namespace

Form Forms::of(const parser::Constraint& constraint) {
  const std::uint32_t arity = constraint.arguments.size;
  const auto [entry, is_new] =
      known_.try_emplace(static_cast<std::uint64_t>(constraint.name) << 32 | arity);
  if (is_new) entry->second = form_of(model_.text(constraint.name), arity);
  return entry->second;
}

}  // namespace facet::flatzinc
