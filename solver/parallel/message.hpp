#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "solver/parallel/objective_scale.hpp"
#include "solver/search/engine/lemmas.hpp"
#include "solver/search/engine/tree.hpp"

// All that workers say and hear. A message is plain data, with no pointer into its sender's store.
// Its atoms mean the same to all, as each worker posts the same model in the same way.
namespace facet::parallel {

/// The worker has posted the model.
struct Posted {
  Outline outline;
  std::optional<ObjectiveScale> objective = {};
};
struct Found {
  model::Assignment values;
  /// If it is not empty, two solutions with one key are the same to the user.
  std::vector<Value> key = {};
  std::optional<Value> objective = {};
  std::string finder = {};
  std::size_t worker = 0;
};
struct Status {
  SearchStatistics statistics;
  std::optional<Value> objective_bound = {};
  std::string bounder = {};  ///< What raised that.
  std::size_t worker = 0;    ///< Where.
};
struct Lemmas {
  std::vector<Lemma> all;
};
/// It has searched all that it was to search.
struct Exhausted {
  /// How many subtrees a coordinator has had from above, as another may be on its way.
  std::optional<std::uint64_t> subtree_count = {};
};
/// Some worker is idle. The answer is a Subtree, as soon as there is one to spare.
struct SubtreeWanted {};
/// It was told to stop.
struct Stopped {};

using Report =
    std::variant<Posted, Found, Status, Lemmas, Subtree, SubtreeWanted, Exhausted, Stopped>;

/// No solution is better.
struct Bound {
  Value value;
};

using Notice = std::variant<Posted, Found, Bound, Lemmas, Subtree, SubtreeWanted>;

/// Where a process sends its reports: to the audience, or to another process.
class Superior {
 public:
  virtual ~Superior() = default;

  virtual void take(Report report) = 0;
  /// From then on, only statistics still count.
  virtual bool has_ended() const { return false; }
  /// Whether so many solutions wait to be sent that workers should wait too.
  virtual bool is_backed_up() const { return false; }
  virtual void beat() {}
};

/// The processes that report to this one.
class Subordinates {
 public:
  virtual ~Subordinates() = default;

  virtual std::size_t count() const = 0;
  virtual void notify(std::size_t subordinate, Notice notice) = 0;
};

/// A worker's only line to the others. Messages keep their order.
class Link {
 public:
  virtual ~Link() = default;

  virtual void send(Report report) = 0;
  /// What has arrived. If `waits`, that has a Subtree or Posted in it, or else the run has ended.
  virtual std::vector<Notice> receive(bool waits) = 0;
  /// Set when the worker is to stop. Propagation polls it, so it is a flag and not a message.
  virtual const std::atomic<bool>& stop_flag() const = 0;
};

}  // namespace facet::parallel
