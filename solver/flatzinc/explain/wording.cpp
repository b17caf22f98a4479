#include "solver/flatzinc/explain/wording.hpp"

#include <fmt/format.h>

#include <map>

#include "parser/escape.hpp"
#include "solver/flatzinc/print/outputs.hpp"

namespace facet::flatzinc {
namespace {

using model::VariableIndex;

/// The start of a list that may be long.
class Listing {
 public:
  explicit Listing(std::string_view separator) : separator_(separator) {}

  void add(auto&& make_text) {
    if (++count_ <= most) text_.append(count_ > 1 ? separator_ : "").append(make_text());
  }
  bool empty() const { return count_ == 0; }
  std::string text() const {
    return count_ > most ? fmt::format("{}{}and {} more", text_, separator_, count_ - most) : text_;
  }

 private:
  static constexpr std::size_t most = 12;

  std::string_view separator_;
  std::string text_;
  std::size_t count_ = 0;
};

class Writer {
 public:
  explicit Writer(const Dossier& dossier)
      : dossier_(dossier), source_(*dossier.source), model_(dossier.instance.model) {}

  std::string write(const Findings& findings) && {
    write_items(findings);
    write_domains(findings.domains);
    const auto has_path = [](const parser::Remarks& remarks) { return remarks.path.has_value(); };
    if (findings.items.members.empty()) {
      write_declarations();
    } else if (std::ranges::none_of(source_.constraint_remarks(), has_path)) {
      add_line("note", "for places in the model and loop values, give MiniZinc --keep-paths");
    }
    if (!findings.items.is_minimal)
      add_line("note", "the run was stopped, so this conflict may not be minimal");
    return std::move(text_);
  }

 private:
  void add_line(std::string_view label, std::string_view text) {
    text_ += fmt::format("% {}: {}\n", label, parser::escaped(text));
  }

  void write_items(const Findings& findings) {
    const std::vector<Items::Item>& items = dossier_.items.items;
    std::map<explain::Group, Listing> pieces;
    for (const explain::Group number : findings.pieces) {
      const Items::Piece& piece = dossier_.items.pieces[number];
      const bool has_name = !piece.name.empty() && piece.name != items[piece.item].name;
      if (!has_name && piece.loop_values.empty()) continue;
      pieces.try_emplace(piece.item, "; ").first->second.add([&] {
        if (!has_name || piece.loop_values.empty())
          return has_name ? piece.name : piece.loop_values;
        return fmt::format("{} ({})", piece.loop_values, piece.name);
      });
    }
    explain::Groups members = findings.items.members;
    std::ranges::sort(members, {}, [&](explain::Group i) { return items[i].first_constraint; });
    for (const explain::Group number : members) {
      const Items::Item& item = items[number];
      std::string line = item.name.empty() ? item.kind : item.name;
      if (item.has_path || item.name.empty()) line += fmt::format(" ({})", item.place);
      if (!item.has_path && item.name.empty()) line += variables_of(item.first_constraint);
      if (pieces.contains(number)) line += " for " + pieces.at(number).text();
      add_line("conflict", line);
    }
  }

  /// A place in FlatZinc tells a modeller little, so this names the variables behind a constraint.
  std::string variables_of(std::size_t constraint) {
    constexpr std::size_t most_read = 50;
    std::vector<std::size_t> read{constraint};
    std::vector<VariableIndex> known;
    for (std::size_t i = 0; i < read.size(); ++i) {
      model::for_each_variable_of(model_.constraints[read[i]], is_constant_, [&](VariableIndex x) {
        if (!dossier_.items.is_helper[x]) known.push_back(x);
      });
      for (const std::uint32_t c : dossier_.items.definitions.needed_by(read[i])) {
        if (read.size() < most_read && std::ranges::count(read, c) == 0) read.push_back(c);
      }
    }
    std::ranges::sort(known);
    known.erase(std::unique(known.begin(), known.end()), known.end());
    Listing names(", ");
    for (const VariableIndex x : known) names.add([&] { return name_of(x); });
    return names.empty() ? "" : " on " + names.text();
  }

  std::optional<SourcePath> path_of(VariableIndex x) const {
    return path_in(source_, source_.variable_remarks()[x]);
  }

  std::string name_of(VariableIndex x) const {
    const std::optional<SourcePath> path = path_of(x);
    if (dossier_.names.output_with(x) != nullptr || !path || !path->element)
      return dossier_.names[x];
    return fmt::format("element {} of {}", *path->element, path->kind);
  }

  std::string text_of(const explain::BlamedDomain& blamed) const {
    const model::Variable& variable = model_.variables[blamed.variable];
    const auto* reals = std::get_if<model::Reals>(&variable.domain);
    const std::string min =
        reals ? number_text(reals->front()) : number_text(variable.bounds().min);
    const std::string max = reals ? number_text(reals->back()) : number_text(variable.bounds().max);
    const std::string name = name_of(blamed.variable);
    if (blamed.has_holes) {
      Listing ranges(", ");
      for (const Range range : variable.values()) {
        ranges.add([&] {
          return range.min == range.max ? fmt::to_string(range.min)
                                        : fmt::format("{}..{}", range.min, range.max);
        });
      }
      return fmt::format("{} in {{{}}}", name, ranges.text());
    }
    if (blamed.has_min && blamed.has_max) return fmt::format("{} in {}..{}", name, min, max);
    return blamed.has_min ? name + " >= " + min : name + " <= " + max;
  }

  /// A line for each declaration.
  void write_domains(std::span<const explain::BlamedDomain> domains) {
    const auto declaration_of = [&](VariableIndex x) {
      const std::optional<SourcePath> path = path_of(x);
      return std::pair(dossier_.names.output_with(x), path ? path->place : std::string());
    };
    while (!domains.empty()) {
      const auto declaration = declaration_of(domains.front().variable);
      Listing line(", ");
      do {
        line.add([&] { return text_of(domains.front()); });
        domains = domains.subspan(1);
      } while (!domains.empty() && declaration_of(domains.front().variable) == declaration);
      const std::string& place = declaration.second;
      add_line("bounds", place.empty() ? line.text() : fmt::format("{} ({})", line.text(), place));
    }
  }

  void write_declarations() {
    for (VariableIndex x = 0; x < source_.variables().size(); ++x) {
      const model::Variable& variable = model_.variables[x];
      const auto* reals = std::get_if<model::Reals>(&variable.domain);
      if (variable.type != model::Type::set && (reals ? reals->empty() : variable.values().empty()))
        add_line("bounds", name_of(x) + " has no value");
    }
    add_line("note", "the declarations alone cannot hold");
  }

  const Dossier& dossier_;
  const parser::Model& source_;
  const Model& model_;
  model::ConstantLists is_constant_;
  std::string text_;
};

Instance without_goals(const parser::Model& source) {
  Instance instance = read_instance(source);
  explain::keep_only_satisfiability(instance.model);
  return instance;
}

}  // namespace

Dossier::Dossier(std::shared_ptr<const parser::Model> file)
    : source(std::move(file)),
      instance(without_goals(*source)),
      items(*source, instance),
      names(*source) {}

std::string text_of(const Findings& findings, const Dossier& dossier) {
  return Writer(dossier).write(findings);
}

}  // namespace facet::flatzinc
