#include "tests/propagator/harness/posting.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "solver/propagator/diagram/relation.hpp"
#include "solver/propagator/set/variable.hpp"
#include "tests/propagator/harness/report.hpp"
#include "tests/propagator/harness/set_kind.hpp"

namespace facet::harness {
namespace {

/// Runs ahead of all others after each change, to count the rounds of one propagation.
struct Watchdog {
  static constexpr std::size_t most_rounds = 1000;

  static Cost cost() { return Cost{}; }
  void subscribe(Subscriptions& subscriptions) const {
    for (std::uint32_t i = 1; i < store->variable_count(); ++i) {
      subscriptions.add(store->variable(VariableId{i}), Event::domain);
    }
  }
  Status propagate(Context& /*context*/) const {
    if (++*rounds > most_rounds) throw Creeping();
    return Status::fixpoint;
  }

  Store* store;
  std::size_t* rounds;
};

std::vector<Variable*> make_set(Store& store, const Unknown& unknown) {
  const std::uint32_t first = store.variable_count();
  const SetVar s = new_set_variable(store, unknown.kernel_domains[0]);
  const Range sizes = unknown.kernel_domains[2].front();
  store.require(s.include(store, Cache(unknown.kernel_domains[1]), unconditionally) &&
                s.cardinality().raise_min(store, sizes.min, unconditionally) &&
                s.cardinality().lower_max(store, sizes.max, unconditionally));
  const auto part = [&](std::uint32_t i) { return &store.variable(VariableId{first + i}); };
  return {part(0), part(1), part(2)};
}

void keep_to_candidates(Store& store, const std::shared_ptr<Diagrams>& diagrams, SetVar s,
                        const Unknown& unknown) {
  hold_as_diagram(store, diagrams, s);
  post_formula(Poster(store), diagrams, [&](Formula& f) {
    Bdd any = Bdd::never;
    for (const Candidate& candidate : unknown.candidates) {
      Bdd is_it = Bdd::always;
      for_each_value(Cache(unknown.kernel_domains[0]), [&](Value element) {
        const Bdd has = f.has(s, element);
        is_it = (candidate.value & block_of(element)) != 0 ? f.bdds().both(is_it, has)
                                                           : f.bdds().without(is_it, has);
      });
      any = f.bdds().either(any, is_it);
    }
    return any;
  });
}

/// Nodes are collected as often as may be.
std::shared_ptr<Diagrams> new_diagrams() {
  static const Parameters parameters = [] {
    Parameters eager;
    eager.set("diagram.least_collected=0");
    return eager;
  }();
  return std::make_shared<Diagrams>(parameters);
}

/// Appends both halves and the cardinality of the set variable that comes next.
void add_set(Point& point, const Store& store, const Domain& elements) {
  const Range ends = store.variable(VariableId{static_cast<std::uint32_t>(point.size())}).bounds();
  const Union sentinels(only(ends.min), only(ends.max));
  point.push_back({.half = to_vector(Union(Cache(elements), sentinels))});
  point.push_back({.half = to_vector(Complement(Cache(elements), ends))});
  point.push_back({count_values(Cache(elements))});
}

}  // namespace

bool Coordinate::half_meets(Range values) const {
  return !are_disjoint(Cache(half), Singleton(values));
}

Posting::Posting(const Instance& instance, bool is_explaining, bool has_clauses)
    : instance_(instance) {
  if (has_clauses) clauses_.emplace(store_);
  store_.set_explaining(is_explaining);
  if (instance.has_diagram() || instance.tested.prunes_diagrams) diagrams_ = new_diagrams();
  for (const Unknown& unknown : instance.unknowns) {
    if (unknown.is_set) {
      variables_.push_back(make_set(store_, unknown));
      if (unknown.is_diagram)
        keep_to_candidates(store_, diagrams_, set_of(variables_.size() - 1), unknown);
      continue;
    }
    std::vector<Variable*>& variables = variables_.emplace_back();
    for (const Domain& domain : unknown.kernel_domains) {
      variables.push_back(&store_.new_variable(domain));
    }
  }
  first_auxiliary_ = store_.variable_count();
  Arguments arguments;
  arguments.diagrams = diagrams_;
  for (const std::size_t i : instance.unknown_of_argument) {
    arguments.kernel_variables.push_back(variables_[i]);
    arguments.constants.push_back(instance.unknowns[i].candidates[0].value);
  }
  const Mode mode = instance.mode;
  Poster poster(store_, instance.tested.annotation);
  if (instance.has_literal()) {
    const Literal b(BoolVar(*variables_[instance.control][0]), mode.is_positive);
    poster = mode.link == Mode::Link::implied ? poster.implied_by(b) : poster.equivalent_to(b);
  }
  instance.tested.post(mode.is_negated ? poster.negated() : poster, arguments);
  if (instance.is_sampled()) store_.post(Watchdog{&store_, &rounds_});
}

SetVar Posting::set_of(std::size_t unknown) const {
  return set_variable_at(store_, *variables_[unknown][0]);
}

bool Posting::allows(std::size_t unknown, const Candidate& candidate) const {
  if (!instance_.unknowns[unknown].is_set) {
    return std::ranges::equal(variables_[unknown], candidate.kernel_values, &Variable::contains);
  }
  const SetVar s = set_of(unknown);
  const Domain elements = elements_of(candidate.value);
  return is_subset(s.lower(), Cache(elements)) && is_subset(Cache(elements), s.upper()) &&
         s.cardinality().contains(count_values(Cache(elements)));
}

bool Posting::propagate() {
  rounds_ = 0;
  return store_.propagate() == Outcome::fixpoint;
}

bool Posting::decide(std::size_t unknown, std::size_t candidate) {
  const auto& [mask, values] = instance_.unknowns[unknown].candidates[candidate];
  if (instance_.unknowns[unknown].is_set) {
    const Domain elements = elements_of(mask);
    return set_of(unknown).include(store_, Cache(elements), unconditionally) &&
           keep_only(store_, set_of(unknown), Cache(elements), unconditionally);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!store_.decide({variables_[unknown][i]->id, Relation::equal, values[i]})) return false;
  }
  return true;
}

Domains Posting::domains() const {
  Domains domains(store_.variable_count());
  for (std::uint32_t i = 0; i < domains.size(); ++i) {
    for (DomainRanges ranges(store_.variable(VariableId{i})); !ranges.done(); ranges.next()) {
      domains[i].push_back(current(ranges));
    }
  }
  return domains;
}

bool Posting::contains(const Point& point) const {
  for (std::uint32_t i = 0; i < point.size(); ++i) {
    const Variable& x = store_.variable(VariableId{i});
    const bool is_left = x.is_set_half() ? is_subset(Cache(point[i].half), DomainRanges(x))
                                         : x.contains(point[i].value);
    if (!is_left) return false;
  }
  return true;
}

std::vector<Point> Posting::solution_points() const {
  std::optional<Posting> twin;
  if (instance_.tested.finds_auxiliaries) twin.emplace(instance_, false, has_clauses()).propagate();
  std::vector<Point> points;
  for (const Assignment& solution : instance_.solutions) {
    Point& point = points.emplace_back();
    point.reserve(store_.variable_count());
    point.emplace_back();
    for (std::size_t i = 0; i < solution.size(); ++i) {
      const Candidate& candidate = instance_.unknowns[i].candidates[solution[i]];
      if (instance_.unknowns[i].is_set) add_set(point, store_, elements_of(candidate.value));
      for (const Value value : candidate.kernel_values) point.push_back({value});
    }
    if (twin) twin->find_auxiliaries(point, solution);
    add_auxiliaries(point, instance_.argument_values(solution));
  }
  return points;
}

void Posting::add_auxiliaries(Point& point, Values arguments) const {
  const Case& tested = instance_.tested;
  while (point.size() < store_.variable_count()) {
    const Variable& x = store_.variable(VariableId{static_cast<std::uint32_t>(point.size())});
    if (x.is_set_half() ? !tested.auxiliary_set : !x.fixed() && !tested.auxiliary) {
      throw Violation(Fault::undefined_auxiliary,
                      fmt::format("the case must define x{}", point.size()));
    }
    if (x.is_set_half()) {
      add_set(point, store_, tested.auxiliary_set(arguments));
    } else {
      point.push_back({x.fixed() ? x.min : tested.auxiliary(arguments)});
    }
  }
}

void Posting::find_auxiliaries(Point& point, const Assignment& solution) {
  store_.push_level();
  bool consistent = true;
  for (std::size_t i = 0; i < solution.size(); ++i)
    consistent = consistent && decide(i, solution[i]);
  consistent = consistent && propagate();
  while (consistent && point.size() < store_.variable_count()) {
    const Variable& x = store_.variable(VariableId{static_cast<std::uint32_t>(point.size())});
    point.push_back({x.max});
    consistent = x.fixed() || (store_.decide({x.id, Relation::equal, x.max}) && propagate());
  }
  if (!consistent) throw Violation(Fault::lost_solution, "rejected" + describe_point(point));
  store_.backtrack_to(0);
}

std::string describe_atom(Atom atom) {
  constexpr std::array signs{">=", "<=", "=", "!="};
  return fmt::format("x{}{}{}", index_of(atom.variable),
                     signs[static_cast<std::size_t>(atom.relation)], atom.value);
}

std::string describe_point(const Point& point) {
  std::string text;
  for (std::size_t i = 1; i < point.size(); ++i) {
    const auto& [value, half] = point[i];
    text += fmt::format(" x{}={}", i, half.empty() ? std::to_string(value) : describe_domain(half));
  }
  return text;
}

std::string describe_domains(const Domains& domains) {
  std::string text;
  for (std::size_t i = 1; i < domains.size(); ++i) {
    text += fmt::format(" x{}:{}", i, describe_domain(domains[i]));
  }
  return text;
}

}  // namespace facet::harness
