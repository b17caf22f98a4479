#include "solver/presolve/presolve.hpp"

#include <algorithm>
#include <span>

#include "solver/model/linearity.hpp"
#include "solver/presolve/rules.hpp"

namespace facet::presolve {
namespace {

struct Rule {
  enum class Tier : std::uint8_t {
    basic,  ///< It runs whatever the effort, which only the size of the Model bounds.
    deep,
    removes_solutions,
  };

  Parameters::Name<true> switch_name;
  void (*apply)(Workspace&);
  Tier tier;
};

using enum Rule::Tier;

// clang-format off
constexpr Rule duplicates  {"presolve.duplicates",   remove_duplicates,       basic};
constexpr Rule views       {"presolve.views",        substitute_views,        basic};
constexpr Rule lattice     {"presolve.lattice",      eliminate_over_integers, basic};
constexpr Rule conditions  {"presolve.conditions",   state_conditions,        basic};
constexpr Rule atoms       {"presolve.atoms",        substitute_atoms,        basic};
constexpr Rule intermediates{"presolve.intermediates", remove_intermediates,  basic};
constexpr Rule bounds      {"presolve.bounds",       tighten_bounds,          deep};
constexpr Rule settled     {"presolve.settled",      remove_settled,          deep};
constexpr Rule encodings   {"presolve.encodings",    merge_encodings,         deep};
constexpr Rule parallel    {"presolve.parallel",     merge_parallel_rows,     deep};
constexpr Rule exclusions  {"presolve.exclusions",   add_exclusions,          deep};
constexpr Rule big_m       {"presolve.big_m",        enforce_big_ms,          deep};
constexpr Rule disjunctive {"presolve.disjunctive",  find_disjunctives,       deep};
constexpr Rule distinct    {"presolve.distinct",     find_all_differents,     deep};
constexpr Rule cliques     {"presolve.cliques",      merge_cliques,           deep};
constexpr Rule probing     {"presolve.probing",      probe,                   deep};
constexpr Rule definitions {"presolve.definitions",  substitute_definitions,  deep};
constexpr Rule dual        {"presolve.dual",         fix_by_duality,          removes_solutions};
constexpr Rule dominance   {"presolve.dominance",    order_dominated,         removes_solutions};
constexpr Rule symmetry    {"presolve.symmetry",     break_symmetries,        removes_solutions};
// clang-format on

/// The operands of the constraints that the rules read in full. It stops counting at `most`.
std::int64_t size_of(const Model& model, std::int64_t most) {
  std::int64_t size = std::ssize(model.variables) + 2 * std::ssize(model.constraints);
  for (auto each = model.constraints.begin(); each != model.constraints.end() && size < most;
       ++each) {
    if (const auto* sum = each->as<model::Linear>()) size += std::ssize(sum->terms);
    each->visit<model::Clause, model::Conjunction, model::Parity>(
        [&](const auto& k) { size += std::ssize(k.literals); });
    each->visit<model::Minimum, model::Maximum>([&](const auto& k) { size += std::ssize(k.xs); });
  }
  return size;
}

class Presolver {
 public:
  /// It adds to `tallies`, and gets one of so many shares of the effort.
  Presolver(Model& model, const Parameters& parameters, Scope scope, std::vector<Tally>& tallies,
            std::int64_t share_count)
      : work_(model, parameters, scope,
              {parameters.whole("presolve.least_steps") / share_count,
               parameters.whole("presolve.most_steps") / share_count}),
        tallies_(tallies) {}

  Postsolve run(std::optional<Parts>& parts) {
    if (work_.scope.depth != Scope::Depth::none) apply_rules(parts);
    write_out_objective(work_.model, work_.parameters.whole("presolve.objective_depth"));
    model::assert_invariants(work_.model);
    return std::move(work_.postsolve);
  }

 private:
  void apply_rules(std::optional<Parts>& parts) {
    apply({duplicates, views});
    work_.model.was_linear = work_.model.was_linear || is_linear(work_.model);
    if (work_.scope.depth == Scope::Depth::full) measure();
    simplify();
    // Breaking a symmetry could join parts, and the greedy rules could hide one.
    parts = split();
    if (parts) return;
    apply(
        {lattice, symmetry, big_m, disjunctive, distinct, cliques, dominance, exclusions, probing});
    if (is_deep_) apply({views});
    simplify();
    apply({intermediates, conditions, atoms});
  }

  void measure() {
    const std::int64_t most = work_.parameters.whole("presolve.most_operands");
    size_ = size_of(work_.model, most);
    is_deep_ = size_ < most;
    work_.effort.earn(size_ * work_.parameters.whole("presolve.operand_steps"));
  }

  /// A pass takes some steps for each operand, and cannot end half-way.
  bool can_afford_pass() const { return is_deep_ && work_.effort.left() >= 4 * size_; }

  /// Runs the cheap rules until a round changes next to nothing.
  void simplify() {
    for (auto rounds = work_.parameters.whole("presolve.rounds"); rounds > 0 && can_afford_pass();
         --rounds) {
      const std::int64_t version = work_.version();
      apply({settled, encodings, parallel, bounds, dual, definitions});
      if (work_.version() != version) apply({views, duplicates});
      if (work_.version() - version <= size_ / 500) break;
      size_ = size_of(work_.model, 2 * size_);
    }
  }

  Tally& tally_of(Parameters::Name<true> switch_name) {
    const std::string_view name =
        parameter_table[switch_name.index].name.substr(std::size("presolve"));
    const auto known = std::ranges::find(tallies_, name, &Tally::rule);
    return known == tallies_.end() ? tallies_.emplace_back(Tally{name}) : *known;
  }

  bool is_allowed(const Rule& rule) const {
    return !work_.is_refuted() && work_.parameters.whole(rule.switch_name) == 1 &&
           (rule.tier == basic || can_afford_pass()) &&
           (rule.tier != removes_solutions || !work_.scope.keeps_solutions);
  }

  void apply(std::initializer_list<Rule> rules) {
    for (const Rule& rule : rules) {
      if (!is_allowed(rule)) continue;
      std::optional<std::int64_t>& last_seen = versions_[rule.switch_name.index];
      if (std::exchange(last_seen, work_.version()) != work_.version())
        work_.apply(rule.apply, tally_of(rule.switch_name));
    }
  }

  std::optional<Parts> split() {
    if (!work_.scope.may_split || !is_allowed({"presolve.parts", nullptr, deep}))
      return std::nullopt;
    std::optional<Parts> parts = split_into_parts(work_);
    if (parts)
      tally_of("presolve.parts").rewritten_constraints = std::ssize(work_.model.constraints);
    return parts;
  }

  Workspace work_;
  std::vector<Tally>& tallies_;
  bool is_deep_ = false;
  std::int64_t size_ = 0;
  /// Of the Model when each rule last began, by the place of its switch.
  std::array<std::optional<std::int64_t>, std::size(parameter_table)> versions_;
};

}  // namespace

Result presolve(Model& model, const Parameters& parameters, Scope scope) {
  model::assert_invariants(model);
  Result result;
  result.postsolve = Presolver(model, parameters, scope, result.tallies, 1).run(result.parts);
  if (!result.parts) return result;
  scope.may_split = false;
  std::optional<Parts> none;
  for (Parts::Part& part : result.parts->all)
    part.postsolve =
        Presolver(part.model, parameters, scope, result.tallies, std::ssize(result.parts->all))
            .run(none);
  return result;
}

}  // namespace facet::presolve
