// Small models with what presolve looks for planted in them.

#include <algorithm>

#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

class Planter {
 public:
  explicit Planter(std::uint64_t seed) : dice_(seed) {}

  Model generate() {
    constexpr std::array plants{
        &Planter::plant_conflicts,     &Planter::plant_encodings,    &Planter::plant_definitions,
        &Planter::plant_parallel_rows, &Planter::plant_knapsack,     &Planter::plant_congruences,
        &Planter::plant_machine,       &Planter::plant_colouring,    &Planter::plant_bins,
        &Planter::plant_copies,        &Planter::plant_intermediates};
    for (int left = dice_.between(1, 3); left > 0 && space_ < 300; --left)
      (this->*dice_.pick(plants))();
    for (int left = dice_.pick(std::array{0, 0, 1, 2, 3}); left > 0; --left)
      add_any_constraint(integers_, booleans_);
    if (!dice_.one_in(3)) add_goal();
    if (dice_.one_in(2)) {
      for (Unknown& unknown : model_.unknowns) unknown.is_shown = !dice_.one_in(2);
      if (model_.goal) model_.unknowns[model_.goal->unknown].is_shown = true;
    }
    if (dice_.one_in(4) && !integers_.empty() && !booleans_.empty()) annotate(model_, dice_);
    return std::move(model_);
  }

 private:
  Term add_integer(Number least, Number most, bool is_defined = false) {
    Numbers values = numbers_between(least, most);
    if (values.size() > 2 && dice_.one_in(15)) values.erase(values.begin() + 1);
    if (!is_defined) space_ *= static_cast<double>(values.size());
    return integers_.emplace_back(model_.add({Type::integer, values}));
  }
  Term add_boolean(bool is_defined = false) {
    if (!is_defined) space_ *= 2;
    return booleans_.emplace_back(model_.add({Type::boolean, {0, 1}}));
  }
  Terms add_integers(int count, Number least, Number most) {
    Terms xs;
    while (std::ssize(xs) < count) xs.push_back(add_integer(least, most));
    return xs;
  }
  Number least_of(Term x) const { return model_.unknowns[x.number].domain.front(); }
  Number most_of(Term x) const { return model_.unknowns[x.number].domain.back(); }
  Number any_value(Term x) { return dice_.pick(model_.unknowns[x.number].domain); }

  void add(const char* name, std::vector<Terms> arguments, Form form = Form::plain,
           Term control = constant(1)) {
    model_.constraints.push_back({&meaning_of(name), std::move(arguments), form, control});
  }
  void add_sum(const char* name, const Numbers& weights, const Terms& xs, Number bound,
               Form form = Form::plain, Term control = constant(1)) {
    add(name, {constants(weights), xs, {constant(bound)}}, form, control);
  }
  Form any_enforcement() { return dice_.one_in(3) ? Form::implied : Form::reified; }
  const char* any_relation() {
    return dice_.pick(std::array{"int_lin_le", "int_lin_le", "int_lin_eq", "int_lin_ne"});
  }
  Numbers any_weights(std::size_t count, int least, int most) {
    Numbers weights(count);
    for (Number& weight : weights) weight = dice_.between(least, most);
    return weights;
  }
  Number any_total(const Numbers& weights, const Terms& xs) {
    Number total = 0;
    for (std::size_t i = 0; i < xs.size(); ++i) total += weights[i] * any_value(xs[i]);
    return total;
  }

  /// Its domain is often just what the sum can reach.
  Term define_sum(Numbers weights, Terms xs) {
    Number least = dice_.one_in(6) ? dice_.between(-1, 2) : 0;
    Number most = dice_.one_in(6) ? dice_.between(-2, 1) : 0;
    for (std::size_t i = 0; i < xs.size(); ++i) {
      least += std::min(weights[i] * least_of(xs[i]), weights[i] * most_of(xs[i]));
      most += std::max(weights[i] * least_of(xs[i]), weights[i] * most_of(xs[i]));
    }
    weights.push_back(-1);
    xs.push_back(add_integer(least, std::max(least, most), true));
    add_sum("int_lin_eq", weights, xs, 0);
    return xs.back();
  }
  Term as_integer(Term b) {
    const Term x = add_integer(0, 1, true);
    add("bool2int", {{b}, {x}});
    return x;
  }

  void add_any_constraint(const Terms& integers, const Terms& booleans) {
    if (!booleans.empty() && (integers.empty() || dice_.one_in(3))) {
      const Form form = dice_.one_in(2) ? Form::plain : any_enforcement();
      const Term control = form == Form::plain ? constant(1) : dice_.pick(booleans);
      const Terms pair{dice_.pick(booleans), dice_.pick(booleans)};
      if (dice_.one_in(3))
        return add("array_bool_and", {pair}, any_enforcement(), dice_.pick(booleans));
      return add("bool_clause", {dice_.one_in(2) ? pair : Terms{pair[0]}, {dice_.pick(booleans)}},
                 form, control);
    }
    Terms xs(dice_.between(1, 3));
    for (Term& x : xs) x = dice_.pick(integers);
    if (dice_.one_in(6))
      return add(dice_.one_in(2) ? "array_int_maximum" : "array_int_minimum",
                 {{dice_.pick(integers)}, xs});
    const Numbers weights = any_weights(xs.size(), -3, 3);
    const Form form = booleans.empty() || dice_.one_in(2) ? Form::plain : any_enforcement();
    add_sum(any_relation(), weights, xs, any_total(weights, xs), form,
            form == Form::plain ? constant(1) : dice_.pick(booleans));
  }

  void plant_conflicts() {
    Terms bs;
    for (int left = dice_.between(4, 6); left > 0; --left) bs.push_back(add_boolean());
    const int flipped = dice_.between(0, 8);
    for (int i = 0; i < std::ssize(bs); ++i) {
      for (int j = 0; j < i; ++j) {
        if (dice_.one_in(6)) continue;
        j == flipped || dice_.one_in(12) ? add("bool_le", {{bs[i]}, {bs[j]}})
                                         : add("bool_clause", {{}, {bs[i], bs[j]}});
      }
    }
    if (dice_.one_in(3)) add("bool_le", {{dice_.pick(bs)}, {dice_.pick(bs)}});
    for (const Term b : bs) costs_.push_back(as_integer(b));
  }

  void plant_encodings() {
    const Term x = add_integer(0, dice_.between(1, 3));
    for (int left = dice_.between(2, 5); left > 0; --left) {
      const Term value = constant(any_value(x));
      const Form form = any_enforcement();
      add(dice_.pick(std::array{"int_eq", "int_ne", "int_le", "int_gt"}), {{x}, {value}}, form,
          add_boolean(form == Form::reified));
      if (dice_.one_in(2)) costs_.push_back(as_integer(booleans_.back()));
    }
  }

  void plant_definitions() {
    Terms xs = add_integers(3, dice_.between(-1, 0), dice_.between(1, 2));
    for (int left = dice_.between(1, 3); left > 0; --left) {
      dice_.shuffle(xs);
      if (dice_.one_in(3)) {
        const Term extreme = add_integer(std::min(least_of(xs[0]), least_of(xs[1])),
                                         std::max(most_of(xs[0]), most_of(xs[1])), true);
        add(dice_.one_in(2) ? "int_max" : "int_min", {{xs[0]}, {xs[1]}, {extreme}});
        xs.push_back(extreme);
      } else {
        xs.push_back(define_sum(any_weights(2, -2, 2), {xs[0], xs[1]}));
      }
    }
    add_any_constraint(xs, booleans_);
    costs_.push_back(xs.back());
  }

  /// Differences or products, each with one reader.
  void plant_intermediates() {
    const int style = dice_.between(0, 2);
    Terms xs = add_integers(dice_.between(2, 4), dice_.between(style == 2 ? 0 : -1, 1),
                            dice_.between(2, 3));
    Terms results;
    for (int left = dice_.between(2, 3); left > 0; --left) {
      dice_.shuffle(xs);
      if (style == 2) {
        results.push_back(add_integer(0, 9, true));
        add("int_times", {{xs[0]}, {xs[1]}, {results.back()}});
      } else {
        results.push_back(define_sum({1, -1}, {xs[0], xs[1]}));
      }
      model_.unknowns.back().is_shown = false;
      integers_.pop_back();
    }
    if (style == 0) {
      for (const Term difference : results) {
        costs_.push_back(add_integer(dice_.between(0, 1), dice_.between(2, 4), true));
        add("int_abs", {{difference}, {costs_.back()}});
      }
      return;
    }
    if (dice_.one_in(2)) results.push_back(xs[0]);
    costs_.insert(costs_.end(), xs.begin(), xs.end());
    if (style == 1) return add("fzn_all_different_int", {results});
    const Numbers weights = any_weights(results.size(), -2, 3);
    add_sum(any_relation(), weights, results, any_total(weights, results) / 2);
  }

  void plant_parallel_rows() {
    const Terms xs = add_integers(dice_.between(2, 3), 0, 2);
    const Numbers weights = any_weights(xs.size(), -2, 2);
    const Number total = any_total(weights, xs);
    for (int left = dice_.between(2, 4); left > 0; --left) {
      const Number factor = dice_.pick(std::array{1, 1, -1, -1, 2, -3});
      Numbers scaled = weights;
      for (Number& weight : scaled) weight *= factor;
      const Form form = dice_.one_in(2) ? Form::plain : any_enforcement();
      add_sum(any_relation(), scaled, xs, factor * total + dice_.pick(std::array{0, 0, 1, -1}),
              form, form == Form::plain ? constant(1) : add_boolean(form == Form::reified));
    }
  }

  void plant_knapsack() {
    const Terms xs = add_integers(dice_.between(3, 6), 0, dice_.one_in(5) ? 2 : 1);
    for (int left = dice_.between(1, 2); left > 0; --left) {
      const Numbers weights =
          dice_.one_in(3) ? any_weights(xs.size(), -3, 1) : any_weights(xs.size(), 1, 7);
      add_sum("int_lin_le", weights, xs, any_total(weights, xs));
    }
    costs_.insert(costs_.end(), xs.begin(), xs.end());
  }

  void plant_congruences() {
    const Terms xs = add_integers(3, -1, 2);
    const Number modulus = dice_.between(2, 3);
    for (int left = dice_.between(2, 3); left > 0; --left) {
      if (dice_.one_in(4)) {
        add("int_mod", {{dice_.pick(xs)}, {constant(modulus)}, {constant(dice_.between(0, 1))}});
        continue;
      }
      const Terms terms{xs[left - 1], xs[left % 3], add_integer(-2, 2, true)};
      add_sum("int_lin_eq", {1, dice_.pick(std::array{1, -1, 2}), modulus}, terms,
              dice_.between(0, 1));
    }
  }

  void plant_machine() {
    const int count = dice_.between(3, 4);
    const Terms starts = add_integers(count, 0, count + dice_.between(-1, 1));
    const Numbers durations = any_weights(count, 1, 2);
    const int style = dice_.between(0, 2);
    for (int i = 0; i < count; ++i) {
      for (int j = 0; j < i; ++j) {
        const Terms pair{starts[i], starts[j]};
        const Number gap = durations[i] + (dice_.one_in(10) ? 1 : 0);
        if (style == 0) {
          const Number big = dice_.one_in(15) ? 4 : 9;
          const Terms terms{pair[0], pair[1], add_integer(0, 1, true)};
          add_sum("int_lin_le", {1, -1, big}, terms, big - gap);
          add_sum("int_lin_le", {-1, 1, -big}, terms, -durations[j]);
          continue;
        }
        const Form form = style == 1 ? Form::reified : Form::implied;
        const Terms orders{add_boolean(true), add_boolean(true)};
        add_sum("int_lin_le", {1, -1}, pair, -gap, form, orders[0]);
        add_sum("int_lin_le", {-1, 1}, pair, -durations[j], form, orders[1]);
        add("array_bool_or", {orders});
      }
    }
    costs_.insert(costs_.end(), starts.begin(), starts.end());
  }

  void plant_colouring() {
    const int colours = dice_.between(2, 4);
    const Terms xs = add_integers(dice_.between(3, 4), 1, colours);
    for (std::size_t i = 0; i < xs.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!dice_.one_in(colours + 1)) add("int_ne", {{xs[i]}, {xs[j]}});
      }
    }
    const Term top = add_integer(1, colours, true);
    const Terms capped(xs.begin() + (dice_.one_in(6) ? 1 : 0), xs.end());
    const int style = dice_.between(0, 3);
    if (style == 0) add("facet_nvalue", {{top}, capped});
    if (style == 1) add("array_int_maximum", {{top}, capped});
    for (const Term x : style == 2 ? capped : Terms()) add("int_le", {{x}, {top}});
    costs_.push_back(top);
  }

  void plant_bins() {
    const int count = dice_.between(2, 3);
    const Terms bins = add_integers(dice_.between(3, 4), 1, count);
    const Numbers weights = any_weights(bins.size(), 1, 3);
    const int style = dice_.between(0, 3);
    const Number room = dice_.between(2, 6);
    Terms loads;
    for (int bin = 1; bin <= count; ++bin) {
      Terms inside;
      for (const Term x : style == 0 ? bins : Terms()) {
        add("int_eq", {{x}, {constant(bin)}}, Form::reified, add_boolean(true));
        inside.push_back(as_integer(booleans_.back()));
      }
      loads.push_back(style == 0 ? define_sum(weights, inside)
                                 : add_integer(0, room + (dice_.one_in(6) ? 1 : 0), true));
      if (style == 1) add("facet_exactly", {{loads.back()}, bins, {constant(bin)}});
    }
    if (style == 2) add("facet_bin_packing_load", {loads, {constant(1)}, bins, constants(weights)});
    if (style == 3)
      add("facet_global_cardinality", {bins, constants(numbers_between(1, count)), loads});
    costs_.push_back(add_integer(0, room, true));
    add("array_int_maximum", {{costs_.back()}, loads});
  }

  /// Blocks with the same constraints, but for a rare flaw, and some on each column.
  void plant_copies() {
    const int width = dice_.between(2, 3);
    const Number most = width == 2 ? 2 : 1;
    std::vector<Terms> blocks{add_integers(width, 0, most)};
    const std::size_t first = model_.constraints.size();
    for (int left = dice_.between(1, 2); left > 0; --left) add_any_constraint(blocks[0], {});
    const std::vector pattern(model_.constraints.begin() + static_cast<std::ptrdiff_t>(first),
                              model_.constraints.end());
    for (int left = dice_.between(1, 2); left > 0; --left) {
      blocks.push_back(add_integers(width, 0, most));
      for (Constraint copy : pattern) {
        for (Terms& terms : copy.arguments) {
          for (Term& x : terms)
            x.number += !x.is_constant     ? blocks.back()[0].number - blocks[0][0].number
                        : dice_.one_in(40) ? 1
                                           : 0;
        }
        model_.constraints.push_back(copy);
      }
    }
    std::vector<Terms> columns(width);
    for (const Terms& block : blocks) {
      for (int i = 0; i < width; ++i) columns[i].push_back(block[i]);
    }
    const Numbers ones(blocks.size(), 1);
    const int style = dice_.between(0, 6);
    if (style == 0) add_sum(any_relation(), ones, columns[0], dice_.between(1, 3));
    if (style == 1) add("fzn_disjunctive", {columns[0], columns[1]});
    if (style == 2) add("fzn_cumulative", {columns[0], constants(ones), columns[1], {constant(2)}});
    if (style == 3) add("facet_lex_lesseq_int", {columns[0], columns[1]});
    if (style == 4) add("fzn_diffn", {columns[0], columns[1], constants(ones), constants(ones)});
    costs_.push_back(define_sum(ones, columns[1]));
  }

  void add_goal() {
    if (costs_.empty()) costs_ = {dice_.pick(integers_)};
    const Numbers weights = dice_.one_in(3)
                                ? Numbers(costs_.size(), 1)
                                : any_weights(costs_.size(), dice_.one_in(3) ? -2 : 1, 3);
    const Term total = costs_.size() == 1 ? costs_.front() : define_sum(weights, costs_);
    model_.goal = Goal{total.number, dice_.one_in(2)};
  }

  Dice dice_;
  Model model_;
  Terms integers_;
  Terms booleans_;
  Terms costs_;
  double space_ = 1;  ///< The assignments of the unknowns that nothing defines.
};

}  // namespace

Model planted_model(std::uint64_t seed) { return Planter(seed).generate(); }

}  // namespace facet::random_models
