#include <array>
#include <utility>

#include "solver/propagator/scheduling/diffn.hpp"

namespace facet {
namespace {

/// diffn, as strong on bounds as its disjunctions: once two rectangles have one way left to be
/// apart, they take it. O(n) for each rectangle that has changed, in O(n) memory.
template <class T>
class RectanglePairs {
 public:
  using Number = typename T::Number;

  /// All the sides along x come first.
  RectanglePairs(const std::vector<T>& sides, ZeroSize zero_size) : zero_size_(zero_size) {
    const std::size_t count = sides.size() / 2;
    for (std::size_t i = 0; i < count; ++i) rectangles_.push_back({sides[i], sides[count + i]});
  }

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const Rectangle& rectangle : rectangles_) {
      for (const T* side : {&rectangle.x, &rectangle.y}) {
        side->start.subscribe(subscriptions, Event::bounds);
        side->duration.subscribe(subscriptions,
                                 zero_size_ == ZeroSize::free ? Event::domain : Event::bounds);
      }
    }
  }

  Status propagate(Context& context) {
    for (Rectangle& a : rectangles_) {
      const Wide freedom = freedom_of(a.x) + freedom_of(a.y);
      if (freedom == a.checked_freedom) continue;
      context.save(a.checked_freedom);
      a.checked_freedom = freedom;
      for (const Rectangle& b : rectangles_) {
        const int ways = can_precede(a.x, b.x) + can_precede(b.x, a.x) + can_precede(a.y, b.y) +
                         can_precede(b.y, a.y);
        if (ways < 2 && &a != &b && !separate(context, a, b)) return Status::failed;
      }
    }
    return Status::unfinished;
  }

  /// Two rectangles that overlap at the point are apart in one of four ways.
  void split(const Point& point, Inequalities& cases) const {
    const bool may_vanish = zero_size_ == ZeroSize::free;
    std::vector<const Rectangle*> suspects;
    for (const Rectangle& a : rectangles_) {
      if (!point.is_suspect(a.x.start) && !point.is_suspect(a.y.start)) continue;
      if (may_vanish && (a.x.duration.contains(0) || a.y.duration.contains(0))) continue;
      for (const Rectangle* b : suspects) {
        const std::array<Way, 4> ways = ways_apart(a, *b);
        if (std::ranges::any_of(ways, [&](Way way) {
              return point(way.first->start) + way.first->duration.min() <=
                     point(way.second->start);
            })) {
          continue;
        }
        for (const auto& [first, second] : ways) {
          start_precedence(cases, *first, *second);
          if (may_vanish) cases.require(!first->duration.equal_to(0));
        }
        return;
      }
      suspects.push_back(&a);
    }
  }

 private:
  struct Rectangle {
    T x;
    T y;
    /// Trailed. Freedom shrinks with every change that matters, and so tells of one.
    Wide checked_freedom = -1;
  };
  using Way = std::pair<const T*, const T*>;

  static std::array<Way, 4> ways_apart(const Rectangle& a, const Rectangle& b) {
    return {{{&a.x, &b.x}, {&b.x, &a.x}, {&a.y, &b.y}, {&b.y, &a.y}}};
  }
  static Wide freedom_of(const T& side) {
    return Wide{side.start.max()} - side.start.min() + side.duration.size();
  }
  static bool can_precede(const T& first, const T& second) {
    return first.start.min() + first.duration.min() <= second.start.max();
  }

  /// For two rectangles of which at most one can precede the other, along one axis.
  bool separate(Context& context, const Rectangle& a, const Rectangle& b) const {
    const std::array<Way, 4> ways = ways_apart(a, b);
    const Way* open = nullptr;
    for (const Way& way : ways) {
      if (can_precede(*way.first, *way.second)) open = &way;
    }
    const T* vanishing = nullptr;
    if (zero_size_ == ZeroSize::free) {
      for (const Way& way : ways) {
        if (!way.first->duration.contains(0)) continue;
        if (open != nullptr || vanishing != nullptr) return true;
        vanishing = way.first;
      }
    }
    const auto no_other_way = [&](Reason& why) {
      for (const Way& way : ways) {
        const auto [first, second] = way;
        if (zero_size_ == ZeroSize::free && first != vanishing) {
          why.add(!first->duration.equal_to(0));
        }
        if (&way == open) continue;
        why.add_min(first->duration);
        why.add_max(second->start);
        why.add(first->start.at_least(second->start.max() + 1 - first->duration.min()));
      }
    };
    if (open != nullptr) return put_before(context, *open->first, *open->second, no_other_way);
    return vanishing != nullptr ? vanishing->duration.assign(context, 0, no_other_way)
                                : context.check(false, no_other_way);
  }

  static bool put_before(Context& context, const T& first, const T& second, auto&& because) {
    const Number earliest = first.start.min();
    const Number length = first.duration.min();
    const Number latest = second.start.max();
    const auto given = [&](Atom one, Atom other) {
      return [&because, one, other](Reason& why) {
        because(why);
        why.add(one);
        why.add(other);
      };
    };
    const Atom is_late = first.start.at_least(earliest);
    const Atom is_long = first.duration.at_least(length);
    const Atom is_due = second.start.at_most(latest);
    return second.start.raise_min(context, earliest + length, given(is_late, is_long)) &&
           first.start.lower_max(context, latest - length, given(is_due, is_long)) &&
           (earliest + first.duration.max() <= latest ||
            first.duration.lower_max(context, latest - earliest, given(is_late, is_due)));
  }

  std::vector<Rectangle> rectangles_;
  ZeroSize zero_size_;
};

}  // namespace

void post_rectangle_pairs(Store& store, const std::vector<AnyTask>& along_x,
                          const std::vector<AnyTask>& along_y, ZeroSize zero_size) {
  std::vector<AnyTask> sides = along_x;
  sides.insert(sides.end(), along_y.begin(), along_y.end());
  with_cheapest_tasks(sides,
                      [&](const auto& viewed) { store.post(RectanglePairs(viewed, zero_size)); });
}

}  // namespace facet
