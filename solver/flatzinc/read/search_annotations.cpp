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
                   model::SearchPlan& plan)
      : source_(source), reader_(reader), warnings_(warnings), plan_(plan) {}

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

 private:
  void read(parser::Name name, Arguments arguments) {
    const std::string_view text = source_.text(name);
    if (text == "seq_search" || text == "warm_start_array") return read_all(arguments);
    if (text == "int_search" || text == "bool_search") return read_search<Terms>(arguments);
    if (text == "warm_start") return read_warm_start(arguments);
    if (text == "relax_and_reconstruct") return read_relaxation(arguments);
    if (text == "float_search") return read_float_search(arguments);
    if (text == "set_search") return read_search<SetTerms>(arguments);
    if (restart_kinds().contains(text)) return read_restarts(restart_kinds().at(text), arguments);
    warnings_.unknown_annotation(name, position());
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

  parser::Position position() const { return source_.solve().position; }

  const parser::Model& source_;
  OperandReader& reader_;
  Warnings& warnings_;
  model::SearchPlan& plan_;
};

}  // namespace

model::SearchPlan read_search_plan(const parser::Model& source, OperandReader& reader,
                                   Warnings& warnings) {
  model::SearchPlan plan;
  AnnotationReader(source, reader, warnings, plan).read_all(source[source.solve().annotations]);
  return plan;
}

}  // namespace facet::flatzinc
