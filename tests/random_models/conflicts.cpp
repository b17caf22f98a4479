#include <regex>
#include <set>

#include <fmt/format.h>

#include "tests/random_models/agreement.hpp"
#include "tests/random_models/generators.hpp"
#include "tests/random_models/random_parameters.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::random_models {
namespace {

using Indices = std::set<std::size_t>;

/// With few constraints left, brute force has nothing to cut a larger one short.
Model tiny_model(std::uint64_t seed) {
  for (;; seed += std::uint64_t{1} << 32) {
    Model model = seed % 3 == 0 ? planted_model(seed) : small_model(seed);
    double assignment_count = 1;
    for (const Unknown& unknown : model.unknowns) assignment_count *= unknown.domain.size();
    if (assignment_count <= 1e6) return model;
  }
}

/// Adds weak constraints for as long as it has a solution, so that conflicts are not all tiny.
void overconstrain(Model& model, Dice& dice) {
  while (model.has_solution()) {
    const Term x{dice.between(0, static_cast<int>(model.unknowns.size()) - 1)};
    const Term y{dice.between(0, static_cast<int>(model.unknowns.size()) - 1)};
    const Unknown& unknown = model.unknowns[x.number];
    const bool is_pair = x != y && model.unknowns[y.number].type == unknown.type && dice.one_in(2);
    const char* name = unknown.type == Type::boolean ? "bool_ne"
                       : unknown.type == Type::set   ? "set_ne"
                       : is_pair && dice.one_in(2)   ? "int_le"
                                                     : "int_ne";
    model.constraints.push_back(
        {&meaning_of(name), {{x}, {is_pair ? y : constant(dice.pick(unknown.domain))}}});
  }
  dice.shuffle(model.constraints);
}

/// A model whose constraints are annotated as MiniZinc might, and what that means.
class Annotated {
 public:
  Annotated(Model model, Dice& dice) : model_(std::move(model)), has_paths_(dice.one_in(2)) {
    for (Unknown& unknown : model_.unknowns) unknown.is_declared_unbounded = false;
    const int count = static_cast<int>(model_.constraints.size());
    for (int c = 0; c < count; ++c) {
      if (dice.one_in(2)) define_result_of(c);
      if (dice.one_in(4)) continue;
      const int item = dice.between(1, count);
      const std::string name = fmt::format("item{}", item);
      members_[name].insert(c);
      model_.constraints[c].annotation +=
          has_paths_
              ? fmt::format(R"( :: mzn_path("m.mzn|{0}|1|{0}|9|ca|{1};m.mzn|1|1|1|1|i={2};"))",
                            item, name, c)
              : fmt::format(R"( :: mzn_constraint_name("{}"))", name);
    }
  }

  /// Brute force knows a float only as the integer that it is tied to, so that is a definition.
  std::string text() const {
    std::string text = model_.text();
    for (const auto& [x, c] : definers_) {
      const std::string declared = fmt::format(": x{};", x);
      text.insert(text.find(declared) + declared.size() - 1, " :: var_is_introduced");
    }
    text = std::regex_replace(text, std::regex(R"((: f\d+);)"), "$1 :: var_is_introduced;");
    return std::regex_replace(text, std::regex(R"((int2float\(x\d+, (f\d+)\));)"),
                              "$1 :: defines_var($2);");
  }

  /// The constraints behind a line of the output: all of its item, and the pieces that it lists.
  std::pair<Indices, Indices> named_by(const std::string& line) const {
    std::smatch match;
    if (std::regex_search(line, match, std::regex(R"(\(m\.fzn:(\d+)\))"))) {
      const std::string all = model_.text();
      const std::size_t first = std::ranges::count(all, '\n') - model_.constraints.size();
      const Indices one{std::stoul(match[1]) - first};
      return {one, one};
    }
    const Indices& item = members_.at(line.substr(0, line.find(' ')));
    Indices pieces;
    for (auto at = line.find("i="); at != std::string::npos; at = line.find("i=", at + 1))
      pieces.insert(std::stoul(line.substr(at + 2)));
    return {item, pieces.empty() || line.ends_with("more") ? item : pieces};
  }

  /// Of these constraints, and the definitions that they need.
  bool has_solution(Indices kept) const {
    for (std::size_t size = 0; std::exchange(size, kept.size()) != kept.size();) {
      for (const auto& [x, definer] : definers_) {
        const auto needs = [&, x = x](std::size_t c) { return model_.constraints[c].mentions(x); };
        if (std::ranges::any_of(kept, needs)) kept.insert(definer);
      }
    }
    Model part = model_;
    part.constraints.clear();
    for (const std::size_t c : kept) part.constraints.push_back(model_.constraints.at(c));
    return part.has_solution();
  }

 private:
  void define_result_of(std::size_t c) {
    Constraint& constraint = model_.constraints[c];
    const Terms& last = constraint.arguments.back();
    const Term result = constraint.form != Form::plain ? constraint.control
                        : last.empty()                 ? constant(0)
                                                       : last.back();
    if (result.is_constant || definers_.contains(result.number)) return;
    Unknown& unknown = model_.unknowns[result.number];
    const auto is_alias = [&](const Unknown& other) { return other.alias_of == result.number; };
    if (unknown.alias_of || unknown.has_float || std::ranges::any_of(model_.unknowns, is_alias))
      return;
    unknown.is_shown = false;
    definers_[result.number] = c;
    constraint.annotation += fmt::format(" :: defines_var(x{})", result.number);
  }

  Model model_;
  bool has_paths_;
  std::map<std::string, Indices> members_;
  std::map<Number, std::size_t> definers_;
};

std::string fault_in(const test::Report& report, const Annotated& model, Totals& totals) {
  if (!report.is_unsatisfiable()) return "it did not refute the model";
  if (report.out.find("may not be minimal") != std::string::npos) return "it did not finish";
  std::vector<Indices> members;
  Indices pieces;
  for (const std::string& line : report.comments("conflict")) {
    auto [all, listed] = model.named_by(line);
    members.push_back(std::move(all));
    pieces.merge(listed);
  }
  const auto all_but = [&](std::size_t left_out) {
    Indices kept;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (i != left_out) kept.insert(members[i].begin(), members[i].end());
    }
    return kept;
  };
  if (model.has_solution(all_but(members.size()))) return "its conflict has a solution";
  if (model.has_solution(pieces)) return "the pieces that it lists have a solution";
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (!model.has_solution(all_but(i))) return fmt::format("it does not need member {}", i + 1);
  }
  ++totals.runs;
  ++totals.conflicts[members.size()];
  return "";
}

}  // namespace

std::string fuzz_conflicts(Setting setting, Totals& totals) {
  Dice dice(setting.seed);
  Model model = tiny_model(setting.seed);
  model.goal.reset();
  overconstrain(model, dice);
  const Annotated annotated(std::move(model), dice);

  flatzinc::Options options;
  options.explains = true;
  options.seed = setting.seed;
  options.workers = setting.workers;
  options.presolves = !dice.one_in(4);
  std::string flags = options.presolves ? "--explain" : "--explain --no-presolve";
  setting.parameters = random_parameters(setting.seed, Models::small);
  // Brute force cannot judge the bounds, which would take most of the time.
  setting.parameters.insert(setting.parameters.end(),
                            {"explain.detail_work=3000000", "explain.margin=30"});
  for (const std::string& assignment : setting.parameters) {
    options.parameters.set(assignment);
    flags += " --param " + assignment;
  }
  const std::string text = annotated.text();
  const test::Report report = test::solve_text(text, options);
  const std::string fault = fault_in(report, annotated, totals);
  return fault.empty() ? "" : fmt::format("{}: {}\n{}{}", flags, fault, text, report.out);
}

}  // namespace facet::random_models
