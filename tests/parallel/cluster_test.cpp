#include "benchmarks/simulation/scripts.hpp"
#include "solver/model/verify.hpp"
#include "solver/parallel/cluster/wire.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/local_team.hpp"
#include "tests/support/queens.hpp"
#include "tests/support/solve_text.hpp"

namespace facet::test {
namespace {

using namespace std::chrono_literals;

flatzinc::Options in_team(LocalTeam& team, std::size_t size, flatzinc::Options options) {
  options.team = team.first();
  options.processes = size;
  return options;
}

parallel::Lemmas lemmas_of_sizes(std::initializer_list<std::size_t> sizes) {
  parallel::Lemmas lemmas;
  for (const std::size_t size : sizes) lemmas.all.push_back({std::vector<Atom>(size), 2});
  return lemmas;
}

}  // namespace

TEST_CASE("processes list each solution once, job after job", "[threads]") {
  const std::size_t size = GENERATE(2, 5);
  LocalTeam team(size);
  for (const std::size_t threads : {1, 2}) {
    flatzinc::Options options = in_team(team, size, with_statistics(all_solutions()));
    options.workers = threads;
    options.parameters.set("search.pause_work=2000");
    options.parameters.set("share.waiting_values=1000");
    const Report report = solve_text(queens(8, 8), options);
    CHECK(report.solutions().size() == 92);
    CHECK(report.distinct_solutions().size() == 92);
    CHECK(report.is_complete());
  }
}

TEST_CASE("processes form a portfolio, also for a later phase", "[threads]") {
  LocalTeam team(4);
  flatzinc::Options options = in_team(team, 4, with_statistics());
  options.optimum_limit = 100;
  const Report report = solve_text(queens(7, 7, "maximize q3"), options);
  CHECK(report.statistic("objective") == "7");
  CHECK(report.distinct_solutions().size() == 6);
  CHECK(report.is_complete());
}

TEST_CASE("a wrong solution from another process is refused, with no --verify") {
  constexpr std::size_t trailer = 9;
  LocalTeam team(2, [](std::string& packet) {
    if (packet.size() == trailer) return;
    auto reports = parallel::decode_reports(packet);
    reports.emplace_back(parallel::Found{.values = model::Assignment(30), .worker = 1});
    packet = parallel::encode(reports) + packet.substr(packet.size() - trailer);
  });
  std::ostringstream out;
  std::atomic<bool> stop = false;
  flatzinc::Options options = in_team(team, 2, all_solutions());
  options.verifies = false;
  flatzinc::Printer printer(options, {out, out});
  flatzinc::Run run(flatzinc::read_instance(parser::parse_text(queens(30, 30), "m.fzn"), options),
                    options, printer, stop);
  CHECK_THROWS_AS(run.solve(), model::WrongSolution);
}

TEST_CASE("an error in the model is reported by the first process, with its place", "[threads]") {
  LocalTeam team(3);
  CHECK_THROWS_WITH(
      solve_text("var 0.0..1.0: x; var bool: b;\nconstraint float_times_reif(x, x, x, b);"
                 "solve satisfy;",
                 in_team(team, 3, {})),
      "m.fzn:2:12: float_times_reif: this constraint cannot be reified");
}

TEST_CASE("a Model is sent whole, with a long list once, and only to the same build") {
  const auto elements = [](int count) {
    std::string text = fmt::format("array [1..500] of int: a = [{}]; var set of 1..3: s;",
                                   fmt::join(std::vector(500, 7), ", "));
    for (int i = 0; i < count; ++i)
      text += fmt::format("var int: i{0}; constraint array_int_element(i{0}, a, 7);", i);
    return read_text(text + "constraint set_subset(s, {1, 3}); solve minimize i0;");
  };
  std::string bytes = parallel::encode(elements(10), {});
  CHECK(bytes.size() < parallel::encode(elements(1), {}).size() + 2000);
  const parallel::Job job = parallel::decode_job(bytes);
  CHECK(parallel::encode(job.model, job.options).size() == bytes.size());
  CHECK(job.model.constraints.size() == 11);
  CHECK_THROWS_AS(parallel::decode_job(bytes.substr(0, bytes.size() / 2)), std::length_error);
  ++bytes.front();
  CHECK_THROWS_AS(parallel::decode_job(bytes), parallel::ProcessError);
}

TEST_CASE("an outbox keeps the latest news, and the shortest clauses within its budget") {
  Parameters parameters;
  parameters.set("share.batch_literals=6");
  parallel::Outbox<parallel::Report> outbox(parameters);
  for (const Value objective : {9, 8}) {
    outbox.put(parallel::Found{model::Assignment(), {}, objective});
    outbox.put(lemmas_of_sizes({5, 1, 2}));
  }
  const std::vector<parallel::Report> batch = outbox.take(0ms);
  REQUIRE(batch.size() == 2);
  CHECK(std::get<parallel::Found>(batch[0]).objective == 8);
  CHECK(std::get<parallel::Lemmas>(batch[1]).all.size() == 4);

  outbox.put(lemmas_of_sizes({1}));
  outbox.put(parallel::Status{});
  CHECK(outbox.take(1ms).empty());
  outbox.put(parallel::Status{{}, 3});
  CHECK(outbox.take(2ms).size() == 1);
  CHECK(outbox.take(1s).size() == 1);
}

TEST_CASE("in simulation, a process sends no more among many than among few") {
  const auto bytes_among = [](std::size_t size) {
    simulation::Sharing script(size, 2);
    simulation::Network network(size, script);
    network.run();
    CHECK(script.delays.size() == 2);
    return network.greatest_traffic().bytes;
  };
  CHECK(bytes_among(63) < bytes_among(15) * 5 / 4);
}

TEST_CASE("in simulation, a split tree ends when every leaf has been visited once") {
  const std::size_t size = GENERATE(2, 7, 40);
  const Value leaves = GENERATE(1, 3'000'000);
  simulation::Stealing script(size, leaves);
  simulation::Network(size, script).run();
  CHECK(script.visited == leaves);
}

}  // namespace facet::test
