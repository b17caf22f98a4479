#include "solver/parallel/worker.hpp"

#include <bit>

#include "solver/search/known_solution.hpp"

namespace facet::parallel {
namespace {

Posted report_on(const Problem& problem) {
  Posted posted{{problem.propagator_count, problem.strategy.duty.splits}};
  if (const std::optional<Objective>& objective = problem.strategy.objective) {
    posted.objective = {objective->is_maximised, objective->is_float(), problem.objective->factor(),
                        problem.objective->amount()};
  }
  return posted;
}

}  // namespace

Worker::Worker(const Model& model, const SearchOptions& options, std::size_t number, Link& link)
    : link_(link),
      problem_(model, options, number),
      posted_(report_on(problem_)),
      objective_(problem_.strategy.objective),
      shown_floats_(problem_.strategy.shown.floats),
      search_(problem_.store, problem_.clauses.get(), std::move(problem_.strategy),
              options.learning,
              model.known_solution ? watch_known_solution(model, options) : nullptr) {
  problem_.store.stop_on(link.stop_flag());
  if (options.tree_audience != nullptr) search_.record_to(*options.tree_audience);
}

void Worker::work() {
  link_.send(posted_);
  for (std::uint64_t step = 0; !link_.stop_flag(); ++step) {
    const SearchResult result = search_.next();
    // A dense listing would spend its time on this.
    if (result != SearchResult::solution || objective_ || step % 256 == 0) report_status();
    if (result == SearchResult::solution) report_solution();
    if (result == SearchResult::exhausted) link_.send(Exhausted{});
    for (Notice& notice : link_.receive(result == SearchResult::exhausted)) hear(std::move(notice));
    if (result == SearchResult::stopped) break;
    if (!owes_subtree_) continue;
    if (std::optional<Subtree> spare = search_.give_away()) {
      link_.send(std::move(*spare));
      owes_subtree_ = false;
    }
  }
  search_.end_record();
  report_status();
  link_.send(Stopped{});
}

void Worker::report_status() {
  link_.send(
      Status{search_.statistics(), search_.objective_bound(), std::string(search_.bounder())});
  if (Lemmas lemmas{search_.lemmas().take_outgoing()}; !lemmas.all.empty())
    link_.send(std::move(lemmas));
}

void Worker::report_solution() {
  Found found{.values = search_.solution(),
              .objective = objective_ ? std::optional(search_.best_value()) : std::nullopt,
              .finder = std::string(search_.finder())};
  // Search meets a solution again in the boxes that touch it.
  if (!shown_floats_.empty()) found.key = key_of(found.values);
  link_.send(std::move(found));
}

std::vector<Value> Worker::key_of(const model::Assignment& solution) const {
  const std::vector<model::Variable>& variables = problem_.variables.model().variables;
  std::vector<Value> key;
  for (model::VariableIndex x = 0; x < variables.size(); ++x) {
    if (!variables[x].is_shown) continue;
    if (variables[x].type == model::Type::floating) {
      key.push_back(std::bit_cast<Value>(shown_floats_.step_of(FloatVar(problem_.variables[x]))));
    } else if (variables[x].type == model::Type::set) {
      key.push_back(std::ssize(solution.elements(x)));
      for (const Range range : solution.elements(x)) key.insert(key.end(), {range.min, range.max});
    } else {
      key.push_back(solution.integer(x));
    }
  }
  return key;
}

void Worker::hear(Notice notice) {
  if (auto* found = std::get_if<Found>(&notice)) {
    search_.offer(std::move(found->values));
  } else if (const auto* bound = std::get_if<Bound>(&notice)) {
    const Lemma fact{{objective_->no_better_than(bound->value)}, 1};
    search_.lemmas().receive({&fact, 1});
  } else if (const auto* lemmas = std::get_if<Lemmas>(&notice)) {
    search_.lemmas().receive(lemmas->all);
  } else if (auto* subtree = std::get_if<Subtree>(&notice)) {
    search_.add_subtree(std::move(*subtree));
  } else if (std::holds_alternative<SubtreeWanted>(notice)) {
    owes_subtree_ = true;
  }
}

}  // namespace facet::parallel
