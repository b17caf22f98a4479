// Splits a Model into parts that only the objective's sum joins. Twenty groups with nine choices
// each then take 20 · 9 steps to prove, and not 9 to the twentieth.

#include "solver/presolve/parts.hpp"

#include <map>

#include "solver/model/list_memo.hpp"
#include "solver/model/renumbering.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::presolve {
namespace {

using model::Term;
using model::VariableIndex;

class Splitter {
 public:
  explicit Splitter(Workspace& work)
      : work_(work), whole_(work.model), linked_(whole_.variables.size()) {}

  std::optional<Parts> split() {
    if (!whole_.plan.relaxations.empty() ||
        std::ranges::any_of(whole_.plan.stages, &model::SearchPlan::Stage::is_priority) ||
        (whole_.objective && !read_objective()) || !find_parts())
      return std::nullopt;
    Parts parts{{}, model::Assignment(whole_.variables.size()), sum_};
    parts.all.resize(part_count_);
    for (Parts::Part& part : parts.all) {
      part.model.has_infinite_bounds = whole_.has_infinite_bounds;
      part.model.was_linear = whole_.was_linear;
      part.model.pool = model::Pool(whole_.pool);
      part.model.origins = whole_.origins;
    }
    deal_plan(parts);
    deal_constraints(parts);
    return parts;
  }

 private:
  bool is_open(VariableIndex x) const {
    return x != model::no_variable && !whole_.variables[x].is_removed &&
           (!defining_ || x != sum_->total.variable) &&
           (whole_.variables[x].type > model::Type::integer || work_.bounds(x).size() > 1);
  }

  bool read_objective() {
    const auto* total = std::get_if<Term>(&whole_.objective->total);
    if (total == nullptr || is_constant(*total) || !is_open(total->variable) ||
        !is_tame(work_.bounds(total->variable)))
      return false;
    const VariableIndex t = total->variable;
    sum_ = {*total, whole_.objective->is_maximised == (total->factor > 0), 0, work_.bounds(t)};
    shares_ = {{1, t}};
    if (work_.count_uses()[t] != 1 || work_.has_holes(t) || work_.pinned_variables()[t])
      return true;
    for (std::size_t i = 0; i < whole_.constraints.size() && !defining_; ++i) {
      const auto* linear = whole_.constraints[i].as<model::Linear>();
      if (linear != nullptr && linear->op == model::Comparator::equal &&
          is_plain(whole_.constraints[i]) &&
          std::ranges::count(linear->terms, t, &Term::variable) == 1) {
        read_definition(i, t);
      }
    }
    return true;
  }

  /// The objective's own bound must not stop the parts short of their best.
  void read_definition(std::size_t i, VariableIndex t) {
    Row* row = work_.rows.read(whole_.constraints[i]);
    if (row == nullptr) return;
    const auto place = std::ranges::find(row->summands, t, &Summand::variable);
    if (place == row->summands.end() || magnitude(place->coefficient) != 1) return;
    if (place->coefficient > 0) row->mirror();
    const Value reach = sum_->is_maximised ? row->excess() : row->bound - row->activity.min;
    if (reach >= sum_->allowed.size()) return;
    row->summands.erase(place);
    shares_ = row->summands;
    sum_->constant = -row->bound;
    defining_ = i;
  }

  /// Joins its open variables, and returns one of them.
  VariableIndex link(const model::Constraint& constraint) {
    VariableIndex first = model::no_variable;
    const auto add = [&](VariableIndex x) {
      if (!is_open(x)) return;
      if (first == model::no_variable) first = x;
      linked_.join(first, x);
    };
    add(constraint.literal.variable);
    constraint.for_each_field([&]<class Field>(const Field& field) {
      if constexpr (requires { field.front().variable; }) {
        add(long_lists_.of(field, [&] {
          model::for_each_variable(field, add);
          work_.effort.spend(field.size());
          const auto open =
              std::ranges::find_if(field, [this](auto x) { return this->is_open(x.variable); });
          return open == field.end() ? model::no_variable : open->variable;
        }));
      } else {
        model::for_each_variable(field, add);
      }
    });
    return first;
  }

  /// Small components are bundled, as each part has a search of its own.
  bool find_parts() {
    for (std::size_t i = 0; i < whole_.constraints.size(); ++i)
      anchors_.push_back(i == defining_ ? model::no_variable : link(whole_.constraints[i]));
    std::vector<std::size_t> sizes(whole_.variables.size());
    for (const VariableIndex x : anchors_) {
      if (x != model::no_variable) sizes[linked_.of(x)] = 1;
    }
    std::size_t total = 0;
    for (VariableIndex x = 0; x < sizes.size(); ++x) {
      if (!is_open(x) || sizes[linked_.of(x)] == 0) continue;
      ++sizes[linked_.of(x)];
      ++total;
    }
    work_.effort.spend(2 * anchors_.size() + 2 * sizes.size());
    // A part has one thread, so one that has most of the work would leave the others idle.
    const double most =
        std::min(work_.parameters.real("presolve.largest_part"), work_.scope.is_parallel ? 0.5 : 1);
    if (total == 0 ||
        static_cast<double>(std::ranges::max(sizes) - 1) > most * static_cast<double>(total))
      return false;
    const std::size_t least_size = total / work_.parameters.count("presolve.most_parts");
    parts_of_roots_.resize(sizes.size());
    std::size_t room = 0;
    for (VariableIndex x = 0; x < sizes.size(); ++x) {
      if (sizes[x] == 0) continue;
      if (sizes[x] > room) {
        ++part_count_;
        room = least_size;
      }
      room -= std::min(room, sizes[x] - 1);
      parts_of_roots_[x] = part_count_ - 1;
    }
    return part_count_ > 1;
  }

  /// What has no constraint, or no open variable, goes to the first part.
  std::size_t part_of(VariableIndex x) {
    return x == model::no_variable ? 0 : parts_of_roots_[linked_.of(x)];
  }

  /// Calls `take(model, items)` for each part that has some of the list.
  void deal(const model::AnyTerms& any, Parts& parts, auto&& take) {
    std::visit(
        [&]<class Item>(std::span<const Item> list) {
          std::map<std::size_t, std::vector<Item>> hands;
          for (const Item& item : list) {
            if (this->is_open(item.variable)) hands[this->part_of(item.variable)].push_back(item);
          }
          for (const auto& [part, items] : hands)
            take(parts.all[part].model, parts.all[part].model.pool.keep(items));
        },
        any);
  }

  void deal_plan(Parts& parts) {
    for (const model::SearchPlan::Stage& stage : whole_.plan.stages) {
      deal(stage.variables, parts, [&](Model& part, auto items) {
        part.plan.stages.emplace_back(stage).variables = items;
      });
    }
    for (const model::AnyTerms& array : whole_.arrays)
      deal(array, parts, [](Model& part, auto items) { part.arrays.emplace_back(items); });
    for (const model::SearchPlan::Setting& hint : whole_.plan.hints) {
      const VariableIndex x =
          std::visit([](auto operand) { return operand.variable; }, hint.variable);
      if (is_open(x)) parts.all[part_of(x)].model.plan.hints.push_back(hint);
    }
    for (Parts::Part& part : parts.all) part.model.plan.restarts = whole_.plan.restarts;
  }

  void deal_constraints(Parts& parts) {
    std::vector<std::vector<VariableIndex>> variables(part_count_);
    for (VariableIndex x = 0; x < whole_.variables.size(); ++x) {
      if (is_open(x)) {
        variables[part_of(x)].push_back(x);
      } else if (!whole_.variables[x].is_removed) {
        parts.fixed.set_integer(x, work_.bounds(x).min);
      }
    }
    for (std::size_t i = 0; i < anchors_.size(); ++i) {
      if (i != defining_)
        parts.all[part_of(anchors_[i])].model.constraints.push_back(whole_.constraints[i]);
    }
    std::vector<Row> shares(part_count_);
    for (const Summand summand : shares_)
      shares[part_of(summand.variable)].summands.push_back(summand);
    std::vector<VariableIndex> indices(whole_.variables.size(), model::no_variable);
    for (std::size_t i = 0; i < part_count_; ++i) {
      Model& part = parts.all[i].model;
      model::Renumbering renumber(whole_, part, parts.all[i].originals, indices);
      for (const VariableIndex x : variables[i]) renumber.index_of(x);
      for (model::Constraint& constraint : part.constraints) {
        renumber(constraint.literal);
        constraint.edit_fields(part.pool, renumber);
      }
      for_each_plan_field(part.plan, renumber);
      for_each_result_field(part, renumber);
      for (Summand& summand : shares[i].summands)
        summand.variable = renumber.index_of(summand.variable);
      if (!shares[i].summands.empty()) add_objective(part, shares[i]);
      model::assert_invariants(part);
    }
  }

  void add_objective(Model& part, Row& share) const {
    Term total = Term::of(share.summands.front().variable);
    if (share.summands.size() > 1 || share.summands.front().coefficient != 1) {
      Range range{0, 0};
      for (const auto [a, x] : share.summands) {
        const auto [min, max] = part.variables[x].bounds();
        range = {range.min + std::min(a * min, a * max), range.max + std::max(a * min, a * max)};
      }
      total = Term::of(part.introduce(model::Type::integer, range));
      share.summands.push_back({-1, total.variable});
      share.op = model::Comparator::equal;
      part.add(as_linear(share, part.pool));
    }
    part.objective = {sum_->is_maximised, total, part.pool.keep<Value>({1}),
                      part.pool.keep({total})};
  }

  Workspace& work_;
  const Model& whole_;
  std::optional<Parts::Sum> sum_;
  std::vector<Summand> shares_;
  std::optional<std::size_t> defining_;  ///< The objective's equation, if the parts add up by it.
  DisjointSets linked_;
  model::ListMemo<VariableIndex> long_lists_;
  std::vector<VariableIndex> anchors_;  ///< By constraint, one of its open variables.
  std::vector<std::size_t> parts_of_roots_;
  std::size_t part_count_ = 0;
};

}  // namespace

void Parts::Part::copy_to(model::Assignment& whole, model::Assignment solution) const {
  postsolve.restore(solution);
  for (VariableIndex x = 0; x < originals.size(); ++x)
    copy_value(model.variables[x].type, whole, originals[x], solution, x);
}

std::optional<Parts> split_into_parts(Workspace& work) { return Splitter(work).split(); }

}  // namespace facet::presolve
