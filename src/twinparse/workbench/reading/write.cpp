#include "twinparse/workbench/reading/write.h"

#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/bison/writer.h"
#include "twinparse/workbench/notations/ebnf/writer.h"
#include "twinparse/workbench/notations/w3c/writer.h"

namespace twinparse::workbench {

std::string to_bison(const Grammar& grammar) { return write_bison(grammar).text; }

std::string to_ebnf(const Grammar& grammar) {
  for (const Rule& rule : grammar.rules()) {
    bool is_plain = rule.percent_prec == no_symbol;
    for (const SymbolId id : rule.rhs) {
      const Symbol& symbol = grammar.symbol(id);
      is_plain = is_plain && symbol.precedence.level == 0 && symbol.kind != SymbolKind::error;
    }
    if (is_plain) continue;
    throw GrammarError("EBNF has no precedence and no 'error', which the rules of " +
                       grammar.name(grammar.visible(rule.lhs)) + " use");
  }
  return grammar.is_of_characters() ? write_w3c(grammar) : EbnfWriter(grammar).text();
}

}  // namespace twinparse::workbench
