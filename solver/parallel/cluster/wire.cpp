#include "solver/parallel/cluster/wire.hpp"

#include "solver/model/kinds/bool.hpp"
#include "solver/parallel/cluster/archive.hpp"
#include "solver/parallel/team.hpp"
#include "solver/post/line.hpp"

namespace facet::parallel {
namespace {

using Plan = model::SearchPlan;

std::vector<const model::Kind*> all_kinds() {
  std::vector kinds{&model::kind_of<model::Condition>};
  for (const post::Line& line : post::table()) kinds.push_back(line.kind);
  return kinds;
}

/// It differs between most builds that could misread each other.
std::uint64_t fingerprint() {
  std::uint64_t hash = sizeof(SearchOptions) + 1000 * sizeof(Status);
  for (const model::Kind* kind : all_kinds()) hash = 31 * hash + kind->size;
  for (const Parameter& parameter : parameter_table) {
    for (const char letter : parameter.name) hash = 31 * hash + letter;
  }
  return hash;
}

}  // namespace

// An archive finds these by its own namespace.

void transfer(auto& archive, model::Assignment& x) { x.transfer(archive); }
void transfer(auto& archive, Lemma& x) { archive(x.clause, x.lbd); }
void transfer(auto& archive, Lemmas& x) { archive(x.all); }
void transfer(auto& archive, Subtree& x) { archive(x.atoms); }
void transfer(auto& archive, Found& x) {
  archive(x.values, x.key, x.objective, x.finder, x.worker);
}
void transfer(auto& archive, Status& x) {
  archive(x.statistics, x.objective_bound, x.bounder, x.worker);
}

void transfer(auto& archive, model::SetTerm& x) { archive(x.variable, x.constant); }
void transfer(auto& archive, model::Variable& x) {
  archive(x.domain, x.type, x.is_introduced, x.is_shown, x.is_removed);
}
void transfer(auto& archive, model::Objective& x) {
  archive(x.is_maximised, x.total, x.coefficients, x.terms);
}
void transfer(auto& archive, Plan::Stage& x) {
  archive(x.variables, x.variable_choice, x.value_choice, x.precision, x.search_lengths);
}
void transfer(auto& archive, Plan::Setting& x) { archive(x.variable, x.value); }
void transfer(auto& archive, Plan::Relaxation& x) { archive(x.variables, x.kept_percentage); }
void transfer(auto& archive, Plan::Input& x) {
  archive(x.source, x.variable, x.subject, x.greatest);
}
void transfer(auto& archive, Plan& x) {
  archive(x.stages, x.restarts, x.hints, x.relaxations, x.inputs, x.completions);
}

template <bool Reads>
void transfer(Archive<Reads>& archive, model::Constraint& x) {
  static const std::vector<const model::Kind*> kinds = all_kinds();
  auto kind = static_cast<std::uint8_t>(std::ranges::find(kinds, x.kind()) - kinds.begin());
  archive(kind, x.literal, x.enforcement, x.consistency);
  if constexpr (Reads) {
    x.state_blank(*kinds.at(kind));
    x.edit_fields(archive.pool(), archive);
  } else {
    x.for_each_field([&](auto field) { archive(field); });
  }
}

void transfer(auto& archive, Model& x) {
  archive(x.variables, x.constraints, x.objective, x.plan, x.arrays, x.known_solution,
          x.has_infinite_bounds, x.was_linear);
}
void transfer(auto& archive, SearchOptions& x) {
  archive(x.all_solutions, x.solution_limit, x.free_search, x.seed, x.workers, x.learning,
          x.relaxation, x.local_search, x.set_domains, x.presolves, x.parameters);
}

namespace {

std::string bytes_of(auto&&... values) {
  Writer writer;
  writer(values...);
  return std::move(writer).written();
}

template <class T>
T value_in(std::string_view bytes) {
  T value;
  Reader reader(bytes);
  reader(value);
  return value;
}

}  // namespace

std::string encode(const Model& model, const SearchOptions& options) {
  // A writer only reads them.
  return bytes_of(fingerprint(), const_cast<Model&>(model), const_cast<SearchOptions&>(options));
}

Job decode_job(std::string_view bytes) {
  if (value_in<std::uint64_t>(bytes) != fingerprint())
    throw ProcessError("it runs another build of Facet");
  Job job;
  Reader reader(bytes.substr(sizeof(std::uint64_t)), &job.model.pool);
  reader(job.model, job.options);
  return job;
}

std::string encode(std::vector<Report> batch) { return bytes_of(batch); }
std::string encode(std::vector<Notice> batch) { return bytes_of(batch); }
std::vector<Report> decode_reports(std::string_view bytes) {
  return value_in<std::vector<Report>>(bytes);
}
std::vector<Notice> decode_notices(std::string_view bytes) {
  return value_in<std::vector<Notice>>(bytes);
}

}  // namespace facet::parallel
