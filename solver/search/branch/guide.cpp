#include "solver/search/branch/guide.hpp"

#include <algorithm>
#include <cmath>

namespace facet {
namespace {

constexpr int longest_walk = 32;

bool is_decidable(const lp::Column& column) {
  return column.is_whole && column.kind != lp::Column::Kind::hidden;
}

}  // namespace

class Guide::VertexBranching final : public Branching {
 public:
  VertexBranching(Guide& guide, std::unique_ptr<Branching> stage, bool lists_floats)
      : guide_(guide), stage_(std::move(stage)), lists_floats_(lists_floats) {}

  void prepare(SearchState& state) override { stage_->prepare(state); }

  std::optional<Atom> choose(SearchState& state) override {
    const std::optional<Atom> own = stage_->choose(state);
    // A listing would meet the same vertex again and again.
    if (!own || !guide_.placer_.is_ready(state, !lists_floats_)) return own;
    return guide_.placer_.guess(guide_.relaxation_.vertex()).value_or(*own);
  }

 private:
  Guide& guide_;
  std::unique_ptr<Branching> stage_;
  bool lists_floats_;
};

std::unique_ptr<Branching> Guide::with_vertex(std::unique_ptr<Branching> stage, bool lists_floats) {
  return std::make_unique<VertexBranching>(*this, std::move(stage), lists_floats);
}

Outcome Guide::tighten(std::uint64_t search_work) {
  const Outcome outcome = relaxation_.tighten(search_work);
  const std::optional<Branch> last = std::exchange(last_branch_, std::nullopt);
  if (last && last->level + 1 == store_.level() && relaxation_.can_guide()) {
    record(last->column, last->is_up,
           (relaxation_.solver()->tableau().cost() - last->cost_before) / last->distance);
  }
  return outcome;
}

void Guide::record(lp::ColumnIndex column, bool is_up, double gain_per_unit) {
  for (PseudoCost* cost : {&pseudo_costs_[column][is_up ? 1 : 0], &overall_[is_up ? 1 : 0]}) {
    cost->total += std::clamp(gain_per_unit, 0.0, 1e100);
    ++cost->count;
  }
}

double Guide::estimate(lp::ColumnIndex column, bool is_up) const {
  for (const PseudoCost& cost : {pseudo_costs_[column][is_up ? 1 : 0], overall_[is_up ? 1 : 0]}) {
    if (cost.count > 0) return cost.total / cost.count;
  }
  return 1;
}

std::vector<Guide::Candidate> Guide::fractional_columns() {
  const lp::Solver& solver = *relaxation_.solver();
  const lp::Point& point = solver.tableau().point();
  std::vector<Candidate> candidates;
  for (lp::ColumnIndex j = 0; j < point.size(); ++j) {
    const double x = point[j];
    if (!is_decidable(solver.program().columns[j]) || std::abs(x - std::round(x)) < 1e-6) continue;
    const Atom down = relaxation_.inferences().at_most(j, static_cast<Value>(std::floor(x)));
    if (!store_.holds(down) && !store_.holds(!down)) candidates.push_back({j, x});
  }
  return candidates;
}

std::optional<Atom> Guide::choose(SearchState& state) {
  if (!relaxation_.can_guide() || node_count_++ < rests_until_) return std::nullopt;
  const std::optional<Atom> atom = propose(state);
  // Rounding can walk through a wide domain a step at a time, where others would split it.
  if (atom && walks_[index_of(atom->variable)].step_to(atom->value) > longest_walk) {
    walks_.clear();
    rests_until_ = node_count_ + 30 * longest_walk;
  }
  return atom;
}

std::optional<Atom> Guide::propose(SearchState& state) {
  pseudo_costs_.resize(relaxation_.box().size());
  const std::vector<Candidate> candidates = fractional_columns();
  if (candidates.empty()) return complete(state);
  if (store_.level() == 0) {
    is_diving_ = static_cast<double>(diving_nodes_) <
                 store_.parameters().real("lp.diving_share") * static_cast<double>(node_count_);
    failures_before_dive_ = state.experience.failure_count();
  }
  is_diving_ =
      is_diving_ && state.experience.failure_count() <=
                        failures_before_dive_ + store_.parameters().count("lp.dive_failures");
  diving_nodes_ += is_diving_ ? 1 : 0;
  return is_diving_ ? dive(candidates) : branch(candidates);
}

/// The optimum is whole, so it tries that: at once, or else a column at a time.
std::optional<Atom> Guide::complete(SearchState& state) {
  const lp::Solver& solver = *relaxation_.solver();
  const bool tries_all = rounder_.is_ready(state, true);
  std::vector<Atom> atoms;
  for (lp::ColumnIndex j = 0; j < relaxation_.box().size() && (tries_all || atoms.empty()); ++j) {
    if (!is_decidable(solver.program().columns[j])) continue;
    const auto value =
        static_cast<Value>(std::clamp(std::round(solver.tableau().point()[j]), -0x1p61, 0x1p61));
    for (const Atom atom : {!relaxation_.inferences().at_most(j, value - 1),
                            relaxation_.inferences().at_most(j, value)}) {
      if (!store_.holds(atom) && !store_.holds(!atom)) atoms.push_back(atom);
    }
  }
  if (atoms.empty()) return std::nullopt;
  const Atom first = atoms.front();
  return tries_all && atoms.size() > 2 ? rounder_.guess(std::move(atoms)).value_or(first) : first;
}

Atom Guide::take(const Candidate& candidate, bool is_up) {
  last_branch_ = {candidate.column, is_up, candidate.distance(is_up),
                  relaxation_.solver()->tableau().cost(), store_.level()};
  const Atom down = relaxation_.inferences().at_most(
      candidate.column, static_cast<Value>(std::floor(candidate.value)));
  return is_up ? !down : down;
}

/// Rounding up settles more than rounding down does.
Atom Guide::dive(const std::vector<Candidate>& candidates) {
  return take(*std::ranges::min_element(candidates, {},
                                        [](const Candidate& each) { return each.distance(true); }),
              true);
}

/// False if one side has no use.
bool Guide::probe(Candidate& candidate) {
  lp::Solver& solver = *relaxation_.solver();
  const double cost = solver.tableau().cost();
  const double room = solver.cutoff(relaxation_.box()) - cost;
  const Interval bounds = relaxation_.box()[candidate.column];
  for (const bool is_up : {true, false}) {
    const Interval side = is_up ? Interval{std::ceil(candidate.value), bounds.max}
                                : Interval{bounds.min, std::floor(candidate.value)};
    const double gain = solver.tableau().probe(candidate.column, side,
                                               store_.parameters().count("lp.probe_iterations")) -
                        cost;
    candidate.gains[is_up ? 1 : 0] = gain;
    if (std::isfinite(gain)) record(candidate.column, is_up, gain / candidate.distance(is_up));
    if (!(gain <= room) || std::isinf(gain)) {
      candidate.gains[is_up ? 0 : 1] = 0;
      return false;
    }
  }
  return true;
}

Atom Guide::branch(std::vector<Candidate> candidates) {
  const Parameters& parameters = store_.parameters();
  for (Candidate& candidate : candidates) {
    for (const bool is_up : {false, true})
      candidate.gains[is_up ? 1 : 0] =
          estimate(candidate.column, is_up) * candidate.distance(is_up);
  }
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
  const std::uint64_t start = relaxation_.work();
  const bool may_probe = relaxation_.solver()->program().objective &&
                         static_cast<double>(probing_work_) <
                             parameters.real("lp.probing_share") * static_cast<double>(start);
  const Candidate* best = nullptr;
  bool is_one_sided = false;
  std::int64_t patience = parameters.whole("lp.probe_patience");
  for (Candidate& candidate : candidates) {
    const auto [down, up] = pseudo_costs_[candidate.column];
    const bool is_unsure =
        may_probe &&
        std::min(down.count, up.count) < static_cast<double>(parameters.whole("lp.reliable_count"));
    is_one_sided = is_unsure && !probe(candidate);
    const bool is_best = is_one_sided || best == nullptr || candidate.score() > best->score();
    if (is_best) best = &candidate;
    if (is_one_sided || (!is_best && --patience <= 0)) break;
  }
  relaxation_.solver()->tableau().end_probing();
  probing_work_ += relaxation_.work() - start;
  // A side that is sure to fail goes first, so that its reason is learnt.
  if (is_one_sided) return take(*best, best->gains[1] != 0);
  return take(*best, best->distance(true) < parameters.real("lp.upward_distance"));
}

}  // namespace facet
