#pragma once

#include <memory>
#include <vector>

#include "solver/lp/proof.hpp"
#include "solver/post/variables.hpp"

namespace facet::lp {

/// Ties a program's columns to a store. It reads their bounds, and makes the inferences of a proof,
/// whose reasons it gives when they are asked for.
class Inferences {
 public:
  /// Both must outlive it.
  Inferences(const Program& program, post::Variables& variables);

  Interval bounds_of(ColumnIndex column) const;
  void read(Box& box) const;
  /// A column that is whole and not hidden is at most this value.
  Atom at_most(ColumnIndex column, Value value) const;

  /// `box` is what `read` gives now.
  Status apply(Context& context, const std::shared_ptr<const Proof>& proof, const Box& box);
  void explain(Reason& why, const Past& past, std::uint32_t payload) const;

 private:
  struct Record {
    std::shared_ptr<const Proof> proof;
    const Proof::Term* subject;  ///< Null for a failure.
  };

  Lazy record(Context& context, Record record);
  bool cap(Context& context, Proof::Term term, Real most, Lazy because);
  Atom atom_of(ColumnIndex column) const;
  Interval bounds_at(const Past& past, ColumnIndex column) const;
  Atom premise_for(Proof::Term term, const Past& past, Real& slack) const;

  const Program& program_;
  std::vector<Variable*> variables_;  ///< By column, and null for a hidden one.
  std::vector<Record> records_;
  std::size_t record_count_ = 0;  ///< Trailed.
};

/// The reals that a variable with these bounds in the store stands for.
Interval reals_within(Range bounds, bool is_float);

}  // namespace facet::lp
