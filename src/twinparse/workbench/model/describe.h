#pragma once

#include "twinparse/workbench/model/grammar.h"

#include <span>
#include <string>

namespace twinparse::workbench {

/// A symbol as messages show it: `exp`, `NUM`, and a literal in quotes, `"+"`.
std::string describe_symbol(const Grammar& grammar, SymbolId symbol);

/// `exp { "," exp }`, or `ε`.
std::string describe_expression(const Grammar& grammar, const Expression& expression);

/// `exp ::= exp "+" exp`. A helper's rule is shown as the user's rule in which the helper stands.
std::string describe_rule(const Grammar& grammar, RuleId rule);

/// The user's rule in which a helper's rule stands; any other rule itself.
RuleId visible_rule(const Grammar& grammar, RuleId rule);

/// `%left`, `%right`, `%nonassoc` or `%precedence`.
std::string_view directive_of(Associativity associativity);

std::vector<std::string> names_of(const Grammar& grammar, const Sentence& sentence);

/// The terminals' names, separated by one space. In a grammar of characters, a sample text.
std::string join_names(const Grammar& grammar, std::span<const SymbolId> sentence);

}  // namespace twinparse::workbench
