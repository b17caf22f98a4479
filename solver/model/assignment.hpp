#pragma once

#include <bit>
#include <utility>
#include <vector>

#include "solver/model/operands.hpp"

namespace facet::model {

/// A value for each variable of a Model. A Boolean is 0 or 1.
class Assignment {
 public:
  explicit Assignment(std::size_t variable_count = 0) : words_(variable_count) {}

  void set_integer(VariableIndex x, Value value) { words_[x] = value; }
  void set_real(VariableIndex x, double value) { words_[x] = std::bit_cast<Value>(value); }
  void set_elements(VariableIndex s, std::vector<Range> elements) {
    words_[s] = store(std::move(elements));
  }

  // A word stands for a value of any type.

  Value word(VariableIndex x) const { return words_[x]; }
  void set_word(VariableIndex x, Value word) { words_[x] = word; }
  /// The word of a new set. It is kept for as long as the assignment is.
  Value store(std::vector<Range> elements) {
    sets_.push_back(std::move(elements));
    return std::ssize(sets_) - 1;
  }
  std::size_t size() const { return words_.size(); }
  std::size_t stored_count() const { return sets_.size(); }

  /// Lets an archive write it, or read it.
  void transfer(auto& archive) { archive(words_, sets_); }

  Value integer(VariableIndex x) const { return words_[x]; }
  double real(VariableIndex x) const { return std::bit_cast<double>(words_[x]); }
  IntSet elements(VariableIndex s) const { return sets_[words_[s]]; }

  Value operator[](Term x) const {
    return is_constant(x) ? x.amount : x.factor * integer(x.variable) + x.amount;
  }
  Value operator[](Literal b) const {
    return b.holds_at(is_constant(b) ? 0 : integer(b.variable)) ? 1 : 0;
  }
  double operator[](FloatTerm x) const { return is_constant(x) ? x.constant : real(x.variable); }
  IntSet operator[](SetTerm s) const { return is_constant(s) ? s.constant : elements(s.variable); }

 private:
  std::vector<Value> words_;  ///< An integer, the bits of a float, or an index into `sets_`.
  std::vector<std::vector<Range>> sets_;
};

}  // namespace facet::model
