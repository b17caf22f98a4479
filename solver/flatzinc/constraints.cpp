#include "solver/flatzinc/constraints.hpp"

#include <map>
#include <utility>

#include <fmt/format.h>

#include "solver/flatzinc/builtin_table.hpp"
#include "solver/flatzinc/consistency.hpp"

namespace facet::flatzinc {
namespace {

using parser::Constraint;
using parser::Expression;
using parser::Model;

void warn_of_annotations(const Model& model, const Constraint& constraint, Warnings& warnings) {
  for (const Expression e : model[constraint.annotations]) {
    if (e.kind != parser::Kind::annotation) continue;
    const parser::Name name = model.annotation(e).name;
    if (!consistency_named(model.text(name)))
      warnings.unknown_annotation(name, constraint.position);
  }
}

void post_call(Call call, Poster poster, Reader& reader, std::span<const Expression> arguments) {
  if (call.mode != Poster::Mode::outright) {
    const auto b = Builtin::argument<Literal>(reader, arguments, arguments.size() - 1);
    poster = call.mode == Poster::Mode::implied ? poster.implied_by(b) : poster.equivalent_to(b);
  }
  call.builtin->post(poster, reader, arguments);
}

}  // namespace

void post_constraints(const Model& model, const Presolve& presolve, Reader& reader, Store& store,
                      Warnings& warnings) {
  std::map<std::pair<parser::Name, std::size_t>, Call> calls;
  for (std::size_t i = 0; i < model.constraints().size(); ++i) {
    const Constraint& constraint = model.constraints()[i];
    warn_of_annotations(model, constraint, warnings);
    if (presolve.is_dropped(i)) continue;
    const std::span<const Expression> arguments = model[constraint.arguments];
    try {
      const std::pair key(constraint.name, arguments.size());
      auto call = calls.find(key);
      if (call == calls.end()) {
        call =
            calls.emplace(key, find_builtin(model.text(constraint.name), arguments.size())).first;
      }
      const Poster poster(store, requested_consistency(model, constraint));
      post_call(call->second, poster, reader, arguments);
    } catch (const PostError& error) {
      throw parser::InputError(model.file_name(), constraint.position,
                               fmt::format("{}: {}", model.text(constraint.name), error.what()));
    }
  }
}

}  // namespace facet::flatzinc
