// If a set holds a chosen node, it holds the root or some arc enters it. The sets come from a
// maximum flow to each node. Source: Koch and Martin, "Solving Steiner Tree Problems in Graphs to
// Optimality".

#include <algorithm>
#include <vector>

#include "solver/lp/cuts/separation.hpp"
#include "solver/lp/rows/sum.hpp"

namespace facet::lp {
namespace {

class ConnectivityCuts {
 public:
  ConnectivityCuts(const Network& network, Separation& separation)
      : network_(network),
        separation_(separation),
        entering_(network.nodes.size()),
        is_covered_(network.nodes.size()) {
    for (std::uint32_t a = 0; a < network.arcs.size(); ++a) {
      entering_[network.arcs[a].to].push_back(2 * a);
      entering_[network.arcs[a].from].push_back(2 * a + 1);
      capacities_.insert(capacities_.end(), {network.arcs[a].is_taken.at(separation.point), 0});
    }
    for (const Indicator root : network.roots) capacities_.push_back(root.at(separation.point));
  }

  void add_all() {
    constexpr std::size_t enough = 200;
    const std::size_t before = separation_.cuts.size();
    for (std::uint32_t v = 0; v < entering_.size() && separation_.cuts.size() < before + enough;
         ++v) {
      const double demand = network_.nodes[v].at(separation_.point) - 10 * tiny;
      if (demand > 0.1 && !is_covered_[v]) add_cuts_around(v, demand);
    }
  }

 private:
  static constexpr double tiny = 1e-3;
  static constexpr std::uint32_t unseen = ~std::uint32_t{0};

  /// A link is an arc or its reverse, numbered 2a and 2a + 1.
  std::uint32_t tail(std::uint32_t link) const {
    return link % 2 == 0 ? network_.arcs[link / 2].from : network_.arcs[link / 2].to;
  }
  double& supply(std::uint32_t v) { return residuals_[2 * network_.arcs.size() + v]; }

  /// Each cut is filled once it is found, so that the next lies further out.
  void add_cuts_around(std::uint32_t sink, double demand) {
    constexpr int most_nested = 20;
    residuals_ = capacities_;
    separation_.work += residuals_.size();
    for (int found = 0; demand > 0 && found < most_nested;) {
      if (const std::optional<std::uint32_t> source = find_source(sink)) {
        demand -= augment(*source, sink);
      } else {
        add_cut(sink, found++ == 0);
      }
    }
  }

  /// Searches against the links that have room.
  std::optional<std::uint32_t> find_source(std::uint32_t sink) {
    onward_.assign(entering_.size(), unseen);
    onward_[sink] = 0;
    inside_ = {sink};
    for (std::size_t next = 0; next < inside_.size(); ++next) {
      const std::uint32_t v = inside_[next];
      if (supply(v) > tiny) return v;
      separation_.work += entering_[v].size();
      for (const std::uint32_t link : entering_[v]) {
        if (residuals_[link] <= tiny || onward_[tail(link)] != unseen) continue;
        onward_[tail(link)] = link;
        inside_.push_back(tail(link));
      }
    }
    return std::nullopt;
  }

  double augment(std::uint32_t source, std::uint32_t sink) {
    double amount = supply(source);
    for (std::uint32_t v = source; v != sink; v = tail(onward_[v] ^ 1))
      amount = std::min(amount, residuals_[onward_[v]]);
    supply(source) -= amount;
    for (std::uint32_t v = source; v != sink; v = tail(onward_[v] ^ 1)) {
      residuals_[onward_[v]] -= amount;
      residuals_[onward_[v] ^ 1] += amount;
    }
    return amount;
  }

  void add_cut(std::uint32_t sink, bool is_innermost) {
    Sum shortfall(network_.nodes[sink]);
    for (const std::uint32_t v : inside_) {
      if (is_innermost) is_covered_[v] = true;
      shortfall.add(-1, network_.roots[v]);
      if (network_.roots[v].sign != 0) supply(v) = 1;
      for (const std::uint32_t link : entering_[v]) {
        if (link % 2 == 1 || onward_[tail(link)] != unseen) continue;
        shortfall.add(-1, network_.arcs[link / 2].is_taken);
        residuals_[link] = 1;
      }
    }
    Row cut = *shortfall.as_row(Row::Sense::at_most);
    if (!cut.entries.empty()) separation_.cuts.push_back(std::move(cut));
  }

  const Network& network_;
  Separation& separation_;
  std::vector<std::vector<std::uint32_t>> entering_;  ///< Links, by node.
  std::vector<double> capacities_, residuals_;        ///< Of each link, and then of each root.
  std::vector<std::uint32_t> onward_;                 ///< By node: its link toward the sink.
  std::vector<std::uint32_t> inside_;
  std::vector<bool> is_covered_;
};

}  // namespace

void add_connectivity_cuts(Separation& separation) {
  for (const Network& network : separation.program.networks)
    ConnectivityCuts(network, separation).add_all();
}

}  // namespace facet::lp
