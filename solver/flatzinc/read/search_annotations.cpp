#include "solver/flatzinc/read/search_annotations.hpp"

#include <array>
#include <map>

#include <fmt/format.h>

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using Arguments = std::span<const Expression>;

template <class Choice>
using Names = std::map<std::string_view, Choice>;

const Names<VariableChoice>& variable_choices() {
  using enum VariableChoice;
  static const Names<VariableChoice> names{
      {"input_order", input_order},
      {"first_fail", first_fail},
      {"anti_first_fail", anti_first_fail},
      {"smallest", smallest},
      {"largest", largest},
      {"occurrence", occurrence},
      {"most_constrained", most_constrained},
      {"max_regret", max_regret},
      {"dom_w_deg", dom_w_deg},
      {"impact", impact},
      // Chuffed's.
      {"random_order", random_order},
      {"smallest_largest", smallest_largest},
      {"largest_smallest", largest_smallest},
      // Gecode's. Its counts of failures stand in for those of action, once called activity.
      {"random", random_order},
      {"afc_min", afc_min},
      {"afc_max", afc_max},
      {"afc_size_min", afc_size_min},
      {"afc_size_max", dom_w_deg},
      {"action_min", afc_min},
      {"action_max", afc_max},
      {"action_size_min", afc_size_min},
      {"action_size_max", dom_w_deg},
      {"activity_min", afc_min},
      {"activity_max", afc_max},
      {"activity_size_min", afc_size_min},
      {"activity_size_max", dom_w_deg},
  };
  return names;
}

const Names<ValueChoice>& value_choices() {
  using enum ValueChoice;
  static const Names<ValueChoice> names{
      {"indomain", indomain},
      {"indomain_min", indomain_min},
      {"indomain_max", indomain_max},
      {"indomain_middle", indomain_middle},
      {"indomain_median", indomain_median},
      {"indomain_random", indomain_random},
      {"indomain_split", indomain_split},
      {"indomain_split_random", indomain_split_random},
      {"indomain_reverse_split", indomain_reverse_split},
      {"indomain_interval", indomain_interval},
      {"outdomain_min", outdomain_min},
      {"outdomain_max", outdomain_max},
      {"outdomain_median", outdomain_median},
      {"outdomain_random", outdomain_random},
  };
  return names;
}

const Names<RestartPolicy::Kind>& restart_kinds() {
  using enum RestartPolicy::Kind;
  static const Names<RestartPolicy::Kind> names{
      {"restart_none", none}, {"restart_constant", constant},   {"restart_linear", linear},
      {"restart_luby", luby}, {"restart_geometric", geometric},
  };
  return names;
}

void require_arity(Arguments arguments, std::size_t least, std::size_t most) {
  if (arguments.size() < least || arguments.size() > most) {
    throw ArgumentError(fmt::format("it cannot take {} arguments", arguments.size()));
  }
}

class AnnotationReader {
 public:
  AnnotationReader(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                   Model& model, std::vector<model::Objective>& goals)
      : source_(source),
        reader_(reader),
        warnings_(warnings),
        model_(model),
        plan_(model.plan),
        goals_(goals) {}

  void read_solve_item() {
    read_all(source_[source_.solve().annotations]);
    std::ranges::copy(default_stages_, std::back_inserter(plan_.stages));
  }

 private:
  // NOLINTBEGIN(misc-no-recursion): the parser limits how deep annotations nest.
  void read_all(Arguments annotations) {
    for (const Expression e : annotations) {
      if (e.kind == Kind::array) read_all(source_.elements(e));
      if (e.kind != Kind::annotation) continue;
      const parser::Annotation& annotation = source_.annotation(e);
      try {
        read(annotation.name, source_[annotation.arguments]);
      } catch (const ArgumentError& error) {
        warnings_.warn(position(), fmt::format("ignoring '{}': {}", source_.text(annotation.name),
                                               error.what()));
      }
    }
  }

  void read(parser::Name name, Arguments arguments) {
    const std::string_view text = source_.text(name);
    if (text == "seq_search" || text == "warm_start_array") return read_all(arguments);
    if (text == "int_search" || text == "bool_search") return read_search<Terms>(arguments);
    if (text == "warm_start") return read_warm_start(arguments);
    if (text == "relax_and_reconstruct") return read_relaxation(arguments);
    if (text == "float_search") return read_float_search(arguments);
    if (text == "set_search") return read_search<SetTerms>(arguments);
    if (restart_kinds().contains(text)) return read_restarts(restart_kinds().at(text), arguments);
    if (text == "priority_search") return read_priority_search(arguments);
    if (text == "goal_hierarchy") return read_goals(arguments);
    if (text == "int_assign") return read_assignment(arguments);
    if (text == "assume") return read_assumptions(arguments);
    if (text == "int_default_search") return read_default(arguments, model::Type::integer);
    if (text == "bool_default_search") return read_default(arguments, model::Type::boolean);
    if (text == "set_default_search") return read_default(arguments, model::Type::set);
    if (text == "float_default_search") return read_default(arguments, model::Type::floating);
    // MiniZinc has already turned the predicate that it names into constraints.
    if (text != "on_restart") warnings_.unknown_annotation(name, position());
  }

  void read_priority_search(Arguments arguments) {
    require_arity(arguments, 3, 4);
    const auto delegates = reader_.read<Terms>(arguments[0]);
    const Arguments searches = elements_of(arguments[1]);
    require_equal_lengths(delegates.size(), searches.size());
    const VariableChoice variable =
        choice(arguments[2], variable_choices(), VariableChoice::input_order);
    const std::size_t place = plan_.stages.size();
    plan_.stages.push_back({delegates, variable, ValueChoice::indomain_min});
    for (const Expression& search : searches) {
      const std::size_t before = plan_.stages.size();
      read_all({&search, 1});
      plan_.stages[place].search_lengths.push_back(plan_.stages.size() - before);
    }
  }
  // NOLINTEND(misc-no-recursion)

  template <class List>
  void read_search(Arguments arguments) {
    require_arity(arguments, 3, 4);
    const auto xs = reader_.read<List>(arguments[0]);
    const VariableChoice variable =
        choice(arguments[1], variable_choices(), VariableChoice::input_order);
    const ValueChoice value = choice(arguments[2], value_choices(), ValueChoice::indomain_min);
    if (arguments.size() == 4) choice<bool>(arguments[3], {{"complete", true}}, true);
    plan_.stages.push_back({xs, variable, value});
  }

  void read_float_search(Arguments arguments) {
    require_arity(arguments, 4, 5);
    const auto xs = reader_.read<FloatTerms>(arguments[0]);
    const auto precision = reader_.read<double>(arguments[1]);
    if (precision < 0) throw ArgumentError("the precision must not be negative");
    const VariableChoice variable =
        choice(arguments[2], variable_choices(), VariableChoice::input_order);
    const ValueChoice value = choice(arguments[3], value_choices(), ValueChoice::indomain_split);
    if (arguments.size() == 5) choice<bool>(arguments[4], {{"complete", true}}, true);
    plan_.stages.push_back({xs, variable, value, precision});
  }

  void read_assignment(Arguments arguments) {
    require_arity(arguments, 2, 2);
    plan_.stages.push_back({reader_.read<Terms>(arguments[0]), VariableChoice::input_order,
                            choice(arguments[1], value_choices(), ValueChoice::indomain_min)});
  }

  /// A last stage for the model's own variables of one type.
  void read_default(Arguments arguments, model::Type type) {
    require_arity(arguments, 2, 2);
    std::vector<model::VariableIndex> own;
    for (model::VariableIndex x = 0; x < model_.variables.size(); ++x) {
      if (model_.variables[x].type == type && !model_.variables[x].is_introduced) own.push_back(x);
    }
    model::SearchPlan::Stage stage{
        model_.pool.map(own, Term::of),
        choice(arguments[0], variable_choices(), VariableChoice::input_order),
        choice(arguments[1], value_choices(), ValueChoice::indomain_min)};
    if (type == model::Type::set)
      stage.variables = model_.pool.map(own, [](auto x) { return SetTerm{x}; });
    if (type == model::Type::floating)
      stage.variables = model_.pool.map(own, [](auto x) { return FloatTerm{x}; });
    default_stages_.push_back(stage);
  }

  void read_assumptions(Arguments arguments) {
    require_arity(arguments, 1, 1);
    std::ranges::copy(reader_.read<Literals>(arguments[0]), std::back_inserter(plan_.assumptions));
  }

  /// It takes all the goals or none, as a later one means nothing without those before it.
  void read_goals(Arguments arguments) {
    static const Names<bool> is_maximised{{"min_goal", false},       {"int_min_goal", false},
                                          {"float_min_goal", false}, {"max_goal", true},
                                          {"int_max_goal", true},    {"float_max_goal", true},
                                          {"sat_goal", true}};
    require_arity(arguments, 1, 1);
    std::vector<model::Objective> goals;
    for (const Expression e : elements_of(arguments[0])) {
      if (e.kind != Kind::annotation) throw ArgumentError("expected a goal");
      const std::string_view name = source_.text(source_.annotation(e).name);
      const Arguments subject = source_[source_.annotation(e).arguments];
      if (!is_maximised.contains(name) || subject.size() != 1)
        throw ArgumentError(fmt::format("'{}' is no goal of one argument", name));
      goals.push_back(read_goal(source_, subject[0], is_maximised.at(name), reader_, model_.pool));
    }
    goals_.insert(goals_.end(), goals.begin(), goals.end());
  }

  void read_warm_start(Arguments arguments) {
    require_arity(arguments, 2, 2);
    if (arguments[0].kind != Kind::array || arguments[1].kind != Kind::array)
      throw ArgumentError("expected two arrays");
    const Arguments xs = source_.elements(arguments[0]);
    const Arguments values = source_.elements(arguments[1]);
    require_equal_lengths(xs.size(), values.size());
    for (std::size_t i = 0; i < xs.size(); ++i) {
      if (xs[i].kind != Kind::variable || source_.is_absent(values[i])) continue;
      const model::AnyTerm x = reader_.any(xs[i]);
      plan_.hints.push_back({x, reader_.value_for(x, values[i])});
    }
  }

  /// A third argument gives values to start from.
  void read_relaxation(Arguments arguments) {
    require_arity(arguments, 2, 3);
    const auto percentage = reader_.read<Value>(arguments[1]);
    if (percentage < 0 || percentage > 100)
      throw ArgumentError("the percentage must be from 0 to 100");
    const auto xs = reader_.read<Terms>(arguments[0]);
    if (arguments.size() == 3) read_warm_start(std::array{arguments[0], arguments[2]});
    plan_.relaxations.push_back({xs, percentage});
  }

  void read_restarts(RestartPolicy::Kind kind, Arguments arguments) {
    RestartPolicy policy{kind};
    const std::size_t arity = kind == RestartPolicy::Kind::none        ? 0
                              : kind == RestartPolicy::Kind::geometric ? 2
                                                                       : 1;
    require_arity(arguments, arity, arity);
    if (arity > 0) {
      const auto scale = reader_.read<Value>(arguments.back());
      if (scale < 1) throw ArgumentError("the scale must be at least 1");
      policy.scale = static_cast<std::uint64_t>(scale);
    }
    if (arity == 2) {
      policy.base = reader_.read<double>(arguments[0]);
      if (policy.base < 1) throw ArgumentError("the base must be at least 1");
    }
    plan_.restarts = policy;
  }

  template <class Choice>
  Choice choice(Expression e, const Names<Choice>& names, Choice fallback) {
    if (e.kind != Kind::annotation) throw ArgumentError("expected the name of a heuristic");
    const parser::Name name = source_.annotation(e).name;
    const auto found = names.find(source_.text(name));
    if (found != names.end()) return found->second;
    warnings_.unknown_annotation(name, position());
    return fallback;
  }

  Arguments elements_of(Expression e) const {
    if (e.kind != Kind::array) throw ArgumentError("expected an array of annotations");
    return source_.elements(e);
  }

  parser::Position position() const { return source_.solve().position; }

  const parser::Model& source_;
  OperandReader& reader_;
  Warnings& warnings_;
  Model& model_;
  model::SearchPlan& plan_;
  std::vector<model::Objective>& goals_;
  std::vector<model::SearchPlan::Stage> default_stages_;
};

}  // namespace

void read_search_annotations(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                             Model& model, std::vector<model::Objective>& goals) {
  AnnotationReader(source, reader, warnings, model, goals).read_solve_item();
}

model::Objective read_goal(const parser::Model& source, parser::Expression e, bool is_maximised,
                           OperandReader& reader, model::Pool& pool) {
  if (e.kind == Kind::floating || source.is_variable(e, parser::Type::floating))
    return {is_maximised, reader.read<FloatTerm>(e)};
  const auto total = reader.read<Term>(e);
  return {is_maximised, total, pool.keep<Value>({1}), pool.keep({total})};
}

}  // namespace facet::flatzinc
