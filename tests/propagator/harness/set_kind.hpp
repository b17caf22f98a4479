#pragma once

#include "solver/model/operands.hpp"
#include "tests/propagator/harness/kind.hpp"

// A predicate sees a set as a mask with a bit for each block of values, so that & and | are
// intersection and union. Each of -4..4 is a block of its own, and the long blocks lie beyond them.

namespace facet::harness {

/// The mask of the block with `value`, or 0 if there is none.
Value block_of(Value value);
/// The mask of the blocks that meet `values`.
Value mask_of(const Domain& values);
Domain elements_of(Value mask);
/// The same for the meanings of the kinds. The ranges last for ever.
model::IntSet as_set(Value mask);
std::vector<model::IntSet> as_sets(std::span<const Value> masks);
/// Every set that contains `lower` and lies within `upper`.
std::vector<Value> masks_between(Value lower, Value upper);

/// Parts of `universe`, which lies in -4..4: empty, fixed or with holes, and at times with a lower
/// bound or with bounds on the cardinality.
Kind set(Range universe = {-2, 2});
/// The same with runs so long that the log holds the removal of one as a single entry. Sampled.
Kind wide_set();
/// Within 0..63, where propagators read a set as one word. Most other sets have a negative element.
inline Kind word_set(Value last = 3) { return {"word set", set({0, last}).draw}; }

}  // namespace facet::harness
