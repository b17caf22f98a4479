#include "solver/flatzinc/unbounded/pieces.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "solver/flatzinc/builtin_table.hpp"

namespace facet::unbounded {

using parser::Kind;
using parser::Model;
using parser::Type;

Interval declared_bounds(const Model& model, Operand operand) {
  if (operand.kind == Kind::floating) return {model.floating(operand), model.floating(operand)};
  if (operand.kind == Kind::integer || operand.kind == Kind::boolean) {
    const auto value = static_cast<Real>(model.integer(operand));
    return {value, value};
  }
  if (operand.kind == Kind::variable) {
    const std::optional<Operand> domain = model.variable(operand).domain;
    return domain ? declared_bounds(model, *domain) : Interval{-infinity, infinity};
  }
  if (operand.kind == Kind::float_set && !model.float_set(operand).empty()) {
    return {model.float_set(operand).front().min, model.float_set(operand).back().max};
  }
  if (operand.kind != Kind::int_set || model.int_set(operand).empty()) return {0, 0};
  const auto end = [&](Value value) {
    const bool is_infinite = model.has_infinite_bounds() && magnitude(Wide{value}) == largest_value;
    return static_cast<Real>(value) * (is_infinite ? infinity : 1);
  };
  return {std::min<Real>(end(model.int_set(operand).front().min), largest_value),
          std::max<Real>(end(model.int_set(operand).back().max), -largest_value)};
}

bool is_open(const Model& model, Operand operand) {
  return operand.kind == Kind::variable && model.variable(operand).type != Type::set &&
         !is_finite(declared_bounds(model, operand));
}

namespace {

using Operands = std::span<const Operand>;
using Sign = Comparison::Sign;

constexpr Operand unit_operand{Kind::integer, true, 1};

class PieceReader {
 public:
  explicit PieceReader(const Model& model) : model_(model) {}

  std::vector<Piece> read_all() {
    std::map<std::pair<parser::Name, std::size_t>, flatzinc::Call> calls;
    for (const parser::Constraint& constraint : model_.constraints()) {
      Operands arguments = model_[constraint.arguments];
      blank_ = {.form = Ordering(),
                .constraint = static_cast<std::size_t>(&constraint - model_.constraints().data()),
                .open = open_among(arguments)};
      if (blank_.open.empty()) continue;
      const auto [call, is_new] = calls.try_emplace({constraint.name, arguments.size()});
      if (is_new) {
        call->second = flatzinc::find_builtin(model_.text(constraint.name), arguments.size());
      }
      if (call->second.mode != Poster::Mode::outright) {
        take_control(arguments.back(), call->second.mode);
        arguments = arguments.first(arguments.size() - 1);
      }
      read(call->second.builtin->name, arguments);
    }
    return std::move(pieces_);
  }

 private:
  Operands parts(const Operand& argument) const {
    return argument.kind == Kind::array ? model_.elements(argument) : Operands(&argument, 1);
  }

  std::vector<std::uint32_t> open_among(Operands arguments) {
    std::vector<std::uint32_t> open;
    for (const Operand& argument : arguments) {
      // Many constraints may share one long array.
      const bool is_long = parts(argument).size() > 16;
      if (is_long && closed_arrays_.contains(argument.payload)) continue;
      const std::size_t before = open.size();
      for (const Operand part : parts(argument)) {
        if (is_open(model_, part)) open.push_back(part.payload);
      }
      if (is_long && open.size() == before) closed_arrays_.insert(argument.payload);
    }
    return open;
  }

  void take_control(Operand control, Poster::Mode mode) {
    if (declared_bounds(model_, control).min == 1) return;
    blank_.force = mode == Poster::Mode::implied ? Piece::Force::implied : Piece::Force::reified;
    blank_.control = control;
  }

  Piece& add(decltype(Piece::form) form) {
    pieces_.push_back(blank_);
    pieces_.back().form = std::move(form);
    return pieces_.back();
  }

  void read(std::string_view name, Operands a) {
    static const std::map<std::string_view, Function::Kind> functions{
        {"int_times", Function::Kind::product},   {"float_times", Function::Kind::product},
        {"float_div", Function::Kind::ratio},     {"int_div", Function::Kind::quotient},
        {"int_mod", Function::Kind::remainder},   {"int_pow", Function::Kind::power},
        {"int_pow_fixed", Function::Kind::power}, {"float_pow", Function::Kind::power}};
    const std::string_view operation = name.substr(name.find('_') + 1);
    if (functions.contains(name)) return add_function({functions.at(name), a[0], a[1], a[2]});
    if (read_comparison(name, operation, a) || read_selection(name, operation, a)) return;
    if (const std::optional<Elementary> function = elementary_named(operation)) {
      return add_function({Function::Kind::elementary, a[0], unit_operand, a[1], *function});
    }
    read_global(name, a);
  }

  void add_function(const Function& f) {
    const Interval x = declared_bounds(model_, f.x);
    const Interval y = declared_bounds(model_, f.y);
    if (f.kind == Function::Kind::product && x.min == x.max) {
      add(Comparison{{{x.min, f.y}, {-1, f.z}}, Sign::equal});
    } else if (f.kind == Function::Kind::product && y.min == y.max) {
      add(Comparison{{{y.min, f.x}, {-1, f.z}}, Sign::equal});
    } else if (f.kind == Function::Kind::ratio && y.min == y.max) {
      add(Comparison{{{y.min, f.z}, {-1, f.x}}, Sign::equal});
    } else {
      add(f);
    }
  }

  bool read_comparison(std::string_view name, std::string_view operation, Operands a) {
    Sum sum;
    if (operation.starts_with("lin_")) {
      operation.remove_prefix(4);
      for (std::size_t i = 0; i < parts(a[0]).size(); ++i) {
        sum.push_back({declared_bounds(model_, parts(a[0])[i]).min, parts(a[1])[i]});
      }
      sum.push_back({-1, a[2]});
    } else if (operation == "plus") {
      sum = {{1, a[0]}, {1, a[1]}, {-1, a[2]}};
    } else if (operation == "floor" || operation == "ceil" || operation == "round") {
      // A half rounds away from zero, so the side matters.
      if (operation == "round") add(Ordering{{{{{1, a[0]}}, {{-0.25, unit_operand}}}}});
      add(Comparison{{{1, a[0]}, {-1, a[1]}, {-1, unit_operand}}, Sign::at_most});
      sum = {{-1, a[0]}, {1, a[1]}, {-1, unit_operand}};
      operation = "le";
    } else if (name == "int2float" || name == "bool2int" ||
               (operation.size() == 2 && operation != "in" && operation != "ln")) {
      const Real side = operation.starts_with('g') ? -1 : 1;
      sum = {{side, a[0]}, {-side, a[1]}};
    } else {
      return false;
    }
    const bool is_order = operation.starts_with('l') || operation.starts_with('g');
    add(Comparison{sum, is_order            ? Sign::at_most
                        : operation == "ne" ? Sign::not_equal
                                            : Sign::equal});
    return true;
  }

  bool read_selection(std::string_view name, std::string_view operation, Operands a) {
    using enum Selection::Rule;
    const auto select = [&](Operand result, std::vector<Term> options, Selection::Rule rule) {
      add(Selection{result, std::make_shared<std::vector<Term>>(std::move(options)), rule});
      return true;
    };
    const auto terms_of = [&](Operands operands) {
      std::vector<Term> terms;
      for (const Operand operand : operands) terms.push_back({1, operand});
      return terms;
    };
    if (operation == "abs") return select(a[1], {{1, a[0]}, {-1, a[0]}}, greatest);
    if (operation == "min") return select(a[2], terms_of(a.first(2)), least);
    if (operation == "max") return select(a[2], terms_of(a.first(2)), greatest);
    if (name.ends_with("_minimum")) return select(a[0], terms_of(parts(a[1])), least);
    if (name.ends_with("_maximum")) return select(a[0], terms_of(parts(a[1])), greatest);
    if (name.find("_element") == std::string_view::npos) return false;

    const Operand& array = a[a.size() - 2];
    std::shared_ptr<const std::vector<Term>>& options = tables_[array.payload];
    if (!options) options = std::make_shared<std::vector<Term>>(terms_of(parts(array)));
    const Operands indices = a.first(a.size() - 2);
    Piece& piece = add(Selection{a.back(), options, any});
    piece.pinned.assign(indices.begin(), indices.end());
    piece.unseen = piece.confinement = bulk_of(indices) + static_cast<Real>(options->size());
    return true;
  }

  /// More than any count, index or sum of constants that the arguments can give.
  Real bulk_of(Operands arguments) const {
    Real bulk = 1;
    for (const Operand& argument : arguments) {
      for (const Operand part : parts(argument)) {
        const bool is_number =
            part.kind == Kind::variable && model_.variable(part).type != Type::set;
        bulk += 1 + (is_number ? 0 : size_of(declared_bounds(model_, part)));
      }
    }
    // A set stands for its elements and for their number, and the sum was rounded.
    return 3 * bulk;
  }

  /// The operands, and the finite ends of each range of a constant set.
  void add_marks(const Operand& argument, std::vector<Sum>& marks) const {
    const auto add_end = [&](Real end) {
      if (std::isinf(end) || (model_.has_infinite_bounds() && magnitude(end) == largest_value)) {
        return;
      }
      marks.push_back({{end, unit_operand}});
    };
    for (const Operand part : parts(argument)) {
      if (part.kind == Kind::int_set) {
        for (const auto [min, max] : model_.int_set(part)) {
          for (const Value end : {min, max}) add_end(static_cast<Real>(end));
        }
      } else if (part.kind == Kind::float_set) {
        for (const auto [min, max] : model_.float_set(part)) {
          for (const double end : {min, max}) add_end(end);
        }
      } else if (!model_.is_infinite(part)) {
        marks.push_back({{1, part}});
      }
    }
  }

  void read_global(std::string_view name, Operands a) {
    // A letter for each argument. `o`: only its order among the others matters. `s` and `t`: starts
    // on one axis, whose lengths are `S` and `T`. `c`: a capacity. `h`: heights. `-`: it is
    // confined by the constants, as an index or a count is.
    // clang-format off
    static const std::map<std::string_view, std::string_view> roles{
      {"fzn_all_different_int", "o"}, {"fzn_alldifferent_except", "oo"}, {"facet_same", "oo"},
      {"facet_lex_less_int", "oo"}, {"facet_lex_lesseq_int", "oo"}, {"facet_value_precede_chain", "oo"},
      {"facet_arg_min_int", "o--"}, {"facet_arg_max_int", "o--"}, {"facet_arg_min_bool", "---"},
      {"facet_arg_max_bool", "---"}, {"facet_exactly", "-oo"}, {"facet_at_least", "hoo"},
      {"facet_at_most", "hoo"}, {"facet_nvalue", "-o"}, {"facet_global_cardinality", "oo-"},
      {"facet_bin_packing_load", "----"}, {"facet_inverse", "----"}, {"facet_circuit", "--"},
      {"facet_subcircuit", "--"}, {"facet_table_int", "--"}, {"facet_regular", "------"},
      {"facet_regular_nfa", "------"}, {"facet_mdd", "-----"}, {"facet_int_set_channel", "----"},
      {"set_card", "--"}, {"set_in", "--"}, {"float_in", "ooo"}, {"float_dom", "oo"},
      {"float_set_in", "oo"}, {"fzn_cumulative", "sShc"}, {"facet_cumulative_opt", "hsShc"},
      {"fzn_disjunctive", "sS"}, {"fzn_disjunctive_strict", "sS"}, {"facet_disjunctive_opt", "hsS"},
      {"facet_disjunctive_strict_opt", "hsS"}, {"fzn_diffn", "stST"}, {"fzn_diffn_nonstrict", "stST"}};
    // clang-format on
    const bool is_membership = name == "set_in" && a[1].kind == Kind::int_set;
    const std::string letters(is_membership          ? "oo"
                              : roles.contains(name) ? roles.at(name)
                                                     : std::string(a.size(), 'h'));
    Ordering ordering{{{}}};
    std::vector<Operand> pinned;
    for (std::size_t i = 0; i < a.size(); ++i) {
      const char role = letters[i];
      if (role == 'o') add_marks(a[i], ordering.groups[0]);
      if (role == 'c') ordering.groups.push_back({{{1, a[i]}}, {{-1, unit_operand}}});
      if (role == 's' || role == 't') {
        const Operands lengths = parts(a[letters.find(role == 's' ? 'S' : 'T')]);
        std::vector<Sum>& times = ordering.groups.emplace_back();
        for (std::size_t k = 0; k < lengths.size(); ++k) {
          const Operand start = parts(a[i])[k];
          times.insert(times.end(), {{{1, start}}, {{1, start}, {1, lengths[k]}}});
        }
      }
      if (role == 'h' || role == '-') std::ranges::copy(parts(a[i]), std::back_inserter(pinned));
    }
    Piece& piece = add(std::move(ordering));
    piece.pinned = std::move(pinned);
    if (letters.find('-') != std::string::npos) piece.confinement = bulk_of(a);
    if (!piece.pinned.empty()) piece.unseen = bulk_of(a);
    if (blank_.force == Piece::Force::plain) add_implied_bounds(name, letters, a);
  }

  void add_implied_bounds(std::string_view name, const std::string& letters, Operands a) {
    const auto at_least = [&](Real sign, Operand x, Real bound) {
      if (!is_open(model_, x) || std::isinf(bound)) return;
      add(Comparison{{{-sign, x}, {sign * bound, unit_operand}}, Sign::at_most}).open = {
          static_cast<std::uint32_t>(x.payload)};
    };
    if (letters.size() >= 2 && letters[0] == 'o' &&
        (name.ends_with("_in") || name == "float_dom")) {
      Interval bounds;
      for (const Operand& argument : a.subspan(1)) {
        for (const Operand part : parts(argument)) {
          bounds = hull(bounds, declared_bounds(model_, part));
        }
      }
      at_least(1, a[0], bounds.min);
      at_least(-1, a[0], bounds.max);
    }
    if (name.starts_with("facet_lex") && !parts(a[0]).empty() && !parts(a[1]).empty()) {
      add(Comparison{{{1, parts(a[0])[0]}, {-1, parts(a[1])[0]}}, Sign::at_most});
    }
    const std::size_t starts = letters.find('s');
    if (starts == std::string::npos || letters[1] == 't' || parts(a[starts]).empty()) return;
    for (const Operand& sizes : a.subspan(starts + 1)) {
      for (const Operand size : parts(sizes)) at_least(1, size, 0);
    }
  }

  static std::optional<Elementary> elementary_named(std::string_view name) {
    using enum Elementary;
    static const std::map<std::string_view, Elementary> names{
        {"sqrt", sqrt},   {"exp", exp},    {"ln", ln},     {"log2", log2}, {"log10", log10},
        {"sin", sin},     {"cos", cos},    {"tan", tan},   {"asin", asin}, {"acos", acos},
        {"atan", atan},   {"sinh", sinh},  {"cosh", cosh}, {"tanh", tanh}, {"asinh", asinh},
        {"acosh", acosh}, {"atanh", atanh}};
    return names.contains(name) ? std::optional(names.at(name)) : std::nullopt;
  }

  const Model& model_;
  std::vector<Piece> pieces_;
  Piece blank_;  ///< What all pieces of the constraint at hand share.
  std::set<std::int32_t> closed_arrays_;
  std::unordered_map<std::int32_t, std::shared_ptr<const std::vector<Term>>> tables_;
};

}  // namespace

std::vector<Piece> read_pieces(const Model& model) { return PieceReader(model).read_all(); }

}  // namespace facet::unbounded
