#include <array>
#include <span>
#include <utility>

#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

class Builder {
 public:
  explicit Builder(std::uint64_t seed) : dice_(seed) {}

  Model build(std::uint64_t family) {
    constexpr std::array families{&Builder::queens,   &Builder::colouring, &Builder::job_shop,
                                  &Builder::knapsack, &Builder::chain,     &Builder::two_regions};
    (this->*families[family % families.size()])();
    return std::move(model_);
  }

 private:
  Term integer(Number least, Number most) {
    return model_.add({Type::integer, numbers_between(least, most)});
  }
  Terms integers(int count, Number least, Number most) {
    Terms terms;
    for (; count > 0; --count) terms.push_back(integer(least, most));
    return terms;
  }
  Numbers any_numbers(std::size_t count, int least, int most) {
    Numbers numbers(count);
    for (Number& number : numbers) number = dice_.between(least, most);
    return numbers;
  }
  Constraint& post(std::string_view name, std::vector<Terms> arguments) {
    return model_.constraints.emplace_back(Constraint{&meaning_of(name), std::move(arguments)});
  }
  Constraint& linear(std::string_view name, const Numbers& weights, Terms terms, Number bound) {
    return post(name, {constants(weights), std::move(terms), {constant(bound)}});
  }
  Term truth_of(Constraint& constraint) {
    constraint.form = Form::reified;
    return constraint.control = model_.add({Type::boolean, {0, 1}});
  }
  void optimise(Numbers weights, Terms terms, Number most, bool is_maximised) {
    const Term total = integer(0, most);
    weights.push_back(-1);
    terms.push_back(total);
    linear("int_lin_eq", weights, terms, 0);
    model_.goal = Goal{total.number, is_maximised};
  }
  void search(const Terms& terms, const std::string& heuristics) {
    model_.search = " :: int_search(" + text_of(terms, Type::integer) + ", " + heuristics + ")";
  }

  void queens() {
    const int size = dice_.between(8, 9);
    const Terms rows = integers(size, 1, size);
    for (int i = 0; i < size; ++i) {
      for (int j = 0; j < i; ++j) {
        for (const int gap : {0, i - j, j - i}) {
          linear("int_lin_ne", {1, -1}, {rows[i], rows[j]}, gap);
        }
      }
    }
    if (dice_.one_in(2)) optimise(any_numbers(size, 1, 20), rows, 2000, dice_.one_in(2));
    model_.search = " :: " + integer_search(rows, dice_);
  }

  void colouring() {
    const int size = dice_.between(20, 23);
    const Terms colours = integers(size, 1, 4);
    const Numbers planted = any_numbers(size, 1, 4);
    for (int i = 0; i < size; ++i) {
      for (int j = 0; j < i; ++j) {
        if (planted[i] == planted[j] || dice_.between(1, 100) > 33) continue;
        post("int_ne", {{colours[i]}, {colours[j]}});
      }
    }
    optimise(any_numbers(size, 1, 9), colours, 1000, false);
    search(colours, "first_fail, indomain_max");
    if (dice_.one_in(2)) model_.search += " :: restart_luby(50)";
  }

  void job_shop() {
    constexpr int machine_count = 4;
    constexpr Number horizon = 600;
    const Term makespan = integer(0, horizon);
    std::array<std::vector<std::pair<Term, Number>>, machine_count> tasks_on;
    Terms orders;
    for (int jobs = dice_.between(6, 7); jobs > 0; --jobs) {
      Numbers route = numbers_between(0, machine_count - 1);
      dice_.shuffle(route);
      Terms starts = integers(machine_count, 0, horizon);
      starts.push_back(makespan);
      for (int step = 0; step < machine_count; ++step) {
        const Term start = starts[step];
        const Number length = dice_.between(3, 25);
        linear("int_lin_le", {1, -1}, {start, starts[step + 1]}, -length);
        for (const auto& [other, other_length] : tasks_on[route[step]]) {
          const Term before = truth_of(linear("int_lin_le", {1, -1}, {start, other}, -length));
          const Term after = truth_of(linear("int_lin_le", {1, -1}, {other, start}, -other_length));
          post("bool_clause", {{before, after}, {}});
          orders.push_back(before);
        }
        tasks_on[route[step]].emplace_back(start, length);
      }
    }
    model_.goal = Goal{makespan.number, false};
    model_.search =
        " :: bool_search(" + text_of(orders, Type::boolean) + ", dom_w_deg, indomain_min)";
  }

  /// Taking the least first makes the objective crawl, which starts the probing.
  void knapsack() {
    const int size = dice_.between(11, 13);
    const Terms amounts = integers(size, 0, 2);
    for (int i = 0; i < 2; ++i) linear("int_lin_le", any_numbers(size, 5, 40), amounts, 15 * size);
    optimise(any_numbers(size, 10, 90), amounts, 3000, true);
    search(amounts, "input_order, indomain_min");
  }

  /// Each link looks its state up in a table, by the state before it and a move.
  void chain() {
    constexpr int states = 7;
    constexpr int moves = 3;
    const int length = dice_.between(9, 10);
    const Terms steps = integers(length, 1, moves);
    Terms visited{integer(1, 1)};
    for (const Term step : steps) {
      const Term cell = integer(1, states * moves);
      linear("int_lin_eq", {moves, 1, -1}, {visited.back(), step, cell}, moves).annotation =
          dice_.one_in(2) ? " :: domain" : "";
      visited.push_back(integer(1, states));
      post("array_int_element",
           {{cell}, constants(any_numbers(states * moves, 1, states)), {visited.back()}});
    }
    post("array_var_int_element", {{visited[length / 2]}, visited, {visited.back()}});
    linear("int_lin_eq", any_numbers(length, 1, 3), steps, 4 * length);
    if (dice_.one_in(2)) optimise(any_numbers(visited.size(), 1, 30), visited, 3000, true);
    model_.search = " :: " + integer_search(steps, dice_);
  }

  /// Rounds of a listing that alternate between dense solutions, where learning cannot pay, and a
  /// refutation that plain search repeats under every value of some idle unknowns.
  void two_regions() {
    const Term round = integer(1, dice_.between(5, 6));
    const Term is_hard = integer(0, 1);
    post("array_int_element", {{round}, constants({0, 0, 0, 1, 0, 1}), {is_hard}});
    const Term is_on = truth_of(post("int_eq", {{is_hard}, {constant(1)}}));
    const Terms idle = integers(12, 0, 2);
    // Sums that rule out nothing make each solution enough work to outlast the first phase.
    for (int i = 0; i < 4; ++i) {
      Numbers weights = any_numbers(idle.size(), 1, 5);
      Terms terms = idle;
      weights.push_back(-1);
      terms.push_back(integer(0, 120));
      linear("int_lin_eq", weights, terms, 0);
    }
    for (const Term term : std::span(idle).first(5)) {
      linear("int_lin_le", {1, -2}, {term, is_hard}, 0);
    }
    const Terms pigeons = integers(5, 1, 4);
    for (std::size_t i = 0; i < pigeons.size(); ++i) {
      linear("int_lin_le", {1, -3}, {pigeons[i], is_hard}, 1);
      for (std::size_t j = 0; j < i; ++j) {
        Constraint& apart = post("int_ne", {{pigeons[i]}, {pigeons[j]}});
        apart.form = Form::implied;
        apart.control = is_on;
      }
    }
    Terms order{round};
    order.insert(order.end(), idle.begin(), idle.end());
    order.insert(order.end(), pigeons.begin(), pigeons.end());
    search(order, "input_order, indomain_min");
  }

  Dice dice_;
  Model model_;
};

}  // namespace

Model large_model(std::uint64_t seed) { return Builder(seed).build(seed); }

}  // namespace facet::random_models
