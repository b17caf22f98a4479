#include "solver/search/unbounded/elimination.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace facet::unbounded {
namespace {

/// The variable whose elimination adds the fewest rows.
std::optional<std::uint32_t> cheapest_but(std::uint32_t kept, const std::vector<Row>& rows,
                                          std::int64_t& budget) {
  struct Uses {
    std::int64_t positive = 0;
    std::int64_t negative = 0;
    std::int64_t equations = 0;
    std::int64_t cost() const {
      return equations > 0 ? positive + negative + equations - 1 : 4 * positive * negative;
    }
  };
  std::map<std::uint32_t, Uses> uses;
  for (const Row& row : rows) {
    budget -= std::ssize(row.factors);
    for (const auto& [x, factor] : row.factors) {
      ++(row.is_equation ? uses[x].equations : factor > 0 ? uses[x].positive : uses[x].negative);
    }
  }
  uses.erase(kept);
  if (uses.empty()) return std::nullopt;
  return std::ranges::min_element(uses, {}, [](const auto& use) { return use.second.cost(); })
      ->first;
}

void eliminate(std::uint32_t x, std::vector<Row>& rows, std::int64_t& budget) {
  const auto first_user = std::stable_partition(
      rows.begin(), rows.end(), [&](const Row& row) { return !row.factors.contains(x); });
  const std::vector<Row> users(std::make_move_iterator(first_user),
                               std::make_move_iterator(rows.end()));
  rows.erase(first_user, rows.end());
  const auto combine = [&](Row row, const Row& with) {
    row.add(-row.factors.at(x) / with.factors.at(x), with);
    for (const auto& [other, factor] : row.factors) {
      budget -= 4 + static_cast<std::int64_t>(mpz_size(factor.get_num_mpz_t()));
    }
    --budget;
    rows.push_back(std::move(row));
  };
  const auto pivot = std::ranges::min_element(
      users, {}, [](const Row& row) { return std::pair(!row.is_equation, row.factors.size()); });
  for (const Row& row : users) {
    if (pivot->is_equation) {
      if (&row != &*pivot) combine(row, *pivot);
    } else if (row.factors.at(x) > 0) {
      for (const Row& other : users) {
        if (budget > 0 && other.factors.at(x) < 0) combine(row, other);
      }
    }
  }
}

/// Keeps only the tightest of the rows on one variable or on none, of which most come. False if
/// they contradict each other.
bool gather_bounds(std::vector<Row>& rows, std::map<std::uint32_t, Room>& rooms) {
  bool is_feasible = true;
  rooms.clear();
  std::erase_if(rows, [&](const Row& row) {
    if (row.factors.size() > 1) return false;
    const int sign = row.constant.sign();
    if (row.factors.empty()) {
      is_feasible = is_feasible && (row.is_equation ? sign == 0 : sign <= 0);
      return true;
    }
    const auto& [x, factor] = *row.factors.begin();
    const Growth end = mpq_class(-1 / factor) * row.constant;
    auto& [least, most] = rooms[x];
    if ((row.is_equation || factor < 0) && (!least || *least < end)) least = end;
    if ((row.is_equation || factor > 0) && (!most || end < *most)) most = end;
    is_feasible = is_feasible && !(least && most && *most < *least);
    return true;
  });
  for (const auto& [x, room] : rooms) {
    const bool is_fixed = room.least && room.least == room.most;
    if (room.least) rows.push_back({{{x, -1}}, *room.least, is_fixed});
    if (room.most && !is_fixed) rows.push_back({{{x, 1}}, -1 * *room.most});
  }
  return is_feasible;
}

}  // namespace

void Row::add(const mpq_class& factor, const Row& other) {
  for (const auto& [x, coefficient] : other.factors) {
    if ((factors[x] += factor * coefficient) == 0) factors.erase(x);
  }
  constant.add(factor, other.constant);
}

std::optional<Room> room_for(std::uint32_t variable, std::vector<Row> rows, std::int64_t& budget) {
  std::map<std::uint32_t, Room> rooms;
  while (budget > 0 && gather_bounds(rows, rooms)) {
    budget -= 1 + 4 * std::ssize(rooms);
    const std::optional<std::uint32_t> x = cheapest_but(variable, rows, budget);
    if (!x) return rooms[variable];
    eliminate(*x, rows, budget);
  }
  return std::nullopt;
}

}  // namespace facet::unbounded
