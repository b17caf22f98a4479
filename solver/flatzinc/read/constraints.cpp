#include "solver/flatzinc/read/constraints.hpp"

#include <unordered_map>

#include "solver/flatzinc/builtins/table.hpp"
#include "solver/flatzinc/read/infinities.hpp"

namespace facet::flatzinc {
namespace {

std::optional<Consistency> consistency_named(std::string_view annotation) {
  if (annotation == "domain" || annotation == "domain_propagation") return Consistency::domain;
  if (annotation == "bounds" || annotation == "bounds_propagation") return Consistency::bounds;
  if (annotation == "value_propagation") return Consistency::value;
  return std::nullopt;
}

class ConstraintReader {
 public:
  ConstraintReader(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                   model::Origins& origins, Model& model)
      : source_(source),
        reader_(reader),
        warnings_(warnings),
        origins_(origins),
        model_(model),
        may_have_infinity_(source.has_infinite_constants()),
        infinity_reader_(source, model.pool, OperandReader::Infinity::allowed),
        infinities_(model) {}

  void read(const parser::Constraint& constraint) {
    const Arguments arguments = source_[constraint.arguments];
    const auto& [call, name] = look_up(constraint);
    const bool is_infinite =
        may_have_infinity_ &&
        std::ranges::any_of(arguments, [this](parser::Expression e) { return has_infinity(e); });
    model::Constraint frame;
    frame.origin = origins_.add(name, constraint.position.line, constraint.position.column);
    frame.consistency = consistency_of(constraint);
    if (call.enforcement != model::Enforcement::always) {
      frame.literal = read_argument<Literal>(reader_, arguments, arguments.size() - 1);
      if (frame.literal != Literal::constant(true)) frame.enforcement = call.enforcement;
    }
    const std::size_t first = model_.constraints.size();
    Builder builder(model_, frame);
    call.builtin->add(builder, is_infinite ? infinity_reader_ : reader_, arguments);
    if (is_infinite) infinities_.rewrite_from(first);
  }

 private:
  using NamedCall = std::pair<Call, model::Origins::Name>;

  const NamedCall& look_up(const parser::Constraint& constraint) {
    const std::uint64_t key =
        static_cast<std::uint64_t>(constraint.name) << 32 | constraint.arguments.size;
    if (const auto known = calls_.find(key); known != calls_.end()) return known->second;
    const std::string_view name = source_.text(constraint.name);
    return calls_[key] = {find_builtin(name, constraint.arguments.size), origins_.add_name(name)};
  }

  /// The last that the annotations name.
  Consistency consistency_of(const parser::Constraint& constraint) {
    Consistency consistency = Consistency::any;
    for (const parser::Expression e : source_[constraint.annotations]) {
      if (e.kind != parser::Kind::annotation) continue;
      const parser::Name name = source_.annotation(e).name;
      const std::optional<Consistency> named = consistency_named(source_.text(name));
      if (!named) warnings_.unknown_annotation(name, constraint.position);
      consistency = named.value_or(consistency);
    }
    return consistency;
  }

  bool has_infinity(parser::Expression e) {
    if (e.kind != parser::Kind::array) return source_.is_infinite(e);
    const Arguments elements = source_.elements(e);
    return infinite_arrays_.of(elements, [&] {
      return std::ranges::any_of(
          elements, [this](parser::Expression element) { return source_.is_infinite(element); });
    });
  }

  const parser::Model& source_;
  OperandReader& reader_;
  Warnings& warnings_;
  model::Origins& origins_;
  Model& model_;
  std::unordered_map<std::uint64_t, NamedCall> calls_;
  bool may_have_infinity_;
  model::ListMemo<bool> infinite_arrays_;
  OperandReader infinity_reader_;
  InfinityRemover infinities_;
};

}  // namespace

void read_constraints(const parser::Model& source, OperandReader& reader, Warnings& warnings,
                      model::Origins& origins, Model& model) {
  ConstraintReader constraints(source, reader, warnings, origins, model);
  model.constraints.reserve(source.constraints().size() + 1);
  for (const parser::Constraint& constraint : source.constraints()) {
    try {
      constraints.read(constraint);
    } catch (const ArgumentError& error) {
      throw parser::InputError(source.file_name(), constraint.position,
                               fmt::format("{}: {}", source.text(constraint.name), error.what()));
    }
  }
}

}  // namespace facet::flatzinc
