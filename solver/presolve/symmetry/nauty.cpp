#include "solver/presolve/symmetry/nauty.hpp"

#include <algorithm>
#include <mutex>
#include <unordered_map>

// The header is written for C11, and its macros have common names.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
#define _Thread_local thread_local
#include <nausparse.h>

namespace facet::presolve {
namespace {

/// nauty's callbacks take no context and its request to stop is global, so calls take turns.
struct Call {
  std::mutex mutex;
  Effort* effort = nullptr;
  std::int64_t limit = 0;
  std::int64_t steps_per_node = 0;
  std::vector<Permutation> generators;
};

Call& current_call() {
  static Call call;
  return call;
}

void take_generator(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/,
                    int size) {
  Permutation& permutation = current_call().generators.emplace_back();
  for (int v = 0; v < size; ++v) {
    if (images[v] != v) permutation.emplace_back(v, images[v]);
  }
  current_call().effort->spend(4 * current_call().steps_per_node);
}

void count_node(graph* /*graph*/, int* /*order*/, int* /*cells*/, int /*level*/, int /*cell_count*/,
                int /*target*/, int /*code*/, int /*words*/, int /*size*/) {
  const Call& call = current_call();
  call.effort->spend(call.steps_per_node);
  if (call.effort->spent() > call.limit) nauty_kill_request = 1;
}

/// The vertices by colour, and the colours by their first vertex. A 0 in `cells` ends each.
void partition(const PlainGraph& plain, std::vector<int>& order, std::vector<int>& cells) {
  std::unordered_map<std::uint64_t, Vertex> firsts;
  for (Vertex v = 0; v < plain.colours.size(); ++v) firsts.emplace(plain.colours[v], v);
  const Grouped<int> groups(plain.colours.size(), [&](auto&& add) {
    for (Vertex v = 0; v < plain.colours.size(); ++v)
      add(firsts.at(plain.colours[v]), static_cast<int>(v));
  });
  for (Vertex first = 0; first < plain.colours.size(); ++first) {
    for (const int v : groups[first]) {
      order.push_back(v);
      cells.push_back(v == groups[first].back() ? 0 : 1);
    }
  }
}

}  // namespace

std::vector<Permutation> run_nauty(const PlainGraph& plain, Effort& effort) {
  const std::size_t size = plain.colours.size();
  std::vector<int> degrees(size);
  for (const auto& [a, b] : plain.edges) {
    ++degrees[a];
    ++degrees[b];
  }
  std::vector<std::size_t> starts(size);
  std::inclusive_scan(degrees.begin(), degrees.end(), starts.begin());
  std::vector<int> neighbours(2 * plain.edges.size() + 1);
  for (const auto& [a, b] : plain.edges) {
    neighbours[--starts[a]] = static_cast<int>(b);
    neighbours[--starts[b]] = static_cast<int>(a);
  }
  sparsegraph sparse{2 * plain.edges.size(),
                     starts.data(),
                     static_cast<int>(size),
                     degrees.data(),
                     neighbours.data(),
                     nullptr,
                     size,
                     size,
                     neighbours.size(),
                     0};
  std::vector<int> order;
  std::vector<int> cells;
  partition(plain, order, cells);
  std::vector<int> orbits(size);

  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.tc_level = 0;
  options.userautomproc = take_generator;
  options.usernodeproc = count_node;
  statsblk statistics;

  Call& call = current_call();
  const std::lock_guard lock(call.mutex);
  call.effort = &effort;
  call.limit = effort.limit_at(0.5);
  call.steps_per_node = 100 + std::ssize(neighbours) / 32 + std::ssize(order) / 4;
  nauty_kill_request = 0;
  sparsenauty(&sparse, order.data(), cells.data(), orbits.data(), &options, &statistics, nullptr);
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
  return std::exchange(call.generators, {});
}

}  // namespace facet::presolve
