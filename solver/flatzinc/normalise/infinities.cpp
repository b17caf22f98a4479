// No variable is ever infinite. So a comparison with infinity is true or false, a choice of it is
// ruled out, and a global only needs a number that is larger than anything else in it.

#include <algorithm>
#include <cmath>
#include <map>

#include "parser/model_editor.hpp"
#include "solver/flatzinc/normalise/normalise.hpp"
#include "solver/iter/number.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::ExpressionPool;
using parser::Kind;
using Operands = parser::ModelEditor::Arguments;

class InfinityRemover {
 public:
  explicit InfinityRemover(parser::Model& model) : model_(model), editor_(model) {}

  void run() {
    editor_.rewrite(
        [&](const parser::Constraint& constraint) {
          return std::ranges::any_of(model_[constraint.arguments],
                                     [&](Expression e) { return has_infinity(e); });
        },
        [&](const std::string& name, Operands a) { return replace(name, std::move(a)); });
  }

 private:
  bool has_infinity(Expression e) {
    if (e.kind != Kind::array) return model_.is_infinite(e);
    // Many constraints may share one long array.
    const auto [entry, is_new] = infinite_arrays_.try_emplace(e.payload);
    if (is_new) {
      entry->second = std::ranges::any_of(
          model_.elements(e), [&](Expression element) { return model_.is_infinite(element); });
    }
    return entry->second;
  }

  /// Beside infinity, every finite number is as good as 0.
  double order_of(Expression e) const {
    if (e.kind == Kind::array) editor_.refuse("expected a number, but found an array");
    return model_.is_infinite(e) ? model_.floating(e) : 0;
  }

  bool replace(const std::string& name, Operands a) {
    suffix_ = name.ends_with("_reif") ? "_reif" : name.ends_with("_imp") ? "_imp" : "";
    if (!suffix_.empty()) {
      control_ = a.back();
      a.pop_back();
    }
    const std::string stem = name.substr(0, name.size() - suffix_.size());
    const std::string operation = stem.substr(stem.find('_') + 1);
    if (stem == "float_in" || stem == "float_dom") return false;
    if (a.size() == 2 && stem == "set_in" && model_.is_infinite(a[0])) return add_truth(false);
    if (a.size() == 2 && operation.size() == 2) return compare(operation, a[0], a[1]);
    if (a.size() == 3 && operation == "plus") {
      return compare("eq", order_of(a[0]) + order_of(a[1]) - order_of(a[2]));
    }
    if (a.size() == 3 && operation.starts_with("lin_")) return compare_sum(operation.substr(4), a);
    if (a.size() == 3 && (operation == "min" || operation == "max")) {
      const std::string type = stem.substr(0, stem.find('_'));
      return add_extreme("array_" + type + "_" + operation + "imum", a[2], {a[0], a[1]});
    }
    if (a.size() == 2 && stem.ends_with("imum")) {
      return add_extreme(stem, a[0], editor_.elements(a[1]));
    }
    if (!suffix_.empty()) refuse();
    if (a.size() >= 3 && stem.find("_element") != std::string::npos) return add_element(stem, a);
    if (a.size() == 2 && stem == "facet_table_int" && !has_infinity(a[0])) return add_table(a);
    if (a.size() >= 4 && stem.find("_cumulative") != std::string::npos && order_of(a.back()) > 0) {
      return add_unlimited_resource(a[a.size() - 3], a[a.size() - 2]);
    }
    if (!stem.starts_with("fzn_") && !stem.starts_with("facet_")) refuse();
    return add_with_stand_ins(stem, a);
  }

  [[noreturn]] void refuse() const { editor_.refuse("infinity has no meaning in this constraint"); }

  bool add(const std::string& stem, Operands a) {
    if (!suffix_.empty()) a.push_back(control_);
    editor_.add(stem + suffix_, a);
    return true;
  }

  bool add_truth(bool holds) {
    return add("bool_eq", {ExpressionPool::boolean(true), ExpressionPool::boolean(holds)});
  }

  bool compare(const std::string& relation, Expression x, Expression y) {
    return compare(relation, order_of(x) == order_of(y) ? 0 : order_of(x) - order_of(y));
  }

  /// `excess` is the left side less the right.
  bool compare(const std::string& relation, double excess) {
    const std::map<std::string, bool> truths{{"eq", excess == 0}, {"ne", excess != 0},
                                             {"le", excess <= 0}, {"lt", excess < 0},
                                             {"ge", excess >= 0}, {"gt", excess > 0}};
    if (std::isnan(excess) || !truths.contains(relation)) refuse();
    return add_truth(truths.at(relation));
  }

  bool compare_sum(const std::string& relation, const Operands& a) {
    const Operands coefficients = editor_.elements(a[0]);
    const Operands xs = editor_.elements(a[1]);
    if (has_infinity(a[0]) || coefficients.size() != xs.size()) refuse();
    double excess = -order_of(a[2]);
    for (std::size_t i = 0; i < xs.size(); ++i) {
      const Expression factor = coefficients[i];
      if (factor.kind != Kind::integer && factor.kind != Kind::floating) refuse();
      excess += order_of(xs[i]) * (factor.kind == Kind::floating
                                       ? model_.floating(factor)
                                       : static_cast<double>(model_.integer(factor)));
    }
    return compare(relation, excess);
  }

  bool add_extreme(const std::string& stem, Expression result, Operands xs) {
    const double sign = stem.ends_with("minimum") ? 1 : -1;
    double least = HUGE_VAL;
    for (const Expression x : xs) least = std::min(least, sign * order_of(x));
    if (least != 0 || has_infinity(result)) return add_truth(least == sign * order_of(result));
    std::erase_if(xs, [&](Expression x) { return has_infinity(x); });
    return add(stem, {result, editor_.pool().array(xs)});
  }

  /// A second element, on the same index, says that the entry is as finite as the result.
  bool add_element(const std::string& stem, Operands a) {
    Expression& array = a[a.size() - 2];
    const double wanted = order_of(a.back());
    const auto [entry, is_new] = split_arrays_.try_emplace({array.payload, wanted});
    if (is_new) entry->second = split(editor_.elements(array), wanted);
    array = entry->second.finite;
    if (wanted == 0) add(stem, a);

    array = entry->second.is_wanted;
    a.back() = editor_.pool().integer(1);
    return add("array_var_int" + stem.substr(stem.find("_element")), a);
  }

  struct SplitArray {
    Expression finite;     ///< With another entry in the place of each infinity.
    Expression is_wanted;  ///< 1 or 0.
  };

  SplitArray split(Operands entries, double wanted) {
    const auto finite = std::ranges::find(entries, 0, [&](Expression e) { return order_of(e); });
    const Expression filler = finite == entries.end() ? editor_.pool().integer(0) : *finite;
    Operands marks;
    for (Expression& entry : entries) {
      marks.push_back(editor_.pool().integer(order_of(entry) == wanted ? 1 : 0));
      if (has_infinity(entry)) entry = filler;
    }
    return {editor_.pool().array(entries), editor_.pool().array(marks)};
  }

  bool add_table(const Operands& a) {
    const std::size_t width = editor_.elements(a[0]).size();
    const Operands cells = editor_.elements(a[1]);
    if (width == 0 || cells.size() % width != 0) editor_.refuse("the cells do not fill whole rows");
    Operands kept;
    for (std::size_t first = 0; first < cells.size(); first += width) {
      const auto row = std::span(cells).subspan(first, width);
      if (std::ranges::none_of(row, [&](Expression e) { return has_infinity(e); })) {
        kept.insert(kept.end(), row.begin(), row.end());
      }
    }
    return add("facet_table_int", {a[0], editor_.pool().array(kept)});
  }

  bool add_unlimited_resource(Expression durations, Expression heights) {
    for (const Expression sizes : {durations, heights}) {
      for (const Expression size : editor_.elements(sizes)) {
        if (order_of(size) < 0) add_truth(false);
        if (order_of(size) == 0) add("int_le", {editor_.pool().integer(0), size});
      }
    }
    return true;
  }

  Wide magnitude_of(Expression e) const {
    if (e.kind == Kind::integer) return magnitude(Wide{model_.integer(e)});
    if (e.kind == Kind::variable && !model_.variable(e).domain) return largest_value;
    const Expression set = e.kind == Kind::variable ? *model_.variable(e).domain : e;
    if (set.kind != Kind::int_set || model_.int_set(set).empty()) return 0;
    return std::max(-Wide{model_.int_set(set).front().min}, Wide{model_.int_set(set).back().max});
  }

  /// The stand-in exceeds every count, sum and difference of the other arguments.
  bool add_with_stand_ins(const std::string& stem, Operands a) {
    const auto parts_of = [&](Expression e) {
      return e.kind == Kind::array ? editor_.elements(e) : Operands{e};
    };
    Wide stand_in = 1;
    for (const Expression argument : a) {
      for (const Expression part : parts_of(argument)) stand_in += 2 * magnitude_of(part) + 1;
    }
    if (stand_in > largest_value) {
      editor_.refuse("beside infinity, the variables of this constraint need bounds");
    }
    for (Expression& argument : a) {
      Operands parts = parts_of(argument);
      for (Expression& part : parts) {
        if (!has_infinity(part)) continue;
        part =
            editor_.pool().integer(static_cast<Value>(order_of(part) > 0 ? stand_in : -stand_in));
      }
      argument = argument.kind == Kind::array ? editor_.pool().array(parts) : parts[0];
    }
    return add(stem, a);
  }

  const parser::Model& model_;
  parser::ModelEditor editor_;
  std::map<std::int32_t, bool> infinite_arrays_;
  std::map<std::pair<std::int32_t, double>, SplitArray> split_arrays_;
  // Of the constraint at hand.
  std::string suffix_;
  Expression control_;
};

}  // namespace

void replace_infinities(parser::Model& model) {
  if (model.has_infinite_constants()) InfinityRemover(model).run();
}

}  // namespace facet::flatzinc
