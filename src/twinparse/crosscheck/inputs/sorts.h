#pragma once

#include <functional>

#include "twinparse/crosscheck/inputs/phrasebook.h"

namespace twinparse::crosscheck {

/// One sort of input. Each call does a little work and adds some inputs, or none; it returns false
/// when there will be no more. What is added may be valid or not: the recognizer says which.
using Sort = std::function<bool(InputList& out)>;

/// The sort that calls `make(step, out)` for each step below `steps`.
template <class Make>
Sort stepwise(std::size_t steps, Make make) {
  return [steps, make = std::move(make), step = std::size_t{0}](InputList& out) mutable {
    if (step < steps) make(step++, out);
    return step < steps;
  };
}

/// A cell of a table. Counting `step` up visits every row once before it visits any again, so a
/// run that is too short for the whole table still gets a fair part of it.
struct Cell {
  Cell(std::size_t step, std::size_t rows, std::size_t columns)
      : row(step % rows), column((step / rows + row) % columns) {}

  std::size_t row;
  std::size_t column;
};

// covering.cpp
Sort each_spelling(const Phrasebook& book);
Sort each_rule_below_each(const Phrasebook& book);
/// Numbers, names and the like, which in a layered grammar are directly below few rules.
InputList one_token_phrases(const Phrasebook& book);
/// Each phrase for each nonterminal of each rule, where it can start.
Sort in_each_place(const Phrasebook& book, const InputList& phrases);
Sort all_short_sentences(const Phrasebook& book, std::size_t max_length);

// operators.cpp
Sort operator_pairs(const Phrasebook& book);
/// Pairs of the operators that brackets can group, which are those of the symbols in `grouped`.
/// One pair for each two levels comes first.
Sort grouping_pairs(const Phrasebook& book, const workbench::SymbolSet& grouped);
/// Pairs from each two levels, many times over: a value shows a wrong grouping only for some
/// operands.
Sort level_pairs_again(const Phrasebook& book);
/// Phrases such as `1 < 1 < 1`, which only precedence or layering forbids.
InputList forbidden_phrases(const Phrasebook& book);

// near_misses.cpp
Sort each_omission(const Phrasebook& book);
/// A part doubled, or swapped with the next token.
Sort each_slip(const Phrasebook& book);
/// A name, a number or a string in place of another of these.
Sort each_other_value(const Phrasebook& book);
/// A comma or semicolon too many is what hand-written parsers overlook most.
Sort each_stray_separator(const Phrasebook& book);
/// In a grammar of characters: one that no sentence has, such as a blank.
Sort each_stray_character(const Phrasebook& book);
Sort each_refused_token(const Phrasebook& book);

// random.cpp
Sort random_sentences(const Phrasebook& book, const Options& options);
Sort random_near_misses(const Phrasebook& book, const Options& options, InputList forbidden);

}  // namespace twinparse::crosscheck
