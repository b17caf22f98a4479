// What the rules achieve. The presolve fuzzer checks that they keep the answers.

#include <fmt/ranges.h>

#include "solver/model/kinds/distinct.hpp"
#include "solver/model/kinds/order.hpp"
#include "solver/model/kinds/scheduling.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

struct Presolved {
  explicit Presolved(const std::string& text, const flatzinc::Options& options = {})
      : model(read_text(text, options)),
        result(presolve::presolve(model, options.parameters,
                                  flatzinc::scope_for(model, options, false))) {}

  presolve::Tally tally_of(std::string_view rule) const {
    const auto found = std::ranges::find(result.tallies, rule, &presolve::Tally::rule);
    return found == result.tallies.end() ? presolve::Tally() : *found;
  }
  template <class Kind>
  std::ptrdiff_t count() const {
    return std::ranges::count_if(model.constraints, &model::Constraint::is<Kind>);
  }
  std::int64_t steps() const {
    std::int64_t total = 0;
    for (const presolve::Tally& tally : result.tallies) total += tally.steps;
    return total;
  }

  Model model;
  presolve::Result result;
};

/// `pattern` for each i below `count`, or for each j < i if it has a {j}.
std::string for_all(int count, std::string_view pattern, std::string_view separator = "") {
  std::vector<std::string> items;
  for (int i = 0; i < count; ++i) {
    for (int j = 0; j < (pattern.find("{j}") == std::string_view::npos ? 1 : i); ++j)
      items.push_back(fmt::format(fmt::runtime(pattern), fmt::arg("i", i), fmt::arg("j", j)));
  }
  return fmt::to_string(fmt::join(items, separator));
}

TEST_CASE("a clash of remainders is refuted at any width, in every mode") {
  const char* const clash = GENERATE(
      "int_lin_eq([1, 1, -2], [a, b, p], 0); constraint int_lin_eq([1, -1, -2], [a, b, q], 1)",
      "int_lin_eq([5, 7, -3], [a, b, p], 0); constraint int_lin_eq([2, 4, 9], [a, b, q], 1)",
      "int_plus(a, b, p); constraint int_mod(p, 2, 0); constraint int_lin_eq([1, 3, 2], [a, b, q], "
      "1)");
  CHECK(solve_text(
            fmt::format(
                "var int: a; var int: b; var int: p; var int: q; constraint {}; solve satisfy;",
                clash),
            in_mode(GENERATE(from_range(every_mode))))
            .is_unsatisfiable());
}

TEST_CASE("probing finds a bound that both values of a Boolean imply") {
  const Presolved done(
      R"(var 0..9: x :: output_var; var bool: a :: output_var; var bool: b :: output_var;
      constraint int_le_imp(5, x, a); constraint int_le_imp(3, x, b);
      constraint bool_clause([a, b], []); solve satisfy;)",
      all_solutions());
  CHECK(done.model.variables[0].bounds() == Range{3, 9});
}

TEST_CASE("an intermediate variable with one reader becomes a view, unless it is read otherwise") {
  const auto removed = [](const std::string& constraints,
                          LearningMode mode = LearningMode::automatic) {
    const std::string text =
        for_all(3, "var 0..9: x{i} :: output_var;") + "var 0..1: b :: output_var;" +
        for_all(2, "var -9..9: d{i}; var 0..81: p{i};") + constraints + "solve satisfy;";
    return Presolved(text, in_mode(mode, all_solutions()))
        .tally_of("intermediates")
        .removed_variables;
  };
  const std::string differences =
      for_all(2, "constraint int_lin_eq([1, -1, -1], [x2, x{i}, d{i}], 0);");
  CHECK(removed(differences + for_all(2, "constraint int_abs(d{i}, p{i});")) == 2);
  CHECK(removed(differences + "constraint fzn_all_different_int([d0, d1, x0]);") == 2);
  CHECK(removed(differences + "constraint fzn_all_different_int([d0, d1, x0]) :: domain;") == 0);
  CHECK(removed(differences +
                for_all(2, "constraint int_abs(d{i}, p{i}); constraint int_ne(d{i}, x0);")) == 0);
  const std::string sum = "constraint int_lin_eq([1, 2], [p0, p1], 12);";
  CHECK(removed(for_all(2, "constraint int_times(x2, x{i}, p{i});") + sum) == 2);
  CHECK(removed("var 0..99999: u; var 0..99999: v;" +
                for_all(2, "constraint int_times(x2, x{i}, p{i});") +
                "constraint int_lin_le([1, 1, 1, -1], [p0, p1, u, v], 0); constraint int_times(u, "
                "u, v);") == 0);
  const std::string switched = for_all(2, "constraint int_times(b, x{i}, p{i});") + sum;
  CHECK(removed(switched) == 0);
  CHECK(removed(switched, LearningMode::off) == 2);
}

TEST_CASE("pairwise conflicts become one constraint") {
  const Presolved booleans(for_all(8, "var bool: b{i} :: output_var;") +
                               for_all(8, "constraint bool_clause([], [b{i}, b{j}]);") +
                               "solve satisfy;",
                           all_solutions());
  CHECK(booleans.model.constraints.size() == 1);
  const Presolved integers(for_all(8, "var 1..8: x{i} :: output_var;") +
                               for_all(8, "constraint int_ne(x{i}, x{j});") + "solve satisfy;",
                           all_solutions());
  CHECK(integers.model.constraints.size() == 1);
  CHECK(integers.count<model::AllDifferent>() == 1);
}

TEST_CASE("a machine that is written with big Ms becomes one disjunctive") {
  const Presolved done(
      for_all(6, "var 0..20: s{i} :: output_var;") + for_all(6, "var 0..1: b{i}_{j};") +
          for_all(6,
                  "constraint int_lin_le([1, -1, 99], [s{i}, s{j}, b{i}_{j}], 96); constraint "
                  "int_lin_le([-1, 1, -99], [s{i}, s{j}, b{i}_{j}], -3);") +
          "solve satisfy;",
      all_solutions());
  CHECK(done.model.constraints.size() == 1);
  CHECK(done.count<model::Disjunctive>() == 1);
}

TEST_CASE("rules that remove solutions keep off listings and an annotation's variables") {
  const auto text = [](const char* search) {
    return fmt::format("{}{} solve {} satisfy;", for_all(4, "var 1..9: x{i} :: output_var;"),
                       for_all(4, "constraint int_ne(x{i}, x{j});"), search);
  };
  const auto added = [](const Presolved& done) {
    return done.tally_of("symmetry").added_constraints;
  };
  constexpr auto annotation =
      ":: int_search([x0, x1, x2, x3], input_order, indomain_max, complete)";
  flatzinc::Options free;
  free.free_search = true;
  CHECK(added(Presolved(text(""))) > 0);
  CHECK(added(Presolved(text(""), all_solutions())) == 0);
  CHECK(added(Presolved(text(annotation))) == 0);
  CHECK(added(Presolved(text(annotation), free)) > 0);
  CHECK(added(Presolved(text(":: warm_start([x0, x1, x2, x3], [4, 3, 2, 1])"), free)) == 0);
  CHECK(solve_text(text(annotation)).solutions() ==
        std::vector<std::string>{"x0 = 9; x1 = 8; x2 = 7; x3 = 6;"});
}

TEST_CASE("colours are ordered only while their maximum is wanted low") {
  const auto colouring = [](const char* goal) {
    return fmt::format(
        "{} var 1..20: top; {} constraint array_int_maximum(top, [{}]); solve {} top;",
        for_all(5, "var 1..20: x{i};"), for_all(5, "constraint int_ne(x{i}, x{j});"),
        for_all(5, "x{i}", ", "), goal);
  };
  CHECK(Presolved(colouring("minimize")).count<model::PrecedeChain>() == 1);
  CHECK(Presolved(colouring("maximize")).count<model::PrecedeChain>() == 0);
}

TEST_CASE("a variable that only adds cost is fixed, through the sums that define the cost") {
  const Presolved done(R"(var 0..9: x; var 0..9: y; var 0..9: z; var 0..18: part; var 0..18: cost;
      constraint int_plus(x, y, part); constraint int_max(part, z, cost);
      constraint int_lin_ne([1, 1], [y, z], 0); solve minimize cost;)");
  CHECK(done.model.variables[0].bounds() == Range{0, 0});
}

TEST_CASE("independent parts are solved apart, and their bounds add") {
  const std::string text =
      for_all(30, "var 0..9: x{i}; var 0..9: y{i};") + "var 0..540: cost :: output_var;" +
      for_all(30, "var 23..81: p{i};") + for_all(30, "constraint int_times(x{i}, y{i}, p{i});") +
      fmt::format("constraint int_lin_eq([{}, -1], [{}, cost], 0); solve minimize cost;",
                  for_all(30, "1, 1", ", "), for_all(30, "x{i}, y{i}", ", "));
  flatzinc::Options options = with_statistics();
  options.workers = GENERATE(1, 3);
  CHECK(Presolved(text).result.parts.value_or(presolve::Parts()).all.size() == 30);
  const Report report = solve_text(text, options);
  CHECK(report.is_complete());
  CHECK(report.statistic("objective") == "300");
  CHECK(std::stoi(report.statistic("failures")) < 1000);
}

TEST_CASE("a linear model keeps its relaxation when presolve adds other constraints") {
  const std::string text =
      for_all(9, "var 0..1: x{i}; var 0..1: y{i};") + "var 0..300: gain;" +
      for_all(9, "constraint int_lin_le([1, 1], [x{i}, y{i}], 1);") +
      fmt::format(
          "constraint int_lin_le([{0}], [{1}], 100); constraint int_lin_le([{0}], [{2}], 100); "
          "constraint int_lin_eq([{3}, {3}, -1], [{1}, {2}, gain], 0); solve maximize gain;",
          for_all(9, "2{i}", ", "), for_all(9, "x{i}", ", "), for_all(9, "y{i}", ", "),
          for_all(9, "1{i}", ", "));
  CHECK(Presolved(text).count<model::Lex>() > 0);
  CHECK(solve_text(text, with_statistics()).statistic("lpIterations") != "0");
  // With floats it would leave the relaxation's solutions unfit.
  CHECK(Presolved("var 0.0..1.0: f;" + text).count<model::Lex>() == 0);
}

TEST_CASE("effort on a model that nothing improves stays within its allowance") {
  const int count = GENERATE(300, 3000);
  std::string text = for_all(count, "var 0..9: x{i} :: output_var;");
  for (int i = 0; i < count; ++i) {
    text += fmt::format("constraint int_lin_ne([1, 2, 3], [x{}, x{}, x{}], {});", i,
                        (i + 1) % count, (7 * i + 3) % count, 10 + i % 23);
  }
  flatzinc::Options options;
  options.parameters.set("presolve.least_steps=80000");
  options.parameters.set("presolve.lattice_steps=10000");
  CHECK(Presolved(text + "solve satisfy;", options).steps() < 150'000 + 30 * count);
}

TEST_CASE("-v has a row for each rule that did something") {
  flatzinc::Options options;
  options.verbose = true;
  const std::string log =
      solve_text(
          R"(var 0..9: x; var 0..9: y; constraint int_lin_eq([1, -1], [x, y], 2); solve satisfy;)",
          options)
          .log;
  CHECK(log.find("  views                1         1         1         0         0\n") !=
        std::string::npos);
  CHECK(log.find("cliques") == std::string::npos);
}

}  // namespace

}  // namespace facet::test
