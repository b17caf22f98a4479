#include "tests/propagator/harness/instance.hpp"

#include <fmt/format.h>

#include "tests/propagator/harness/set_kind.hpp"

#include <algorithm>

namespace facet::harness {
namespace {

constexpr std::size_t most_assignments = 2000;

std::vector<std::size_t> sizes_of(const std::vector<Unknown>& unknowns) {
  std::vector<std::size_t> sizes;
  sizes.reserve(unknowns.size());
  for (const Unknown& unknown : unknowns) sizes.push_back(unknown.candidates.size());
  return sizes;
}

void draw_arguments(Instance& instance, Random& random) {
  const std::vector<Kind>& kinds = instance.tested.arguments;
  const bool may_share = random.one_in(4);
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    const std::size_t other = random.below(i + 1);
    if (may_share && other < i && !kinds[i].name.empty() && kinds[i].name == kinds[other].name) {
      instance.unknown_of_argument.push_back(instance.unknown_of_argument[other]);
    } else {
      instance.unknown_of_argument.push_back(instance.unknowns.size());
      instance.unknowns.push_back(kinds[i].draw(random));
    }
  }
}

void draw_control(Instance& instance, Random& random) {
  const std::vector<Kind>& kinds = instance.tested.arguments;
  std::vector<std::size_t> hosts;
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    if (kinds[i].accepts_boolean) hosts.push_back(instance.unknown_of_argument[i]);
  }
  const Mode::Control control = instance.mode.control;
  if (control == Mode::Control::argument && !hosts.empty()) {
    instance.control = random.pick(hosts);
  } else {
    instance.control = instance.unknowns.size();
    instance.unknowns.emplace_back();
  }
  instance.unknowns[instance.control] =
      integer_of({control == Mode::Control::one ? 1 : 0, control == Mode::Control::zero ? 0 : 1});
}

/// A diagram gets a domain that no bounds could say.
void draw_diagrams(Instance& instance, Random& random) {
  bool is_next = instance.mode.sets == Mode::Sets::diagrams || random.one_in(2);
  for (Unknown& unknown : instance.unknowns) {
    if (!unknown.is_set || unknown.is_sampled) continue;
    unknown.is_diagram = is_next;
    is_next = instance.mode.sets == Mode::Sets::diagrams || !is_next;
    if (!unknown.is_diagram) continue;
    const Value kept = random.pick(unknown.candidates).value;
    std::erase_if(unknown.candidates,
                  [&](const Candidate& each) { return each.value != kept && random.one_in(3); });
  }
}

bool is_small(const Instance& instance) {
  std::size_t count = 1;
  for (const std::size_t size : sizes_of(instance.unknowns)) {
    count *= size;
    if (count > most_assignments) return false;
  }
  return true;
}

}  // namespace

std::vector<Mode> weighted_modes() {
  using enum Mode::Control;
  std::vector<Mode> modes(36, Mode{});
  modes.insert(modes.end(), 4, Mode{.is_negated = true});
  for (const Mode::Link link : {Mode::Link::implied, Mode::Link::equivalent}) {
    for (const bool is_negated : {false, true}) {
      for (const bool is_positive : {false, true}) {
        for (const Mode::Control control : {open, open, zero, one, argument}) {
          modes.push_back({link, is_negated, is_positive, control});
        }
      }
    }
  }
  return modes;
}

Instance::Instance(const Case& of, Mode on_terms, Random& random) : tested(of), mode(on_terms) {
  do {
    unknowns.clear();
    unknown_of_argument.clear();
    draw_arguments(*this, random);
    if (has_literal()) draw_control(*this, random);
    if (mode.sets != Mode::Sets::bounds) draw_diagrams(*this, random);
  } while (!is_small(*this));
  const std::vector<std::size_t> sizes = sizes_of(unknowns);
  Assignment assignment(unknowns.size());
  do {
    if (is_solution(assignment)) solutions.push_back(assignment);
  } while (advance(assignment, sizes));
}

bool Instance::shares_variable() const {
  return unknowns.size() < unknown_of_argument.size() + (has_literal() ? 1 : 0);
}

bool Instance::is_sampled() const { return std::ranges::any_of(unknowns, &Unknown::is_sampled); }

bool Instance::has_diagram() const { return std::ranges::any_of(unknowns, &Unknown::is_diagram); }

std::vector<Value> Instance::argument_values(const Assignment& assignment) const {
  std::vector<Value> values;
  values.reserve(unknown_of_argument.size());
  for (const std::size_t i : unknown_of_argument) {
    values.push_back(unknowns[i].candidates[assignment[i]].value);
  }
  return values;
}

bool Instance::is_solution(const Assignment& assignment) const {
  const bool is_met = tested.holds(argument_values(assignment)) != mode.is_negated;
  if (!has_literal()) return is_met;
  const bool literal =
      (unknowns[control].candidates[assignment[control]].value == 1) == mode.is_positive;
  return mode.link == Mode::Link::implied ? !literal || is_met : literal == is_met;
}

std::string Instance::describe() const {
  std::vector<std::string> names;
  std::string domains;
  std::size_t id = 0;
  for (const Unknown& unknown : unknowns) {
    names.push_back(unknown.kernel_domains.empty() ? std::to_string(unknown.candidates[0].value)
                                                   : fmt::format("x{}", id + 1));
    if (unknown.is_set) {
      const std::vector<Domain>& parts = unknown.kernel_domains;
      domains +=
          fmt::format("\n  x{} from {} to {}, of size x{} in {}", id + 1, describe_domain(parts[1]),
                      describe_domain(parts[0]), id + 3, describe_domain(parts[2]));
      for (const Candidate& candidate :
           unknown.is_diagram ? unknown.candidates : std::vector<Candidate>())
        domains += " " + describe_domain(elements_of(candidate.value));
      id += parts.size();
      continue;
    }
    for (const Domain& domain : unknown.kernel_domains) {
      domains += fmt::format("\n  x{} in {}", ++id, describe_domain(domain));
    }
  }
  std::string text;
  if (has_literal()) {
    text = fmt::format("{}{} {} ", mode.is_positive ? "" : "not ", names[control],
                       mode.link == Mode::Link::implied ? "->" : "<->");
  }
  text += fmt::format("{}[{}] on", mode.is_negated ? "not " : "", tested.name);
  for (const std::size_t i : unknown_of_argument) text += " " + names[i];
  return text + domains;
}

bool advance(std::vector<std::size_t>& digits, const std::vector<std::size_t>& sizes) {
  for (std::size_t i = digits.size(); i-- > 0;) {
    if (++digits[i] < sizes[i]) return true;
    digits[i] = 0;
  }
  return false;
}

std::string describe_domain(const Domain& domain) {
  std::string text = "{";
  for (const Range range : domain) {
    text += range.min == range.max ? fmt::format(" {}", range.min)
                                   : fmt::format(" {}..{}", range.min, range.max);
  }
  return text + " }";
}

}  // namespace facet::harness
