// Tasks of total energy E, none of which starts before r, are on average busy no earlier than if
// they filled the resource from r on: Σ energy · (start + duration / 2) ≥ r E + E² / (2 ·
// capacity). Source: Queyranne, "Structure of a Simple Scheduling Polyhedron".

#include <algorithm>

#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

constexpr std::size_t most_releases = 8;

struct Placed {
  Resource::Task task;
  Value release;
  double middle;

  Wide energy() const { return Wide{task.duration} * task.height; }
};

/// Of the first few tasks by their middles, as many as violate it most.
void add_prefix(const std::vector<Placed>& all, Value release, Value capacity,
                Separation& separation) {
  std::vector<Placed> tasks;
  double energy = 0;
  double moment = 0;
  double worst = 1e-3;
  std::size_t count = 0;
  for (const Placed& placed : all) {
    if (placed.release < release) continue;
    tasks.push_back(placed);
    energy += static_cast<double>(placed.energy());
    moment += static_cast<double>(placed.energy()) * (placed.middle - static_cast<double>(release));
    const double violation = energy / static_cast<double>(2 * capacity) - moment / energy;
    if (violation > worst) count = tasks.size();
    worst = std::max(worst, violation);
  }
  Sum lateness;
  Wide total = 0;
  for (const Placed& placed : std::span(tasks).first(count)) {
    const Resource::Task task = placed.task;
    lateness.add(placed.energy(),
                 Sum(Wide{2} * (task.start_offset - release) + task.duration).add(2, task.start));
    total += placed.energy();
  }
  const std::optional<Row> row =
      (total * Sum(total) - capacity * lateness).as_row(Row::Sense::at_most);
  if (count > 0 && row) separation.cuts.push_back(*row);
}

}  // namespace

void add_energy_cuts(Separation& separation) {
  for (const Resource& resource : separation.program.resources) {
    std::vector<Placed> tasks;
    std::vector<Value> releases;
    for (const Resource::Task task : resource.tasks) {
      const Real earliest = separation.program.box[task.start].min;
      if (magnitude(earliest) > 0x1p40) continue;
      releases.push_back(static_cast<Value>(earliest) + task.start_offset);
      tasks.push_back({task, releases.back(),
                       separation.point[task.start] +
                           static_cast<double>(2 * task.start_offset + task.duration) / 2});
    }
    std::ranges::sort(tasks, {}, &Placed::middle);
    std::ranges::sort(releases);
    releases.erase(std::unique(releases.begin(), releases.end()), releases.end());
    for (std::size_t i = 0; i < releases.size(); i += 1 + releases.size() / most_releases) {
      add_prefix(tasks, releases[i], resource.capacity, separation);
      separation.work += 50 * tasks.size();
    }
  }
}

}  // namespace facet::lp
