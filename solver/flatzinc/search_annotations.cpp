#include "solver/flatzinc/search_annotations.hpp"

#include <array>
#include <map>
#include <string_view>

#include <fmt/format.h>

#include "solver/flatzinc/linear_terms.hpp"
#include "solver/search/float_branching.hpp"
#include "solver/search/int_branching.hpp"
#include "solver/search/set_branching.hpp"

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
    throw PostError(fmt::format("it cannot take {} arguments", arguments.size()));
  }
}

std::vector<VariableId> ids_of(const std::vector<AffineView>& xs) {
  return each(xs, [](const AffineView& x) { return x.base().variable().id; });
}
std::vector<VariableId> ids_of(const std::vector<SetVar>& sets) {
  return each(sets, [](const SetVar& s) { return s.possible().id; });
}

class AnnotationReader {
 public:
  AnnotationReader(const parser::Model& model, Reader& reader, Warnings& warnings,
                   Strategy& strategy)
      : model_(model), reader_(reader), warnings_(warnings), strategy_(strategy) {}

  std::vector<std::vector<VariableId>> take_arrays() { return std::move(arrays_); }

  // NOLINTBEGIN(misc-no-recursion): the parser limits how deep annotations nest.
  void read_all(Arguments annotations) {
    for (const Expression e : annotations) {
      if (e.kind == Kind::array) read_all(model_.elements(e));
      if (e.kind != Kind::annotation) continue;
      const parser::Annotation& annotation = model_.annotation(e);
      try {
        read(annotation.name, model_[annotation.arguments]);
      } catch (const PostError& error) {
        warnings_.warn(position(), fmt::format("ignoring '{}': {}", model_.text(annotation.name),
                                               error.what()));
      }
    }
  }

 private:
  void read(parser::Name name, Arguments arguments) {
    const std::string_view text = model_.text(name);
    if (text == "seq_search" || text == "warm_start_array") return read_all(arguments);
    if (text == "int_search" || text == "bool_search") return read_search(arguments, int_branching);
    if (text == "warm_start") return read_warm_start(arguments);
    if (text == "relax_and_reconstruct") return read_relaxation(arguments);
    if (text == "float_search") return read_float_search(arguments);
    if (text == "set_search") return read_search(arguments, set_branching);
    if (restart_kinds().contains(text)) return read_restarts(restart_kinds().at(text), arguments);
    warnings_.unknown_annotation(name, position());
  }
  // NOLINTEND(misc-no-recursion)

  template <class View>
  void read_search(Arguments arguments,
                   std::unique_ptr<Branching> (*branching)(std::vector<View>, VariableChoice,
                                                           ValueChoice)) {
    require_arity(arguments, 3, 4);
    auto xs = reader_.read<std::vector<View>>(arguments[0]);
    const VariableChoice variable =
        choice(arguments[1], variable_choices(), VariableChoice::input_order);
    const ValueChoice value = choice(arguments[2], value_choices(), ValueChoice::indomain_min);
    if (arguments.size() == 4) choice<bool>(arguments[3], {{"complete", true}}, true);
    arrays_.push_back(ids_of(xs));
    strategy_.stages.push_back(branching(std::move(xs), variable, value));
  }

  void read_float_search(Arguments arguments) {
    require_arity(arguments, 4, 5);
    auto xs = reader_.read<std::vector<FloatVar>>(arguments[0]);
    const auto precision = reader_.read<double>(arguments[1]);
    if (precision < 0) throw PostError("the precision must not be negative");
    const VariableChoice variable =
        choice(arguments[2], variable_choices(), VariableChoice::input_order);
    const ValueChoice value = choice(arguments[3], value_choices(), ValueChoice::indomain_split);
    if (arguments.size() == 5) choice<bool>(arguments[4], {{"complete", true}}, true);
    for (const FloatVar x : xs) strategy_.shown.floats.set_precision(x, precision);
    strategy_.stages.push_back(with_objective_splits(
        float_branching(std::move(xs), precision, variable, value), strategy_.objective));
  }

  void read_warm_start(Arguments arguments) {
    require_arity(arguments, 2, 2);
    if (arguments[0].kind != Kind::array || arguments[1].kind != Kind::array)
      throw PostError("expected two arrays");
    const Arguments xs = model_.elements(arguments[0]);
    const Arguments values = model_.elements(arguments[1]);
    require_equal_lengths(xs.size(), values.size());
    for (std::size_t i = 0; i < xs.size(); ++i) {
      const std::vector<Atom> atoms = reader_.atoms_for(xs[i], values[i]);
      strategy_.hints.insert(strategy_.hints.end(), atoms.begin(), atoms.end());
    }
  }

  /// A third argument gives values to start from.
  void read_relaxation(Arguments arguments) {
    require_arity(arguments, 2, 3);
    const auto percentage = reader_.read<Value>(arguments[1]);
    if (percentage < 0 || percentage > 100) throw PostError("the percentage must be from 0 to 100");
    const auto xs = reader_.read<std::vector<AffineView>>(arguments[0]);
    if (arguments.size() == 3) read_warm_start(std::array{arguments[0], arguments[2]});
    strategy_.relaxations.push_back({ids_of(xs), percentage});
  }

  void read_restarts(RestartPolicy::Kind kind, Arguments arguments) {
    RestartPolicy policy{kind};
    const std::size_t arity = kind == RestartPolicy::Kind::none        ? 0
                              : kind == RestartPolicy::Kind::geometric ? 2
                                                                       : 1;
    require_arity(arguments, arity, arity);
    if (arity > 0) {
      const auto scale = reader_.read<Value>(arguments.back());
      if (scale < 1) throw PostError("the scale must be at least 1");
      policy.scale = static_cast<std::uint64_t>(scale);
    }
    if (arity == 2) {
      policy.base = reader_.read<double>(arguments[0]);
      if (policy.base < 1) throw PostError("the base must be at least 1");
    }
    strategy_.restarts = policy;
  }

  template <class Choice>
  Choice choice(Expression e, const Names<Choice>& names, Choice fallback) {
    if (e.kind != Kind::annotation) throw PostError("expected the name of a heuristic");
    const parser::Name name = model_.annotation(e).name;
    const auto found = names.find(model_.text(name));
    if (found != names.end()) return found->second;
    warnings_.unknown_annotation(name, position());
    return fallback;
  }

  parser::Position position() const { return model_.solve().position; }

  const parser::Model& model_;
  Reader& reader_;
  Warnings& warnings_;
  Strategy& strategy_;
  std::vector<std::vector<VariableId>> arrays_;
};

}  // namespace

std::vector<std::vector<VariableId>> read_search_annotations(const parser::Model& model,
                                                             Reader& reader, Warnings& warnings,
                                                             Strategy& strategy) {
  AnnotationReader annotations(model, reader, warnings, strategy);
  annotations.read_all(model[model.solve().annotations]);
  return annotations.take_arrays();
}

}  // namespace facet::flatzinc
