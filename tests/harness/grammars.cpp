#include "harness/grammars.h"

#include <algorithm>
#include <sstream>

#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench::testing {
namespace {

using Counts = std::map<Sentence, std::size_t>;

void add_trees(Counts& counts, const Sentence& sentence, std::size_t trees) {
  counts[sentence] = std::min(counts[sentence] + trees, many_trees);
}

Counts concatenated(const Counts& lefts, const Counts& rights, std::size_t max_length) {
  Counts result;
  for (const auto& [left, left_trees] : lefts) {
    for (const auto& [right, right_trees] : rights) {
      if (left.size() + right.size() > max_length) continue;
      Sentence both = left;
      both.insert(both.end(), right.begin(), right.end());
      add_trees(result, both, left_trees * right_trees);
    }
  }
  return result;
}

}  // namespace

LoadedGrammar ebnf_grammar(std::string_view text, const LoadOptions& options) {
  return load_grammar(Source::from_bytes(text, "g.ebnf"), options);
}

LoadedGrammar bison_grammar(std::string_view text, const LoadOptions& options) {
  return load_grammar(Source::from_bytes(text, "g.y"), options);
}

std::string load_error(const std::function<void()>& load) {
  try {
    load();
  } catch (const GrammarError& error) {
    return error.what();
  }
  return "it loads";
}

Sentence sentence_of(const Grammar& grammar, const std::string& words) {
  std::istringstream stream(words);
  Sentence sentence;
  for (std::string word; stream >> word;) sentence.push_back(grammar.find_terminal(word).value());
  return sentence;
}

std::string rules_of(const Grammar& grammar) {
  std::string text;
  for (RuleId rule = 0; rule < grammar.rule_count(); ++rule) {
    if (!grammar.is_helper(grammar.rule(rule).lhs)) text += describe_rule(grammar, rule) + '\n';
  }
  return text;
}

Grammar random_grammar(Random& random) {
  while (true) {
    Grammar grammar;
    for (const char* name : {"a", "b", "c"}) grammar.add_symbol({.name = name, .literal = name});
    const SymbolId start = grammar.symbol_count();
    for (const char* name : {"S", "T", "U"}) grammar.add_symbol({name, SymbolKind::nonterminal});
    grammar.set_start(start);
    for (SymbolId lhs = start; lhs < grammar.symbol_count(); ++lhs) {
      for (std::size_t rules = 1 + pick(random, 3); rules > 0; --rules) {
        std::vector<SymbolId> rhs(pick(random, 4));
        for (SymbolId& symbol : rhs) symbol = 1 + static_cast<SymbolId>(pick(random, 6));
        grammar.add_rule(lhs, Expression::sequence_of(rhs));
      }
    }
    if (productive_symbols(grammar).contains(start)) return grammar;
  }
}

LoadedGrammar random_bison_grammar(Random& random) {
  const auto grammar = std::make_shared<Grammar>(random_grammar(random));
  const std::size_t turn = pick(random, 4);
  for (const SymbolId terminal : grammar->terminals()) {
    const std::size_t level = pick(random, 3);
    grammar->set_precedence(
        terminal, {static_cast<int>(level), static_cast<Associativity>((level + turn) % 4)});
  }
  return {grammar, build_automaton(*grammar)};
}

std::vector<Sentence> all_strings(const Grammar& grammar, std::size_t max_length) {
  std::vector<Sentence> strings(1);
  for (std::size_t i = 0; strings[i].size() < max_length; ++i) {
    for (const SymbolId terminal : grammar.terminals()) {
      strings.push_back(strings[i]);
      strings.back().push_back(terminal);
    }
  }
  return strings;
}

Counts brute_force_sentences(const Grammar& grammar, std::size_t max_length) {
  std::vector<Counts> known(grammar.symbol_count());
  for (const SymbolId terminal : grammar.terminals()) known[terminal] = {{{terminal}, 1}};
  for (bool changed = true; changed;) {
    changed = false;
    for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
      if (grammar.is_terminal(symbol)) continue;
      Counts all;
      for (const RuleId rule : grammar.rules_of(symbol)) {
        Counts phrases{{{}, 1}};
        for (const SymbolId part : grammar.rule(rule).rhs)
          phrases = concatenated(phrases, known[part], max_length);
        for (const auto& [phrase, trees] : phrases) add_trees(all, phrase, trees);
      }
      changed = changed || all != known[symbol];
      known[symbol] = std::move(all);
    }
  }
  return known[grammar.start()];
}

bool is_tree_of(const Grammar& grammar, const Derivation& tree) {
  for (std::size_t node = 0; node < tree.nodes().size(); ++node) {
    if (tree.nodes()[node].rule == no_rule) continue;
    std::vector<SymbolId> symbols;
    for (const std::size_t child : tree.children(node))
      symbols.push_back(tree.nodes()[child].symbol);
    if (symbols != grammar.rule(tree.nodes()[node].rule).rhs) return false;
  }
  return tree.nodes().back().symbol == grammar.start() &&
         tree.nodes().back().size == tree.nodes().size();
}

}  // namespace twinparse::workbench::testing
