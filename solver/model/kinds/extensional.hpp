#pragma once

#include "solver/model/operands.hpp"

namespace facet::model {

/// xs is one of the rows that `cells` holds one after another. With no xs it holds.
struct Table {
  Terms xs;
  Values cells;
  static bool holds(Values xs, Values cells);
};

/// An automaton over the states 1..`states` accepts the word. `next` has a row of symbols for each
/// state, where 0 rejects.
struct Regular {
  Terms word;
  Value states;
  Range symbols;
  Values next;
  Value start;
  IntSet accepting;
  static bool holds(Values word, Value states, Range symbols, Values next, Value start,
                    IntSet accepting);
};

/// The same with a set of states in each place of `next`.
struct RegularNfa {
  Terms word;
  Value states;
  Range symbols;
  IntSets next;
  Value start;
  IntSet accepting;
  static bool holds(Values word, Value states, Range symbols, IntSets next, Value start,
                    IntSet accepting);
};

/// xs spells a path from node 1 to node 0 of a decision diagram, which need not be deterministic.
/// Node n ≥ 1 tests the variable at `levels[n - 1]`, counted from 1. Edge e leads from `from[e]` to
/// `to[e]`, one level on, for the values in `labels[e]`.
struct Mdd {
  Terms xs;
  Values levels, from;
  IntSets labels;
  Values to;
  static bool holds(Values xs, Values levels, Values from, IntSets labels, Values to);
};

/// A deterministic automaton reads the word from `start` to an accepting state, at the cost
/// `total`. `edges` has a source, a target and a cost for each of the labels.
struct CostAutomaton {
  Terms word;
  Values edges;
  IntSets labels;
  Value start;
  IntSet accepting;
  Term total;
  static bool holds(Values word, Values edges, IntSets labels, Value start, IntSet accepting,
                    Value total);
};

}  // namespace facet::model
