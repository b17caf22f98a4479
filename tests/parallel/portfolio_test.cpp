#include <fmt/format.h>

#include "solver/parallel/coordinator.hpp"
#include "solver/parallel/head.hpp"
#include "solver/parallel/light_worker.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/queens.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

flatzinc::Options on_threads(std::size_t count, flatzinc::Options options = {}) {
  options.workers = count;
  return options;
}

/// A coordinator of two workers, and the notices that it has sent.
struct Coordinated : parallel::Audience {
  explicit Coordinated(const parallel::Posted& posted) {
    coordinator.hear(Subtree());
    coordinator.handle(0, posted);
  }

  void begin_search(const parallel::Outline& /*outline*/) override {}
  bool take(model::Assignment /*solution*/, const parallel::Standing& standing,
            std::string_view /*finder*/, std::size_t /*worker*/) override {
    heard.push_back(std::get<Value>(*standing.best));
    return true;
  }
  void take_bound(parallel::Number /*bound*/, std::string_view bounder,
                  std::size_t /*worker*/) override {
    bounders.emplace_back(bounder);
  }
  void update(const parallel::Standing& /*standing*/) override {}
  void beat(const parallel::Standing& /*standing*/) override {}

  template <class Notice>
  bool told(std::size_t worker) {
    return std::erase_if(mail.at(worker), [](const auto& notice) {
             return std::holds_alternative<Notice>(notice);
           }) > 0;
  }
  void find(std::size_t worker, Value objective) {
    coordinator.handle(worker, parallel::Found{model::Assignment(), {}, objective});
  }

  std::vector<Value> heard;
  std::vector<std::string> bounders;
  std::array<std::vector<parallel::Notice>, 2> mail;
  parallel::Head head{*this};
  parallel::Coordinator coordinator{2, head, [this](std::size_t worker, parallel::Notice notice) {
                                      mail.at(worker).push_back(std::move(notice));
                                    }};
};

}  // namespace

TEST_CASE("workers that split a listing give each solution exactly once", "[threads]") {
  const std::size_t workers = GENERATE(2, 3, 8);
  const int size = effort() < 1 ? 7 : 10;
  const int shown = GENERATE_COPY(size, 3);
  flatzinc::Options options = in_mode(GENERATE(from_range(every_mode)), all_solutions());
  const Report alone = solve_text(queens(size, shown), options);
  const Report together = solve_text(queens(size, shown), on_threads(workers, options));
  CHECK(together.is_complete());
  CHECK(together.solutions().size() == alone.solutions().size());
  CHECK(together.distinct_solutions() == alone.distinct_solutions());
}

TEST_CASE("workers print no more solutions than were asked for", "[threads]") {
  flatzinc::Options options = on_threads(8);
  CHECK(solve_text(queens(9, 9), options).solutions().size() == 1);
  options.solution_limit = 100;
  const Report report = solve_text(queens(9, 9), options);
  CHECK(report.distinct_solutions().size() == 100);
  CHECK(!report.is_complete());
}

TEST_CASE("statistics are the totals of all workers", "[threads]") {
  const flatzinc::Options options = with_statistics(in_mode(LearningMode::off, all_solutions()));
  const auto failures = [&](std::size_t workers) {
    const std::string search =
        ":: int_search([q0, q1, q2, q3, q4, q5, q6, q7, q8, q9], input_order, indomain_min) "
        "satisfy";
    return std::stod(
        solve_text(queens(10, 10, search), on_threads(workers, options)).statistic("failures"));
  };
  CHECK(failures(4) / failures(1) > 0.99);
  CHECK(failures(4) / failures(1) < 1.01);
}

TEST_CASE("an error in the model is reported once, however many workers meet it", "[threads]") {
  CHECK_THROWS_AS(solve_text("constraint frobnicate(1); solve satisfy;", on_threads(4)),
                  parser::InputError);
  CHECK_THROWS_AS(
      solve_text("constraint facet_table_int([1, 1], [1]); solve satisfy;", on_threads(4)),
      ModelError);
  const Report report = solve_text("var bool: b :: shiny; solve satisfy;", on_threads(4));
  CHECK(std::ranges::count(report.log, '\n') == 1);
}

TEST_CASE("a portfolio needs no -f, and its workers with no store take part", "[threads]") {
  flatzinc::Options options = with_statistics(on_threads(GENERATE(4, 7)));
  options.verifies = true;
  options.parameters.set("local.delay=0");
  const Report report = solve_text(
      queens(8, 8, ":: int_search([q0], input_order, indomain_max) minimize q3"), options);
  CHECK(report.is_complete());
  CHECK(report.statistic("objective") == "1");
  const Model model = read_text(queens(8, 8, "minimize q3"));
  CHECK(duty_of(model, options, 1).style.has_tree);
  CHECK(!duty_of(model, options, 3).style.has_tree);
}

TEST_CASE("on a huge model, a worker with a tree leaves submodels to one without") {
  const Model model = read_text(queens(8, 8, "minimize q3"));
  const auto runs_submodels = [&](flatzinc::Options options, const char* limit,
                                  std::size_t worker) {
    options.parameters.set(limit);
    return duty_of(model, options, worker).style.submodel_share > 0;
  };
  CHECK(runs_submodels(on_threads(4), "free.huge_model=1000", 1));
  CHECK(!runs_submodels(on_threads(4), "free.huge_model=1", 1));
  CHECK(runs_submodels(on_threads(4), "free.huge_model=1", 3));
  CHECK(runs_submodels(on_threads(3), "free.huge_model=1", 1));
}

TEST_CASE(
    "a worker with no store improves on what it is told, and waits until the Model is posted") {
  struct Script final : parallel::Link {
    void send(parallel::Report report) override {
      if (const auto* found = std::get_if<parallel::Found>(&report))
        objectives.push_back(*found->objective);
      stop = ++reports > 2000 || !objectives.empty();
    }
    std::vector<parallel::Notice> receive(bool waits) override {
      has_waited |= waits && reports == 0;
      return std::exchange(mail, {});
    }
    const std::atomic<bool>& stop_flag() const override { return stop; }

    std::vector<parallel::Notice> mail;
    std::vector<Value> objectives;
    std::atomic<bool> stop = false;
    int reports = 0;
    bool has_waited = false;
  };
  const Model model = read_text(queens(4, 4, "minimize q3"));
  model::Assignment known(4);
  for (const model::VariableIndex x : {0, 1, 2, 3})
    known.set_integer(x, std::array{2, 4, 1, 3}.at(x));
  Script script;
  script.mail.emplace_back(parallel::Found{known, {}, 3});
  flatzinc::Options options = on_threads(4);
  options.parameters.set("local.turn_work=1000");
  options.parameters.set("submodel.least_work=1000");
  parallel::work_without_store(model, options, duty_of(model, options, 3), script);
  CHECK(script.has_waited);
  CHECK(script.objectives == std::vector<Value>{2});
}

TEST_CASE("only an improvement is printed and passed on") {
  Coordinated pair({{}, parallel::ObjectiveScale{false, false, 1, 0}});
  pair.find(0, 7);
  CHECK((pair.told<parallel::Found>(1) && !pair.told<parallel::Found>(0)));
  pair.find(1, 7);
  pair.find(1, 9);
  CHECK(!pair.told<parallel::Found>(0));
  pair.find(1, 5);
  CHECK(pair.heard == std::vector<Value>{7, 5});

  pair.coordinator.handle(0, parallel::Status{{}, 2});
  CHECK(pair.told<parallel::Bound>(1));
  pair.coordinator.handle(1, parallel::Status{{}, 1});
  CHECK(!pair.told<parallel::Bound>(0));
  pair.coordinator.handle(1, parallel::Status{{}, 3, "cores"});
  CHECK(pair.bounders == std::vector<std::string>{"cores"});
  pair.coordinator.handle(1, parallel::Exhausted{});
  CHECK(pair.head.is_complete());
}

TEST_CASE("a coordinator passes on solutions from above before any member has posted") {
  Coordinated pair({});
  std::vector<Value> passed;
  parallel::Coordinator late(1, pair.head, [&](std::size_t /*member*/, parallel::Notice notice) {
    passed.push_back(*std::get<parallel::Found>(notice).objective);
  });
  for (const Value objective : {3, 4})
    late.hear(parallel::Found{model::Assignment(), {}, objective});
  CHECK(passed == std::vector<Value>{3, 4});
}

TEST_CASE("a split tree is exhausted only when every worker is idle and no subtree waits") {
  Coordinated pair({{.splits = true}});
  pair.coordinator.handle(0, parallel::Exhausted{});
  CHECK(pair.told<Subtree>(0));
  pair.coordinator.handle(1, parallel::Exhausted{});
  CHECK(pair.told<parallel::SubtreeWanted>(0));
  pair.coordinator.handle(0, Subtree());
  CHECK(pair.told<Subtree>(1));
  pair.coordinator.handle(0, parallel::Exhausted{});
  CHECK(!pair.head.has_ended());
  pair.coordinator.handle(1, parallel::Exhausted{});
  CHECK(pair.head.is_complete());
}

}  // namespace facet::test
