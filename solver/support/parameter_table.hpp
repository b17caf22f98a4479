#pragma once

#include "solver/support/parameter.hpp"

namespace facet {

/// Every tuning constant. No value within the limits may make an answer wrong.
/// Work is counted effort, in units of about 2 ns.
// clang-format off
inline constexpr Parameter parameter_table[] = {
  {"presolve.objective_depth", 4, {0, 16}, "Levels of defining sums that the objective is written out through."},

  {"sum.longest_whole", 30, {4, 1e9}, "Under learning, a sum of more terms is split into partial sums."},
  {"sum.domain_combinations", 1 << 20, {0, 1 << 24}, "Most combinations that a sum with :: domain enumerates."},
  {"sum.reason_combinations", 4096, {0, 1 << 20}, "Most combinations that it enumerates for a short reason."},
  {"count.longest_whole", 100, {4, 1e9}, "Under learning, a count over more variables is split into blocks."},
  {"channel.fewest_links", 4, {1, 1e9}, "Booleans on atoms of one variable share a propagator from so many on."},
  {"distinct.clause_variables", 300, {0, 1e5}, "Largest permutation that gets a clause for each value."},
  {"distinct.matching_edges", 20'000, {0, 1e9}, "Most values in all for which all-different tries matching unasked."},
  {"inverse.clause_variables", 200, {0, 1e4}, "Largest inverse that is posted as clauses."},
  {"circuit.reachability_arcs", 100'000, {0, 1e8}, "Most arcs for which a circuit checks reachability."},
  {"table.clause_rows", 4096, {0, 1e7}, "Most rows of a table of two columns that is posted as clauses."},
  {"path.clause_arcs", 1 << 18, {0, 1e8}, "Most arcs of an automaton or diagram that is posted as clauses."},
  {"path.arcs_per_letter", 10, {0, 1000}, "It also needs so many arcs for each letter."},
  {"path.nodes_per_branch", 4, {0, 1000}, "It also needs so many nodes for each that branches."},
  {"scheduling.pair_tasks", 64, {0, 1000}, "Most tasks or rectangles for which each pair gets Booleans."},
  {"scheduling.energy_tasks", 128, {0, 1e4}, "Most tasks on which cumulative runs edge-finding."},
  {"throttle.first_credit", 50, {0, 1e6}, "Runs that a redundant rule gets before it must prune."},
  {"throttle.most_credit", 1000, {0, 1e6}, "Most runs that it can save up."},
  {"throttle.failure_reward", 32, {0, 1e6}, "Runs that it earns by a failure."},
  {"throttle.pruning_reward", 2, {0, 1e6}, "Runs that it earns by pruning."},
  {"throttle.interval", 64, {1, 1e6}, "With no credit, it runs one time in so many."},

  {"creep.least_patience", 256, {8, 1e6}, "Fewest runs in one propagation before it is checked for a cycle."},
  {"creep.most_patience", 1 << 18, {8, 1e9}, "Most runs before that check."},
  {"creep.window_divisor", 8, {1, 8}, "A check watches the runs so far, divided by this."},
  {"creep.growth", 4, {2, 100}, "Each check of one propagation comes so many times later."},
  {"creep.logged_moves", 1000, {8, 1e6}, "Moves of one bound in a propagation after which the log pauses."},
  {"creep.sum_edges", 64, {1, 1e6}, "Most differences that a check takes from one sum."},
  {"creep.passes", 8, {1, 1000}, "Most passes of a check over the differences."},
  {"stall.widest_walked", 10'000, {2, 1e15}, "A variable with more values is watched for stalled search."},
  {"stall.least_patience", 2000, {1, 1e9}, "Fewest domain changes between two looks."},
  {"stall.watched_nodes", 16, {1, 1e4}, "Nodes over which a look notes what moves."},
  {"stall.changes_per_work", 300, {1, 1e6}, "Domain changes to wait for each step of a look that gained nothing."},
  {"stall.least_budget", 2000, {1, 1e8}, "Fewest steps that a look may take."},
  {"cases.wide_terms", 6, {2, 64}, "Most wide terms of a sum that case analysis reads."},
  {"cases.depth", 1000, {0, 2000}, "Deepest nesting of cases."},
  {"cases.shaved_variables", 4, {0, 1000}, "Most creeping bounds that one analysis takes to their end."},

  {"learn.itemised_gap", 256, {1, 1e5}, "Longest run of removed values that is explained value by value."},
  {"learn.activity_retention", 0.95, {0.5, 1}, "Part of an atom's activity that outlasts a conflict."},
  {"learn.narrow_width", 2000, {0, 1e9}, "On a narrower variable, every atom of a conflict gains activity."},
  {"learn.minimise_depth", 30, {0, 1000}, "Deepest chain of reasons that minimisation follows."},
  {"learn.minimise_premises", 30, {0, 1e6}, "Premises that it may read for each literal."},
  {"learn.first_reduction", 2000, {1, 1e9}, "Conflicts before learnt clauses are first reduced."},
  {"learn.reduction_step", 300, {1, 1e6}, "Growth of that interval with each reduction."},
  {"learn.longest_interval", 20'000, {1, 1e9}, "Longest interval between reductions."},
  {"learn.core_lbd", 2, {0, 100}, "A clause of at most this LBD is kept for good."},
  {"learn.middle_lbd", 6, {0, 100}, "A clause of at most this LBD is kept while it is used."},
  {"learn.middle_patience", 30'000, {0, 1e9}, "Conflicts for which such a clause may go unused."},
  {"learn.kept_words", 1 << 23, {1000, 1 << 29}, "Most 32-bit words of clauses that survive a reduction, bar reasons."},
  {"learn.atoms_to_forget", 50'000, {0, 1e9}, "New atoms after which the unused ones are forgotten."},

  {"auto.first_trial", 400'000, {100, 1e12}, "Work of the first trial of learning against plain search."},
  {"auto.first_phase", 12, {1, 1e4}, "Length of the first phase, in trials."},
  {"auto.allowance", 4, {1, 1000}, "Learning wins a trial unless it costs over so many times as much."},
  {"auto.path_literals", 200'000, {0, 1e9}, "Most literals in the clauses that record a plain phase."},
  {"auto.dense_listing", 16, {0, 1e6}, "A listing drops learning below so many failures a solution."},

  {"search.pause_work", 400'000, {1, 1e9}, "Work between two looks at a worker's messages."},
  {"search.widest_enumerated", 128, {2, 1e6}, "Default search splits a domain that is larger."},
  {"search.always_compared", 4096, {1, 1e9}, "Among more variables, it compares only as many as failures warrant."},
  {"search.compared_floats", 1024, {1, 1e9}, "Most floats that it compares for one decision."},
  {"search.short_run", 100, {1, 1e9}, "Failures after which it restarts, before the first solution."},
  {"search.hint_decisions", 1000, {0, 1e9}, "Decisions that warm_start gets, beside 20 for each value."},
  {"search.hint_elements", 10'000, {0, 1e7}, "Most elements of one set that warm_start decides."},
  {"probe.streak", 8, {1, 1000}, "Easy improvements in a row after which larger ones are asked for."},
  {"probe.easy_conflicts", 200, {0, 1e9}, "Most conflicts of an easy improvement."},
  {"probe.patience", 1000, {1, 1e9}, "Conflicts after which a larger one is given up."},
  {"probe.shrinkage", 4, {2, 1000}, "The step is then divided by this."},

  {"free.restart_unit", 256, {1, 1e9}, "Conflicts in the shortest run of activity, on one thread."},
  {"free.annotation_unit", 256, {1, 1e9}, "Conflicts in the shortest run of the annotation."},
  {"free.plain_restart_unit", 100, {1, 1e9}, "Failures in the shortest run without learning."},
  {"free.memory", 10'000, {1, 1e9}, "Conflicts over which the merits of activity and annotation fade."},
  {"free.least_annotation", 0.1, {0, 0.5}, "Least share of the annotation."},
  {"free.most_annotation", 0.8, {0.5, 1}, "Greatest share of the annotation."},
  {"free.complete_share", 0.62, {0.01, 1}, "Weight of complete search in an optimisation on one thread."},
  {"free.lns_share", 0.3, {0, 1}, "Weight of neighbourhoods."},
  {"free.bound_share", 0.08, {0, 1}, "Weight of core-guided search."},
  {"bandit.earned_share", 0.85, {0, 0.99}, "Greatest part of the effort that goes by recent rewards."},
  {"bandit.fading", 5.0, {0, 100}, "How fast rewards fade, against the length of the run."},

  {"core.first_failures", 100, {2, 1e9}, "Failures allowed under one set of assumptions, at first."},
  {"core.shrink_rounds", 3, {0, 100}, "Tries to make a core smaller."},
  {"core.shrink_failures", 10, {0, 1e6}, "Failures allowed in each."},
  {"core.spare_terms", 2000, {0, 1e9}, "Terms that all cores may have, beside 8 for each of the objective."},

  {"lns.first_size", 0.1, {0.001, 0.95}, "Part of a solution that a neighbourhood frees at first."},
  {"lns.least_failures", 40, {1, 1e6}, "Failures allowed in a neighbourhood while they succeed."},
  {"lns.most_failures", 2000, {1, 1e9}, "Failures allowed once none has for long."},
  {"lns.least_work", 20'000'000, {1000, 1e12}, "Work allowed in one, beside an eighth of that so far."},
  {"lns.least_hope", 0.4, {0, 1}, "Part of their share that they keep when nothing improves."},
  {"lns.longest_scope", 500, {0, 1e9}, "A longer array joins no variables in the constraint graph."},
  {"lns.set_elements", 2000, {0, 1e7}, "Most elements of one set that are kept."},
  {"lns.successors", 4, {1, 1000}, "Most later tasks that each task keeps its order with."},

  {"share.longest", 40, {0, 1e4}, "Longest clause that a worker passes on."},
  {"share.highest_lbd", 8, {0, 1e4}, "Highest LBD of such a clause."},
  {"share.most_waiting", 20'000, {0, 1e9}, "Most clauses that wait for a worker to reach its root."},

  {"unbounded.bound_updates", 8, {0, 1e4}, "Updates of one bound in the search for true bounds."},
  {"unbounded.passing_ray", 300'000, {0, 1e12}, "Steps to look for an improving ray from a solution on the way."},
  {"unbounded.last_ray", 30'000'000, {0, 1e12}, "Steps to look for one from the best solution."},
  {"unbounded.least_search", 1'000'000, {0, 1e12}, "Fewest propagations allowed to show that the range was enough."},
};
// clang-format on

}  // namespace facet
