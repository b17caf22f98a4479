#include "solver/flatzinc/print/progress.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "solver/flatzinc/print/outputs.hpp"

namespace facet::flatzinc {
namespace {

std::string objective_text(const parallel::Standing& standing) {
  std::string text;
  if (standing.best) text += ", objective " + number_text(*standing.best);
  if (standing.bound) text += ", bound " + number_text(*standing.bound);
  if (!standing.best || !standing.bound) return text;
  const auto as_double = [](auto number) { return static_cast<double>(number); };
  const double best = std::visit(as_double, *standing.best);
  const double bound = std::visit(as_double, *standing.bound);
  const double size = std::max(std::abs(best), std::abs(bound));
  return text +
         fmt::format(", gap {:.1f}%", size == 0 ? 0 : 100 * std::abs(best / size - bound / size));
}

}  // namespace

Progress::Progress(const Model& model, const Options& options, const Environment& environment)
    : environment_(environment),
      read_(model),
      is_wanted_(options.verbose),
      owes_root_bound_(model.objective.has_value()),
      worker_count_(options.workers) {
  write(fmt::format("read {} variables and {} constraints, to {}", read_.variables,
                    read_.constraints,
                    !model.objective                ? "satisfy"
                    : model.objective->is_maximised ? "maximize"
                                                    : "minimize"));
}

void Progress::presolved(std::span<const presolve::Tally> tallies) {
  bool has_head = false;
  const auto write_row = [this](const auto&... cells) {
    write(fmt::format("{:<15}{:>9}{:>10}{:>10}{:>10}{:>10}", cells...));
  };
  for (const presolve::Tally& tally : tallies) {
    if (tally.changes() == 0) continue;
    if (!std::exchange(has_head, true)) {
      write(fmt::format("{:<14}{:>20}{:>30}", "presolve", "variables", "constraints"));
      write_row("  rule", "removed", "narrowed", "removed", "rewritten", "added");
    }
    write_row(fmt::format("  {}", tally.rule), tally.removed_variables, tally.narrowed_domains,
              tally.removed_constraints, tally.rewritten_constraints, tally.added_constraints);
  }
}

void Progress::begin_search(const Census& presolved, const parallel::Outline& outline) {
  using enum model::Type;
  write(fmt::format("presolve removed {} variables and {} constraints",
                    read_.variables - presolved.variables,
                    read_.constraints - std::min(read_.constraints, presolved.constraints)));
  write(
      fmt::format("posted {} propagators on {} integer, {} Boolean, {} set and {} float variables",
                  outline.propagators, presolved.of(integer), presolved.of(boolean),
                  presolved.of(set), presolved.of(floating)));
  if (outline.parts > 1) {
    write(fmt::format("{} independent parts are solved apart", outline.parts));
  } else if (worker_count_ > 1) {
    write(fmt::format("{} workers {}", worker_count_,
                      outline.splits ? "split the tree" : "form a portfolio"));
  }
}

void Progress::solution(const parallel::Standing& standing, std::string_view finder,
                        std::size_t worker) {
  // A listing has no improvements, and its solutions show in the heartbeat.
  if ((++solution_count_ > 1 && !standing.best) || !is_wanted_) return;
  write(fmt::format("solution {}{}, by {}{}", solution_count_, objective_text(standing), finder,
                    place_of(worker)));
}

/// A bound may creep, so one search gets a line only now and then.
void Progress::bound(parallel::Number bound, std::string_view bounder, std::size_t worker) {
  constexpr double quiet_seconds = 0.1;
  if (!is_wanted_) return;
  if (bounder == last_bounder_ && environment_.seconds() < bound_written_at_ + quiet_seconds)
    return;
  last_bounder_ = bounder;
  bound_written_at_ = environment_.seconds();
  write(fmt::format("bound {}, by {}{}", number_text(bound), bounder, place_of(worker)));
}

std::string Progress::place_of(std::size_t worker) const {
  return worker_count_ > 1 ? fmt::format(" in worker {}", worker + 1) : "";
}

void Progress::update(const parallel::Standing& standing) {
  const SearchStatistics& statistics = standing.statistics;
  if (!statistics.lp_root_bound || !std::exchange(owes_root_bound_, false)) return;
  write(fmt::format("the linear relaxation gives {:.10g} at the root, with {} cuts",
                    *statistics.lp_root_bound, statistics.lp_cuts));
}

void Progress::beat(const parallel::Standing& standing) {
  const SearchStatistics& statistics = standing.statistics;
  write(fmt::format("{} nodes, {} failures, {} solutions{}", statistics.nodes, statistics.failures,
                    solution_count_, objective_text(standing)));
}

void Progress::end_search(const Ledger& ledger) {
  double total = 0;
  for (const Ledger::Account& account : ledger.accounts) total += static_cast<double>(account.work);
  if (total == static_cast<double>(ledger.accounts.front().work)) return;
  const auto write_row = [this](const auto&... cells) {
    write(fmt::format("{:<17}{:>7}{:>11}{:>8}", cells...));
  };
  write_row("search", "effort", "solutions", "bounds");
  for (std::size_t i = 0; i < source_names.size(); ++i) {
    const auto [work, solutions, bounds] = ledger.accounts[i];
    if (work == 0) continue;
    write_row(fmt::format("  {}", source_names[i]),
              fmt::format("{:.1f}%", 100 * static_cast<double>(work) / total), solutions, bounds);
  }
}

void Progress::conflict(std::size_t size, bool is_minimal) {
  write(fmt::format("a {}conflict of {} constraints", is_minimal ? "minimal " : "", size));
}

void Progress::write(std::string_view line) {
  if (is_wanted_) environment_.log << fmt::format("% {:.2f} s: {}\n", environment_.seconds(), line);
}

}  // namespace facet::flatzinc
