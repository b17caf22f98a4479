#include "solver/flatzinc/explain/items.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>
#include <tuple>

namespace facet::flatzinc {
namespace {

using explain::Group;
using explain::no_group;
using model::no_variable;
using model::VariableIndex;

/// The place in the file of a constraint of the Model, if it has one.
std::optional<std::size_t> source_of(const Instance& instance, std::size_t c) {
  const model::Origin origin = instance.model.constraints[c].origin;
  if (origin < instance.first_origin) return std::nullopt;
  return static_cast<std::size_t>(origin) - static_cast<std::size_t>(instance.first_origin);
}

std::vector<bool> find_helpers(const parser::Model& source, const Model& model) {
  std::vector<bool> is_helper(model.variables.size(), true);
  for (std::size_t x = 0; x < source.variables().size(); ++x) {
    const parser::Variable& variable = source.variables()[x];
    is_helper[x] =
        source.variable_remarks()[x].is_made_up && variable.is_introduced && !variable.is_output;
  }
  return is_helper;
}

/// By constraint of the Model. MiniZinc leaves some definitions unmarked, such as that of a
/// remainder, so the first call with a result that nothing else defines counts as one.
std::vector<VariableIndex> find_defined(const parser::Model& source, const Instance& instance,
                                        const std::vector<bool>& is_helper) {
  std::vector<VariableIndex> defined(source.constraints().size(), no_variable);
  std::vector<bool> is_open = is_helper;
  const auto define = [&](std::size_t i, VariableIndex x) {
    if (defined[i] != no_variable || !is_open[x]) return;
    defined[i] = x;
    is_open[x] = false;
  };
  for (std::size_t i = 0; i < defined.size(); ++i) {
    if (const auto x = source.constraint_remarks()[i].defined_variable) define(i, *x);
  }
  for (std::size_t i = 0; i < defined.size(); ++i) {
    const auto arguments = source[source.constraints()[i].arguments];
    if (arguments.size() >= 3 && arguments.back().kind == parser::Kind::variable)
      define(i, parser::Model::variable_index(arguments.back()));
  }
  std::vector<VariableIndex> by_constraint(instance.model.constraints.size(), no_variable);
  for (std::size_t c = 0; c < by_constraint.size(); ++c) {
    if (const auto i = source_of(instance, c)) by_constraint[c] = defined[*i];
  }
  return by_constraint;
}

class Assembler {
 public:
  Assembler(const parser::Model& source, const Instance& instance, Items& result)
      : source_(source),
        instance_(instance),
        result_(result),
        count_(instance.model.constraints.size()),
        local_to_(instance.model.variables.size(), no_group),
        is_local_(result.is_helper),
        is_reached_(count_) {
    result.piece_of.assign(count_, no_group);
    for (std::size_t c = 0; c < count_; ++c) {
      if (is_definition(c)) is_local_[result.definitions.defined_by(c)] = false;
    }
  }

  void assemble() {
    for (std::size_t c = 0; c < count_; ++c) place_by_remarks(c);
    for (std::size_t c = 0; c < count_; ++c) {
      if (result_.piece_of[c] == no_group && !is_definition(c)) place_by_variables(c);
    }
    // A definition that nothing needs has had a constraint folded into its result.
    std::vector<bool> is_needed(count_);
    for (std::size_t c = 0; c < count_; ++c) {
      for (const std::uint32_t other : result_.definitions.needed_by(c)) is_needed[other] = true;
    }
    for (const bool needed : {false, true}) {
      for (std::size_t c = 0; c < count_; ++c) {
        if (!is_reached_[c] && is_needed[c] == needed) place_by_variables(c);
      }
    }
    name_by_pieces();
    put_named_last();
  }

 private:
  bool is_definition(std::size_t c) const {
    return result_.definitions.defined_by(c) != no_variable;
  }
  std::string text_of(std::optional<parser::Name> name) const {
    return name ? std::string(source_.text(*name)) : std::string();
  }

  void place(std::size_t c, Group piece) {
    result_.piece_of[c] = piece;
    result_.definitions.include(c, is_reached_);
    if (piece == explain::background) return;
    for_each_variable_of(c, [&](VariableIndex x) {
      if (is_local_[x] && local_to_[x] == no_group) local_to_[x] = piece;
    });
  }

  void for_each_variable_of(std::size_t c, auto&& visit) {
    model::for_each_variable_of(instance_.model.constraints[c], is_constant_, visit);
  }

  /// `key` tells it from the others.
  Group item_for(const std::string& key, std::size_t c) {
    const auto [entry, is_new] = items_.try_emplace(key, result_.items.size());
    if (!is_new) return entry->second;
    const std::optional<std::size_t> i = source_of(instance_, c);
    const std::string_view file = source_.file_name();
    const parser::Position position =
        i ? source_.constraints()[*i].position : source_.solve().position;
    result_.items.push_back(
        {.kind = is_assumption(c) ? "assume" : text_of(source_.constraints()[*i].name),
         .place = fmt::format("{}:{}", file.substr(file.rfind('/') + 1), position.line),
         .first_constraint = c});
    return entry->second;
  }

  Group piece_for(Items::Piece piece) {
    const auto [entry, is_new] =
        pieces_.try_emplace({piece.item, piece.loop_values, piece.name}, result_.pieces.size());
    if (is_new) result_.pieces.push_back(std::move(piece));
    return entry->second;
  }

  bool is_assumption(std::size_t c) const { return c >= count_ - instance_.assumptions.size(); }

  void place_by_remarks(std::size_t c) {
    if (is_assumption(c))
      return place(c, piece_for({item_for(fmt::format("assumption {}", c), c)}));
    const std::optional<std::size_t> i = source_of(instance_, c);
    if (!i) return place(c, explain::background);
    const parser::Remarks& remarks = source_.constraint_remarks()[*i];
    const std::optional<SourcePath> path = path_in(source_, remarks);
    const auto name = remarks.constraint_name ? remarks.constraint_name : remarks.expression_name;
    if (!path && !name) return;
    const Group number =
        item_for(path ? fmt::format("path {}", path->extent) : "name " + text_of(name), c);
    Items::Item& item = result_.items[number];
    if (remarks.constraint_name) item.name = text_of(remarks.constraint_name);
    if (path && !std::exchange(item.has_path, true)) {
      item.place = path->place;
      if (!path->kind.empty())
        item.kind =
            fmt::format("{}{}", path->is_declaration ? "the definition of " : "", path->kind);
    }
    place(c, piece_for({number, path ? path->loop_values : "", text_of(remarks.expression_name)}));
  }

  /// A helper that nothing defines comes from a `let`, so all that mention it belong together.
  void place_by_variables(std::size_t c) {
    Group piece = no_group;
    for_each_variable_of(c, [&](VariableIndex x) { piece = std::min(piece, local_to_[x]); });
    if (piece == no_group)
      piece = piece_for({item_for(fmt::format("call {}", *source_of(instance_, c)), c)});
    place(c, piece);
  }

  /// An item takes the name of its expression, if that is all there is to it.
  void name_by_pieces() {
    std::vector<std::optional<std::string>> names(result_.items.size());
    for (std::size_t c = 0; c < count_; ++c) {
      if (result_.piece_of[c] >= no_group) continue;
      const Items::Piece& piece = result_.pieces[result_.piece_of[c]];
      if (is_definition(c) && piece.name.empty()) continue;
      std::optional<std::string>& name = names[piece.item];
      name = !name || *name == piece.name ? piece.name : "";
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (result_.items[i].name.empty()) result_.items[i].name = names[i].value_or("");
    }
  }

  void put_named_last() {
    explain::Groups order(result_.items.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [&](Group i) { return result_.items[i].name.empty(); });
    explain::Groups number_of(order.size());
    std::vector<Items::Item> sorted;
    for (const Group old : order) {
      number_of[old] = sorted.size();
      sorted.push_back(std::move(result_.items[old]));
    }
    result_.items = std::move(sorted);
    for (Items::Piece& piece : result_.pieces) piece.item = number_of[piece.item];
  }

  const parser::Model& source_;
  const Instance& instance_;
  Items& result_;
  std::size_t count_;
  std::map<std::string, Group> items_;
  std::map<std::tuple<Group, std::string, std::string>, Group> pieces_;
  explain::Groups local_to_;  ///< By variable: a piece.
  std::vector<bool> is_local_;
  std::vector<bool> is_reached_;  ///< By constraint: whether some piece has or needs it.
  model::ConstantLists is_constant_;
};

}  // namespace

std::optional<SourcePath> path_in(const parser::Model& source, const parser::Remarks& remarks) {
  return remarks.path ? SourcePath::read(source.text(*remarks.path)) : std::nullopt;
}

Items::Items(const parser::Model& source, const Instance& instance)
    : is_helper(find_helpers(source, instance.model)),
      definitions(instance.model, find_defined(source, instance, is_helper)) {
  Assembler(source, instance, *this).assemble();
}

explain::Groups Items::items_of_constraints() const {
  explain::Groups groups = piece_of;
  for (Group& group : groups) group = group < no_group ? pieces[group].item : group;
  return groups;
}

}  // namespace facet::flatzinc
