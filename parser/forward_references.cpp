// The part of ModelBuilder that gives a meaning to names used before their declaration.
//
// Such a use becomes a placeholder, and a declaration whose value holds one waits. Both are settled
// when the input ends, so a model in the usual order pays nothing.

#include <algorithm>
#include <limits>
#include <unordered_map>
#include <utility>

#include "parser/capacity.hpp"
#include "parser/model_builder.hpp"

namespace facet::parser {

Expression ModelBuilder::placeholder(const ForwardReference& reference) {
  forward_references_.push_back(reference);
  const std::uint32_t index = pool_index(model_, forward_references_.size() - 1);
  return {Kind::annotation, true, static_cast<std::int32_t>(index)};
}

Expression ModelBuilder::refer_to_element(Name name, std::int64_t index, Position position) {
  return find(name) ? element(name, index, position) : placeholder({name, position, index});
}

void ModelBuilder::check_element(Expression element, Position position) {
  if (!is_placeholder(element)) fail(position, "an array cannot be an element of an array");
  forward_references_[Model::index(element)].is_element = true;
}

/// The elements of an array, or else the value alone.
std::span<Expression> ModelBuilder::parts(Expression& value) {
  if (value.kind != Kind::array) return {&value, 1};
  const Slice slice = model_.slices_[Model::index(value)];
  return std::span(model_.expressions_).subspan(slice.begin, slice.size);
}

/// Puts the declaration aside, with its annotations, if its value is not known yet.
bool ModelBuilder::postpone(const Declaration& declaration) {
  Expression value = *declaration.value;
  if (std::ranges::none_of(parts(value), is_placeholder)) return false;
  postponed_.push_back({declaration, std::exchange(item_annotations_, {}),
                        std::exchange(item_is_introduced_, false)});
  item_remarks_ = {};
  return true;
}

Expression ModelBuilder::resolve(const ForwardReference& reference) {
  const auto& [name, position, index, is_element] = reference;
  if (index) return element(name, *index, position);
  // `infinity` is not reserved, so it is a float only where the model does not declare it.
  if (!find(name) && model_.text(name) == "infinity") {
    return pool_.floating(std::numeric_limits<double>::infinity());
  }
  const Expression value = look_up(name, position);
  if (is_element && value.kind == Kind::array) check_element(value, position);
  return value;
}

void ModelBuilder::declare_postponed() {
  std::vector<Postponed> all = std::exchange(postponed_, {});
  std::unordered_map<Name, Postponed*> by_name;
  for (Postponed& item : all) {
    if (!by_name.emplace(item.declaration.name, &item).second) fail_repeated(item.declaration);
  }
  // A chain of aliases may be as long as the model, so it is followed without recursion.
  struct Step {
    Postponed* item;
    std::size_t next_part = 0;
  };
  std::vector<Step> chain;
  for (Postponed& first : all) {
    if (!std::exchange(first.is_started, true)) chain.push_back({&first});
    while (!chain.empty()) {
      auto& [item, next_part] = chain.back();
      const std::span<Expression> values = parts(*item->declaration.value);
      if (next_part == values.size()) {
        item_annotations_ = std::move(item->annotations);
        item_is_introduced_ = item->is_introduced;
        declare(item->declaration);
        chain.pop_back();
      } else if (Expression& value = values[next_part]; !is_placeholder(value)) {
        ++next_part;
      } else {
        const ForwardReference& reference = forward_references_[Model::index(value)];
        const auto awaited = find(reference.name) ? by_name.end() : by_name.find(reference.name);
        if (awaited == by_name.end()) {
          value = resolve(reference);
        } else if (std::exchange(awaited->second->is_started, true)) {
          fail(reference.position, quoted(reference.name) + " is defined in terms of itself");
        } else {
          chain.push_back({awaited->second});
        }
      }
    }
  }
}

void ModelBuilder::resolve_forward_references() {
  declare_postponed();
  std::vector<Expression> resolved;
  resolved.reserve(forward_references_.size());
  for (const ForwardReference& reference : forward_references_) {
    resolved.push_back(resolve(reference));
  }
  // In an annotation, a name that was not declared yet passed for an annotation itself.
  std::unordered_map<std::int32_t, Expression> mistaken;
  for (const AnnotationName& entry : annotation_names_) {
    if (!entry.as_argument) continue;
    const Expression* value = find(model_.annotation(*entry.as_argument).name);
    if (value) mistaken.emplace(entry.as_argument->payload, *value);
  }
  if (resolved.empty() && mistaken.empty()) return;

  const auto settle = [&](Expression& e) {
    if (is_placeholder(e)) {
      e = resolved[Model::index(e)];
    } else if (e.kind == Kind::annotation && mistaken.contains(e.payload)) {
      e = mistaken.at(e.payload);
    }
  };
  std::ranges::for_each(model_.expressions_, settle);
  settle(model_.solve_.objective);
}

}  // namespace facet::parser
