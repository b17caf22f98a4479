#include "solver/flatzinc/builtin_table.hpp"

#include <set>

#include <fmt/format.h>

#include "solver/flatzinc/builtin_advice.hpp"

namespace facet::flatzinc {
namespace {

using Mode = Poster::Mode;

/// The ways in which a call of `name` could be a use of `builtin`.
std::vector<Mode> modes_for(std::string_view name, const Builtin& builtin) {
  if (!name.starts_with(builtin.name)) return {};
  const std::string_view suffix = name.substr(builtin.name.size());
  if (suffix == "_reif") return {Mode::equivalent};
  if (suffix == "_imp") return {Mode::implied};
  if (!suffix.empty()) return {};
  if (builtin.bare_name == Builtin::BareName::plain) return {Mode::outright};
  return {Mode::outright, Mode::equivalent};
}

}  // namespace

std::vector<const Builtin*> all_builtins() {
  std::vector<const Builtin*> all;
  for (const std::span<const Builtin> part :
       {int_builtins(), bool_builtins(), set_builtins(), float_builtins(), all_different_builtins(),
        graph_builtins(), scheduling_builtins(), extensional_builtins(), counting_builtins(),
        order_builtins()}) {
    for (const Builtin& builtin : part) all.push_back(&builtin);
  }
  return all;
}

Call find_builtin(std::string_view name, std::size_t arity) {
  std::set<std::size_t> arities;
  std::vector<std::string_view> names;
  for (const Builtin* builtin : all_builtins()) {
    names.push_back(builtin->name);
    for (const Mode mode : modes_for(name, *builtin)) {
      const std::size_t wanted = builtin->arity + (mode == Mode::outright ? 0 : 1);
      if (wanted == arity) return {builtin, mode};
      arities.insert(wanted);
    }
  }
  if (arities.empty()) throw PostError("unknown constraint" + advice_on_unknown(name, names));
  throw PostError(fmt::format("takes {} arguments, not {}{}", fmt::join(arities, " or "), arity,
                              advice_on_arity(name)));
}

}  // namespace facet::flatzinc
