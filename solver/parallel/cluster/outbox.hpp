#pragma once

#include <algorithm>
#include <chrono>
#include <tuple>
#include <utility>
#include <vector>

#include "solver/parallel/message.hpp"
#include "solver/support/parameters.hpp"

namespace facet::parallel {

/// Since any fixed moment.
using Time = std::chrono::microseconds;

/// The reports or notices that wait for one neighbour. Only the latest solution, bound and status
/// are kept, and only the best clauses within a budget, so a batch does not grow with the number of
/// workers behind it. Clauses may be late but nothing else is, as they rest on the best solution.
/// Source: Schreiber and Sanders, "Scalable SAT Solving in the Cloud".
template <class Message>
class Outbox {
 public:
  explicit Outbox(const Parameters& parameters) : parameters_(parameters) {}

  void put(Message message) {
    std::visit([this](auto& content) { this->add(std::move(content)); }, message);
  }

  /// Empty if nothing is due.
  std::vector<Message> take(Time now) {
    using std::chrono::milliseconds;
    std::vector<Message> batch;
    if (is_urgent_ || (!waiting_.empty() && now >= status_due_)) {
      batch = std::exchange(waiting_, {});
      status_due_ = now + milliseconds(parameters_.whole("share.status_milliseconds"));
      is_urgent_ = false;
      listed_values_ = 0;
    }
    if (!lemmas_.empty() && now >= lemmas_due_) {
      keep_best_lemmas();
      batch.emplace_back(Lemmas{std::exchange(lemmas_, {})});
      literal_count_ = 0;
      lemmas_due_ = now + milliseconds(parameters_.whole("share.batch_milliseconds"));
    }
    return batch;
  }

  bool is_backed_up() const { return listed_values_ > parameters_.count("share.waiting_values"); }

 private:
  void add(auto content) {
    waiting_.emplace_back(std::move(content));
    is_urgent_ = true;
  }
  void add(Found found) {
    is_urgent_ = true;
    if (found.objective) return replace(std::move(found));
    listed_values_ += found.values.size() + 1;
    waiting_.emplace_back(std::move(found));
  }
  void add(Bound bound) {
    is_urgent_ = true;
    replace(bound);
  }
  void add(Status status) {
    is_urgent_ |= std::exchange(bound_, status.objective_bound) != status.objective_bound;
    replace(std::move(status));
  }
  void add(Lemmas lemmas) {
    for (Lemma& lemma : lemmas.all) {
      literal_count_ += lemma.clause.size();
      lemmas_.push_back(std::move(lemma));
    }
    if (literal_count_ > 4 * parameters_.count("share.batch_literals")) keep_best_lemmas();
  }

  template <class Content>
  void replace(Content content) {
    const auto older = std::ranges::find_if(
        waiting_, [](const Message& message) { return std::holds_alternative<Content>(message); });
    (older == waiting_.end() ? waiting_.emplace_back() : *older) = std::move(content);
  }

  void keep_best_lemmas() {
    std::ranges::stable_sort(
        lemmas_, {}, [](const Lemma& lemma) { return std::tuple(lemma.clause.size(), lemma.lbd); });
    const std::size_t most = parameters_.count("share.batch_literals");
    for (; literal_count_ > most; lemmas_.pop_back())
      literal_count_ -= lemmas_.back().clause.size();
  }

  const Parameters& parameters_;
  std::vector<Message> waiting_;
  bool is_urgent_ = false;
  Time status_due_{};
  std::optional<Value> bound_;
  std::size_t listed_values_ = 0;
  std::vector<Lemma> lemmas_;
  std::size_t literal_count_ = 0;
  Time lemmas_due_{};
};

}  // namespace facet::parallel
