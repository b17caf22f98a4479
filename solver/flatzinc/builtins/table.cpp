#include "solver/flatzinc/builtins/table.hpp"

#include <set>

#include <fmt/ranges.h>

#include "solver/flatzinc/builtins/advice.hpp"

namespace facet::flatzinc {
namespace {

/// The ways in which a call of `name` could be a use of a line.
std::vector<Call> calls_named(std::string_view name) {
  using enum model::Enforcement;
  std::vector<Call> calls;
  for (const Builtin* builtin : all_builtins()) {
    if (!name.starts_with(builtin->name)) continue;
    const std::string_view suffix = name.substr(builtin->name.size());
    if (suffix.empty()) calls.push_back({builtin, always});
    if (suffix == "_imp") calls.push_back({builtin, implied});
    if (suffix == "_reif" || (suffix.empty() && builtin->bare_name == Builtin::BareName::reified))
      calls.push_back({builtin, equivalent});
  }
  if (!calls.empty()) return calls;
  if (name.starts_with("fzn_")) name.remove_prefix(4);
  for (const std::span<const Builtin> part : {standard_globals(), plan_builtins()}) {
    for (const Builtin& builtin : part) {
      if (builtin.name == name) calls.push_back({&builtin, always});
    }
  }
  return calls;
}

}  // namespace

std::vector<const Builtin*> all_builtins() {
  std::vector<const Builtin*> all;
  for (const std::span<const Builtin> part :
       {int_builtins(), bool_builtins(), set_builtins(), float_builtins(), global_builtins(),
        graph_builtins()}) {
    for (const Builtin& builtin : part) all.push_back(&builtin);
  }
  return all;
}

Call find_builtin(std::string_view name, std::size_t arity) {
  std::set<std::size_t> arities;
  for (const Call call : calls_named(name)) {
    const std::size_t wanted =
        call.builtin->arity + (call.enforcement == model::Enforcement::always ? 0 : 1);
    if (wanted == arity) return call;
    arities.insert(wanted);
  }
  if (!arities.empty()) {
    throw ArgumentError(fmt::format("takes {} arguments, not {}{}", fmt::join(arities, " or "),
                                    arity, advice_on_arity(name)));
  }
  std::vector<std::string_view> names;
  for (const Builtin* builtin : all_builtins()) names.push_back(builtin->name);
  throw ArgumentError("unknown constraint" + advice_on_unknown(name, names));
}

}  // namespace facet::flatzinc
