#include "twinparse/workbench/notations/bison/writer.h"

#include "twinparse/support/ascii.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace twinparse::workbench {
namespace {

/// The nearest identifier to `name`, or `fallback` if it has no letter or digit.
std::string identifier_for(std::string_view name, const std::string& fallback) {
  std::string result;
  for (const char c : name) {
    if (ascii::is_in_name(c)) {
      result += c;
    } else if (!result.empty() && c != '>') {
      result += c == '\'' ? "_prime" : (result.back() == '_' ? "" : "_");
    }
  }
  if (result.empty()) {
    return fallback;
  }
  return ascii::is_digit(result.front()) ? fallback + '_' + result : result;
}

std::string upper_case(std::string text) {
  for (char& c : text) {
    c = ascii::is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c;
  }
  return text;
}

class BisonWriter {
 public:
  explicit BisonWriter(const Grammar& grammar) : grammar_(grammar), tags_(grammar.symbol_count()) {}

  BisonText write() && {
    write_settings();
    write_tokens();
    name_nonterminals();
    write_precedence();
    text_ += fmt::format("%start {}\n\n%%\n", tags_[grammar_.start()]);
    write_rules();
    return {std::move(text_), std::move(tags_)};
  }

 private:
  void write_settings() {
    const BisonSettings& settings = grammar_.bison_settings();
    text_ += settings.glr ? "%glr-parser\n" : "";
    text_ += settings.default_precedence ? "" : "%no-default-prec\n";
    if (!settings.lr_type.empty()) {
      text_ += fmt::format("%define lr.type {}\n", settings.lr_type);
    }
  }

  std::string unique(const std::string& wanted) {
    std::string name = wanted;
    while (!taken_.insert(name).second) {
      name = fmt::format("{}_{}", wanted, 2 + repeats_[wanted]++);
    }
    return name;
  }

  // Terminals without a literal go first: they are known by their names, which must not change.
  void write_tokens() {
    std::vector<SymbolId> terminals = grammar_.terminals();
    std::stable_partition(terminals.begin(), terminals.end(),
                          [&](SymbolId id) { return grammar_.symbol(id).literal.empty(); });
    for (const SymbolId terminal : terminals) {
      tags_[terminal] = declare_token(grammar_.symbol(terminal));
    }
    tags_[end_of_input] = "YYEOF";
  }

  std::string declare_token(const Symbol& token) {
    const bool from_bison = grammar_.notation() == Notation::bison;
    // A small word such as `if` would not do as the name of a C constant.
    const bool is_constant = from_bison || std::ranges::none_of(token.name, ascii::is_lower);
    if (token.literal.empty() && is_constant && identifier_for(token.name, "") == token.name &&
        taken_.insert(token.name).second) {
      text_ += fmt::format("%token {}\n", token.name);
      return token.name;
    }
    const std::string& text = token.literal.empty() ? token.name : token.literal;
    const bool is_character = text.size() == 1 && (!from_bison || token.declared_name.empty());
    if (is_character && taken_.insert(quote_literal(text, '\'')).second) {
      return quote_literal(text, '\'');
    }
    const std::string name = from_bison && !token.declared_name.empty()
                                 ? identifier_for(token.declared_name, "TOKEN")
                                 : upper_case(identifier_for(text, "TOKEN"));
    const std::string alias = quote_literal(unique(' ' + text).substr(1));
    text_ += fmt::format("%token {} {}\n", unique(name), alias);
    return alias;
  }

  void name_nonterminals() {
    for (const SymbolId id : grammar_.nonterminals()) {
      tags_[id] = unique(identifier_for(grammar_.name(id), "rule"));
    }
    name_if_new(grammar_.start());
    for (const Rule& rule : grammar_.rules()) {
      name_if_new(rule.lhs);
      for (const SymbolId symbol : rule.rhs) {
        name_if_new(symbol);
      }
    }
  }

  void name_if_new(SymbolId id) {
    if (grammar_.symbol(id).kind == SymbolKind::error) {
      tags_[id] = "error";
    } else if (tags_[id].empty()) {
      tags_[id] = unique(identifier_for(grammar_.name(id), "rule"));
      text_ += grammar_.rules_of(id).empty() ? fmt::format("%nterm {}\n", tags_[id]) : "";
    }
  }

  void write_precedence() {
    std::map<int, std::string> lines;
    for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
      const Precedence precedence = grammar_.symbol(id).precedence;
      if (precedence.level != 0) {
        name_if_new(id);
        const auto line =
            lines.try_emplace(precedence.level, directive_of(precedence.associativity));
        line.first->second += ' ' + tags_[id];
      }
    }
    for (const auto& [level, line] : lines) {
      text_ += line + '\n';
    }
  }

  void write_rules() {
    SymbolId current = no_symbol;
    for (const RuleId id : bison_rule_order(grammar_)) {
      const Rule& rule = grammar_.rule(id);
      if (rule.lhs == current) {
        text_ += "    |";
      } else {
        text_ +=
            fmt::format("{}\n{}\n    :", current == no_symbol ? "" : "    ;\n", tags_[rule.lhs]);
      }
      current = rule.lhs;
      for (const SymbolId symbol : rule.rhs) {
        text_ += ' ' + tags_[symbol];
      }
      text_ += rule.rhs.empty() ? " %empty" : "";
      if (rule.percent_prec != no_symbol) {
        text_ += " %prec " + tags_[rule.percent_prec];
      }
      text_ += '\n';
    }
    text_ += "    ;\n";
  }

  const Grammar& grammar_;
  std::vector<std::string> tags_;
  std::string text_;
  /// Identifiers, quoted characters, and aliases behind a blank.
  std::set<std::string> taken_{"error", "YYEOF", "YYerror", "YYUNDEF", "YYEMPTY", "EOF", "NULL"};
  std::map<std::string, int> repeats_;
};

}  // namespace

// Only order settles a reduce/reduce conflict, so a Bison file's rules keep theirs. Rules with
// brackets have no such order, and read better with each nonterminal in one piece.
std::vector<RuleId> bison_rule_order(const Grammar& grammar) {
  std::vector<RuleId> order;
  for (RuleId id = 0; id < grammar.rule_count(); ++id) {
    order.push_back(id);
  }
  const bool has_brackets = std::ranges::any_of(grammar.rules(), [&](const Rule& rule) {
    return grammar.is_helper(rule.lhs) && !rule.rhs.empty();
  });
  if (grammar.notation() != Notation::bison || has_brackets) {
    std::ranges::stable_sort(order, {}, [&](RuleId id) {
      const SymbolId lhs = grammar.rule(id).lhs;
      const std::vector<RuleId>& of_owner = grammar.rules_of(grammar.visible(lhs));
      return std::pair(of_owner.empty() ? id : of_owner.front(), grammar.is_helper(lhs) ? lhs : 0);
    });
  }
  return order;
}

BisonText write_bison(const Grammar& grammar) { return BisonWriter(grammar).write(); }

}  // namespace twinparse::workbench
