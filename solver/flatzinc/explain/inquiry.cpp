#include "solver/flatzinc/explain/inquiry.hpp"

#include <fmt/format.h>

#include <numeric>

#include "solver/flatzinc/explain/wording.hpp"
#include "solver/flatzinc/print/outputs.hpp"
#include "solver/model/kinds/int.hpp"

namespace facet::flatzinc {
namespace {

using explain::Group;
using explain::Groups;

explain::Conflict conflict_of_all(std::size_t count) {
  Groups all(count);
  std::iota(all.begin(), all.end(), 0);
  return {all, count == 0};
}

/// Details need not be minimal, so they get an effort in proportion to what went before.
explain::Effort detail_effort(const Options& options, std::uint64_t refutation,
                              std::uint64_t so_far) {
  return {refutation, options.parameters.count("explain.detail_work") + so_far};
}

/// The pieces of the conflict's items, as groups from 0 on.
std::pair<explain::Suspects, Groups> pieces_of(const explain::Conflict& conflict,
                                               const Dossier& dossier) {
  const Items& items = dossier.items;
  Groups pieces;
  Groups number_of(items.pieces.size(), explain::no_group);
  for (Group piece = 0; piece < items.pieces.size(); ++piece) {
    if (!std::ranges::binary_search(conflict.members, items.pieces[piece].item)) continue;
    number_of[piece] = pieces.size();
    pieces.push_back(piece);
  }
  Groups group_of = items.piece_of;
  for (Group& group : group_of) group = group < explain::no_group ? number_of[group] : group;
  return {{dossier.instance.model, items.definitions, group_of, static_cast<Group>(pieces.size())},
          pieces};
}

}  // namespace

void Inquiry::find_core(std::optional<Value> optimum) const {
  Instance instance = read_instance(*source);
  Model& model = instance.model;
  const auto count = static_cast<Group>(instance.assumptions.size());
  Groups group_of(model.constraints.size(), explain::background);
  std::iota(group_of.end() - count, group_of.end(), 0);

  // MiniZinc turns the names of its own variables back into expressions, but only for the
  // predicate.
  const VariableNames names(*source);
  const auto name_of = [&](model::VariableIndex x) {
    return printed_name(source->text(source->variables()[x].name));
  };
  std::vector<std::string> entries;
  for (const model::Literal b : instance.assumptions) {
    entries.push_back(is_constant(b) ? (b.holds_at(0) ? "true" : "false")
                      : entries.size() < instance.first_annotated ? name_of(b.variable)
                                                                  : names[b.variable]);
  }
  std::string demand;
  if (optimum) {
    const auto total = std::get<model::Term>(model.objective->total);
    const Value sign = model.objective->is_maximised ? -1 : 1;
    model.add(model::Linear{model.pool.keep({sign}), model.pool.keep({total}),
                            model::Comparator::at_most, sign * *optimum - 1});
    group_of.push_back(explain::background);
    demand = fmt::format("{} {} {}", name_of(total.variable), sign > 0 ? '<' : '>', *optimum);
  }
  const auto hold = [&](const explain::Conflict& core) {
    std::vector<std::string_view> listed;
    for (const Group member : core.members) listed.emplace_back(entries[member]);
    if (optimum) listed.emplace_back(demand);
    printer.hold_core(fmt::format("%%%mzn-core: [{}]\n", fmt::join(listed, ", ")));
  };
  hold(conflict_of_all(count));
  explain::keep_only_satisfiability(model);
  explain::shrink({model, explain::Definitions(model), group_of, count}, options,
                  detail_effort(options, refutation_work, 4 * refutation_work), stop, hold);
}

void Inquiry::find_conflict() const {
  printer.explain([] { return "% note: the run was stopped before it had a conflict\n"; });
  const auto dossier = std::make_shared<const Dossier>(source);
  const Items& items = dossier->items;
  Findings findings;
  const auto hold = [&] {
    printer.explain([dossier, findings] { return text_of(findings, *dossier); });
  };
  const auto hold_items = [&](const explain::Conflict& conflict) {
    if (conflict.members.size() != findings.items.members.size() || conflict.is_minimal)
      progress.conflict(conflict.members.size(), conflict.is_minimal);
    findings.items = conflict;
    hold();
  };
  const auto count = static_cast<Group>(items.items.size());
  findings.items = conflict_of_all(count);
  hold();
  hold_items(explain::shrink(
      {dossier->instance.model, items.definitions, items.items_of_constraints(), count}, options,
      {refutation_work}, stop, hold_items));
  if (stop || findings.items.members.empty()) return;

  const explain::Effort effort =
      detail_effort(options, refutation_work, (refutation_work + findings.items.work) / 4);
  const auto [suspects, pieces] = pieces_of(findings.items, *dossier);
  const explain::Conflict narrowed =
      pieces.size() > findings.items.members.size()
          ? explain::shrink(suspects, options, effort, stop)
          : explain::Conflict{conflict_of_all(pieces.size()).members, true};
  if (narrowed.is_minimal || narrowed.members.size() < pieces.size()) {
    for (const Group member : narrowed.members) findings.pieces.push_back(pieces[member]);
  }
  hold();
  findings.domains = explain::blame_domains(suspects.with_only(narrowed.members), items.is_helper,
                                            options, effort, stop);
  hold();
}

}  // namespace facet::flatzinc
