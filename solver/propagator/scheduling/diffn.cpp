#include "solver/propagator/scheduling/diffn.hpp"

#include <algorithm>
#include <utility>

#include "solver/propagator/scheduling/cumulative.hpp"
#include "solver/propagator/scheduling/separation.hpp"

namespace facet {
namespace {

void post_relative_positions(Store& store, const std::vector<AnyTask>& x,
                             const std::vector<AnyTask>& y, ZeroSize zero_size) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    for (std::size_t j = i + 1; j < x.size(); ++j) {
      std::vector<Atom> excuses;
      if (zero_size == ZeroSize::free) {
        for (const AnyTask& side : {x[i], x[j], y[i], y[j]}) {
          excuses.push_back(side.duration.equal_to(0));
        }
      }
      post_separation(store, {{x[i], x[j]}, {x[j], x[i]}, {y[i], y[j]}, {y[j], y[i]}},
                      std::move(excuses));
    }
  }
}

/// The rectangles that one line across the axis meets must fit in the space that they all span.
void post_projection(Store& store, const std::vector<AnyTask>& along,
                     const std::vector<AnyTask>& across) {
  std::vector<AnyTask> tasks;
  Wide low = beyond;
  Wide high = -beyond;
  Wide total_height = 0;
  for (std::size_t i = 0; i < along.size(); ++i) {
    if (along[i].duration.min() < 0 || along[i].height.min() < 0) continue;
    tasks.push_back(along[i]);
    total_height += along[i].height.max();
    low = std::min<Wide>(low, across[i].start.min());
    high = std::max(high, Wide{across[i].start.max()} + across[i].duration.max());
  }
  if (tasks.size() < 3 || high - low >= std::min<Wide>(total_height, largest_value)) return;
  const ShiftedVar capacity = constant_view(store, static_cast<Value>(high - low));
  post_time_table(store, tasks, capacity);
  post_energy_rule(store, tasks, capacity);
}

}  // namespace

void post_diffn(Poster poster, const std::vector<ShiftedVar>& xs, const std::vector<ShiftedVar>& ys,
                const std::vector<ShiftedVar>& widths, const std::vector<ShiftedVar>& heights,
                ZeroSize zero_size) {
  poster.require_plain();
  Store& store = poster.store();
  const std::vector<AnyTask> along_x = make_tasks(store, xs, widths, heights);
  const std::vector<AnyTask> along_y = make_tasks(store, ys, heights, widths);
  const bool has_booleans = are_pairs_worth_booleans(poster, xs.size());
  if (has_booleans) post_relative_positions(store, along_x, along_y, zero_size);
  if (!has_booleans || has_wide_start(store, along_x) || has_wide_start(store, along_y)) {
    post_rectangle_pairs(store, along_x, along_y, zero_size);
  }
  post_projection(store, along_x, along_y);
  post_projection(store, along_y, along_x);
}

}  // namespace facet
