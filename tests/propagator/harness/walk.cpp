#include <algorithm>
#include <optional>
#include <utility>

#include "solver/propagator/set/variable.hpp"
#include "tests/propagator/harness/checks.hpp"

namespace facet::harness {
namespace {

/// Posts the instance afresh on its root domains, so that the same propagators are chosen, and runs
/// every one of them on `domains`. That relies on no subscription, status or trailed state.
void check_fixpoint(const Posting& posting, const Domains& domains) {
  Posting fresh(posting.instance(), false, posting.has_clauses());
  Store& store = fresh.store();
  for (std::uint32_t i = 0; i < domains.size(); ++i) {
    Variable& x = store.variable(VariableId{i});
    store.require(store.subtract(x, Complement(Cache(domains[i]), x.bounds()), unconditionally));
  }
  if (!fresh.propagate()) throw Violation(Fault::not_at_fixpoint, "a fresh run fails");
  if (fresh.domains() != domains) {
    throw Violation(Fault::not_at_fixpoint,
                    "a fresh run gives" + describe_domains(fresh.domains()));
  }
}

class Walk {
 public:
  Walk(Posting& posting, const Random& random, Counts& counts)
      : posting_(posting),
        store_(posting.store()),
        random_(random),
        counts_(counts),
        solutions_(posting.solution_points()) {}

  std::vector<Domains> run() {
    constexpr int steps = 14;
    path_.push_back({{}, posting_.domains()});
    try {
      check_node(true);
      for (int step = 0; step < steps && !is_solved_at_root(); ++step) {
        if (!descend() || random_.one_in(6)) retreat();
      }
      if (store_.level() > 0) backtrack_to(0);
    } catch (const Violation& violation) {
      throw Violation(violation.fault, describe_path() + violation.what());
    }
    return std::move(trace_);
  }

 private:
  struct Node {
    std::vector<Atom> decisions;
    Domains domains;  ///< None after a failure.
  };

  bool is_solved_at_root() const { return store_.level() == 0 && unfixed().empty(); }

  SetVar set_at(const Variable& possible) const {
    return set_variable_at(store_, store_.variable(possible.id));
  }

  /// A set is listed as its first half, and its cardinality apart.
  std::vector<const Variable*> unfixed() const {
    std::vector<const Variable*> variables;
    for (std::uint32_t i = 0; i < store_.variable_count(); ++i) {
      const Variable& x = store_.variable(VariableId{i});
      const bool is_open =
          x.is_set_half() ? x.role == Role::possible && !set_at(x).fixed() : !x.fixed();
      if (is_open) variables.push_back(&x);
    }
    return variables;
  }

  /// In both the forms that search uses: as the view gives it, and as the negation of its opposite.
  Atom draw_membership(const SetVar& s) {
    const Range run = random_.pick(to_vector(undecided(s)));
    const Value value = random_.one_in(3)   ? random_.within(run)
                        : random_.one_in(2) ? run.min
                                            : run.max;
    const Atom atom = random_.one_in(2) ? s.member(value) : s.non_member(value);
    return random_.one_in(2) ? atom : !atom;
  }

  /// An atom on `x` that is neither true nor false. Bounds may fall in holes.
  Atom draw_decision(const Variable& x) {
    if (x.is_set_half()) return draw_membership(set_at(x));
    const Domain domain = to_vector(DomainRanges(x));
    while (true) {
      const Range run = random_.pick(domain);
      Value value = random_.one_in(2) ? random_.within(run) : random_.one_in(2) ? run.min : run.max;
      if (random_.one_in(4)) value += random_.within({-1, 1});
      // On wide domains, only values from solutions keep some of the samples in play.
      if (!solutions_.empty() && random_.one_in(4))
        value = random_.pick(solutions_)[index_of(x.id)].value;
      const Atom atom{x.id, static_cast<Relation>(random_.below(4)), value};
      if (!store_.holds(atom) && !store_.holds(!atom)) return atom;
    }
  }

  void decide(Atom atom) {
    if (!store_.decide(atom)) throw Violation(Fault::not_restored, "an open decision failed");
  }

  /// Opens a level. False if there is no going deeper.
  bool descend() {
    if (unfixed().empty()) return false;
    store_.push_level();
    Node& node = path_.emplace_back();
    // Several decisions at once stand for other propagators, and are what leads to conflicts.
    do {
      node.decisions.push_back(draw_decision(*random_.pick(unfixed())));
      decide(node.decisions.back());
    } while (!unfixed().empty() && random_.one_in(2));
    const bool consistent = posting_.propagate();
    if (consistent) node.domains = posting_.domains();
    check_node(consistent);
    return consistent;
  }

  /// Backtracks, and at times first repeats the level that it undid.
  void retreat() {
    const auto level = static_cast<std::uint32_t>(random_.below(store_.level()));
    const Node undone = path_[level + 1];
    backtrack_to(level);
    if (random_.one_in(2)) return;
    store_.push_level();
    path_.push_back(undone);
    for (const Atom atom : undone.decisions) decide(atom);
    if ((posting_.propagate() ? posting_.domains() : Domains()) != undone.domains) {
      throw Violation(Fault::not_restored, "the last decisions had another effect when repeated");
    }
    backtrack_to(level);
  }

  void backtrack_to(std::uint32_t level) {
    store_.backtrack_to(level);
    path_.resize(level + 1);
    if (posting_.domains() != path_.back().domains) {
      throw Violation(Fault::not_restored,
                      "backtracking gave" + describe_domains(posting_.domains()));
    }
  }

  bool follows_path(const Point& point) const {
    return std::ranges::all_of(path_, [&](const Node& node) {
      return std::ranges::all_of(node.decisions, [&](Atom atom) { return satisfies(point, atom); });
    });
  }

  bool has_decided_found_auxiliary() const {
    const auto is_auxiliary = [&](Atom atom) { return posting_.is_auxiliary(atom.variable); };
    return posting_.instance().tested.finds_auxiliaries &&
           std::ranges::any_of(path_, [&](const Node& node) {
             return std::ranges::any_of(node.decisions, is_auxiliary);
           });
  }

  void check_node(bool consistent) {
    trace_.push_back(path_.back().domains);
    std::vector<const Point*> remaining;
    for (const Point& solution : solutions_) {
      if (!follows_path(solution)) continue;
      if (!consistent || !posting_.contains(solution)) {
        throw Violation(Fault::lost_solution, "lost the solution" + describe_point(solution));
      }
      remaining.push_back(&solution);
    }
    if (store_.explaining()) {
      check_log(posting_, path_.front().domains, solutions_, !consistent, counts_);
    } else if (consistent) {
      // The walk that explains must meet the same domains, so it need not repeat these.
      check_fixpoint(posting_, path_.back().domains);
      ++counts_.fixpoints;
      if (!has_decided_found_auxiliary()) check_claim(posting_, remaining, counts_);
    }
  }

  std::string describe_path() const {
    std::string text;
    for (const Node& node : path_) {
      text += node.decisions.empty() ? "root" : "decide";
      for (const Atom atom : node.decisions) text += " " + describe_atom(atom);
      text += node.domains.empty() ? " fails\n" : " gives" + describe_domains(node.domains) + "\n";
    }
    return text;
  }

  Posting& posting_;
  Store& store_;
  Random random_;
  Counts& counts_;
  std::vector<Point> solutions_;
  std::vector<Node> path_;  ///< By level.
  std::vector<Domains> trace_;
};

}  // namespace

std::vector<Domains> check_walk(Posting& posting, Random random, Counts& counts) {
  return Walk(posting, random, counts).run();
}

}  // namespace facet::harness
