#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/reading/load.h"
#include "twinparse/workbench/sentences/random.h"

namespace twinparse::workbench::testing {

LoadedGrammar ebnf_grammar(std::string_view text, const LoadOptions& options = {});
LoadedGrammar bison_grammar(std::string_view text, const LoadOptions& options = {});

/// The message of the GrammarError that `load` throws.
std::string load_error(const std::function<void()>& load);

/// The terminals named by the blank-separated `words`.
Sentence sentence_of(const Grammar& grammar, const std::string& words);

/// The user's rules, one a line.
std::string rules_of(const Grammar& grammar);

/// A small grammar over `a`, `b` and `c`, often with empty rules, cycles and useless rules. Its
/// start derives a sentence.
Grammar random_grammar(Random& random);

/// A random grammar with random precedence, and its automaton.
LoadedGrammar random_bison_grammar(Random& random);

/// Every string of up to `max_length` of the grammar's terminals.
std::vector<Sentence> all_strings(const Grammar& grammar, std::size_t max_length);

/// The sentences of the rules as written and their numbers of trees, by brute force. Counting stops
/// at `many_trees`, which cycles reach too.
inline constexpr std::size_t many_trees = 20;
std::map<Sentence, std::size_t> brute_force_sentences(const Grammar& grammar,
                                                      std::size_t max_length);

/// Whether each node has the children that its rule asks for, and the root is the start.
bool is_tree_of(const Grammar& grammar, const Derivation& tree);

}  // namespace twinparse::workbench::testing
