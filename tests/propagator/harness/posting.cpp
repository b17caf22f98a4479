#include "tests/propagator/harness/posting.hpp"

#include <fmt/format.h>

#include <array>

#include "tests/propagator/harness/report.hpp"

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

}  // namespace

Posting::Posting(const Instance& instance, bool is_explaining) : instance_(instance) {
  store_.set_explaining(is_explaining);
  for (const Unknown& unknown : instance.unknowns) {
    std::vector<Variable*>& variables = variables_.emplace_back();
    for (const Domain& domain : unknown.kernel_domains) {
      variables.push_back(&store_.new_variable(domain));
    }
  }
  Arguments arguments;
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

bool Posting::propagate() {
  rounds_ = 0;
  return store_.propagate() == Outcome::fixpoint;
}

bool Posting::decide(std::size_t unknown, std::size_t candidate) {
  const Point& values = instance_.unknowns[unknown].candidates[candidate].kernel_values;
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
    if (!store_.variable(VariableId{i}).contains(point[i])) return false;
  }
  return true;
}

std::vector<Point> Posting::solution_points() const {
  std::vector<Point> points;
  for (const Assignment& solution : instance_.solutions) {
    Point& point = points.emplace_back();
    point.reserve(store_.variable_count());
    point.push_back(0);
    for (std::size_t i = 0; i < solution.size(); ++i) {
      const Point& values = instance_.unknowns[i].candidates[solution[i]].kernel_values;
      point.insert(point.end(), values.begin(), values.end());
    }
    for (auto i = static_cast<std::uint32_t>(point.size()); i < store_.variable_count(); ++i) {
      const Variable& x = store_.variable(VariableId{i});
      if (!x.fixed() && !instance_.tested.auxiliary) {
        throw Violation(Fault::undefined_auxiliary, fmt::format("the case must define x{}", i));
      }
      point.push_back(x.fixed() ? x.min
                                : instance_.tested.auxiliary(instance_.argument_values(solution)));
    }
  }
  return points;
}

bool satisfies(const Point& point, Atom atom) {
  const Value value = point[index_of(atom.variable)];
  if (atom.relation == Relation::at_least) return value >= atom.value;
  if (atom.relation == Relation::at_most) return value <= atom.value;
  return (value == atom.value) == (atom.relation == Relation::equal);
}

std::string describe_atom(Atom atom) {
  constexpr std::array signs{">=", "<=", "=", "!="};
  return fmt::format("x{}{}{}", index_of(atom.variable),
                     signs[static_cast<std::size_t>(atom.relation)], atom.value);
}

std::string describe_point(const Point& point) {
  std::string text;
  for (std::size_t i = 1; i < point.size(); ++i) text += fmt::format(" x{}={}", i, point[i]);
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
