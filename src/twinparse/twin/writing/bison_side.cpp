#include "twinparse/twin/writing/bison_side.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/twin/writing/code.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/bison/writer.h"

namespace twinparse::twin {
namespace {

using workbench::quote_literal;

class BisonSideWriter {
 public:
  BisonSideWriter(const Grammar& grammar, const Names& names)
      : grammar_(grammar),
        names_(names),
        tags_(grammar.symbol_count()),
        declared_names_(grammar.symbol_count()) {}

  BisonSide write() && {
    const workbench::BisonSettings& settings = grammar_.bison_settings();
    if (!settings.default_precedence) declarations_.line("%no-default-prec");
    if (!settings.lr_type.empty()) declarations_.line("%define lr.type " + settings.lr_type);
    for (const SymbolId id : grammar_.nonterminals()) name_nonterminal(id);
    declare_tokens();
    for (const workbench::Rule& rule : grammar_.rules()) {
      name_nonterminal(rule.lhs);
      for (const SymbolId symbol : rule.rhs) name_nonterminal(symbol);
    }
    declare_precedence();
    declarations_.line();
    declarations_.line("%start " + tags_[grammar_.start()]);
    Code codes;
    codes.braced("constexpr int codes[] = ", codes_, ";");
    return {declarations_.text(), write_rules(), codes.text(), declared_names_, has_errors_};
  }

 private:
  static bool is_identifier(const std::string& text) {
    return !text.empty() && ascii::starts_name(text[0]) &&
           std::ranges::all_of(text, ascii::is_in_name);
  }

  /// The user's own name where Bison can take it.
  std::string claim(const std::string& own, const std::string& other) {
    std::string name = is_identifier(own) && !taken_.contains(own) ? own : other;
    for (int number = 2; taken_.contains(name); ++number)
      name = fmt::format("{}_{}", other, number);
    return *taken_.insert(name).first;
  }

  void name_nonterminal(SymbolId id) {
    if (!tags_[id].empty()) return;
    tags_[id] = claim(grammar_.name(id), names_.of_symbol(id));
    if (grammar_.rules_of(id).empty()) declarations_.line("%nterm " + tags_[id]);
  }

  void declare_tokens() {
    tags_[end_of_input] = "YYEOF";
    codes_ = {"0"};
    std::vector<std::string> declarations;
    for (const SymbolId id : grammar_.terminals()) declarations.push_back(declare_token(id));
    codes_.emplace_back("INT_MAX");
    if (!declarations.empty()) declarations_.flow("%token ", declarations, "       ");
    for (RuleId id = 0; id < grammar_.rule_count(); ++id) has_errors_ |= has_error(grammar_, id);
    for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
      if (grammar_.symbol(id).kind != workbench::SymbolKind::error) continue;
      tags_[id] = has_errors_ ? left_out : "error";
    }
    if (!has_errors_) return;
    declarations_.line();
    declarations_.comment(
        "Neither parser recovers from an error, so this token, which no input holds, stands for "
        "\"error\". To delete its rules could change how a conflict is settled.");
    declarations_.line(std::string("%token ") + left_out);
  }

  std::string declare_token(SymbolId id) {
    const workbench::Symbol& token = grammar_.symbol(id);
    const std::string& text = token.literal;
    const bool is_text = !text.empty() && text.find('\0') == std::string::npos;
    if (token.declared_name.empty() && is_text && text.size() == 1 && (text[0] & 0x80) == 0 &&
        taken_.insert(quote_literal(text, '\'')).second) {
      codes_.push_back(quote_literal(text, '\''));
      return tags_[id] = codes_.back();
    }
    const std::string own =
        text.empty() && token.declared_name.empty() ? token.name : token.declared_name;
    tags_[id] = claim(own, in_capitals(names_.of_symbol(id)));
    const std::string name = declared_names_[id] = tags_[id];
    codes_.push_back("TOKEN_" + name);
    if (!is_text || !taken_.insert(quote_literal(text)).second) return name;
    tags_[id] = quote_literal(text);
    return name + ' ' + tags_[id];
  }

  void declare_precedence() {
    std::map<int, std::vector<std::string>> lines;
    for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
      const workbench::Precedence precedence = grammar_.symbol(id).precedence;
      if (precedence.level == 0) continue;
      std::vector<std::string>& line = lines[precedence.level];
      if (line.empty()) line.emplace_back(directive_of(precedence.associativity));
      line.push_back(tags_[id]);
    }
    if (!lines.empty()) declarations_.line();
    for (const auto& [level, words] : lines) declarations_.flow("", words, "    ");
  }

  std::string action_of(const workbench::Rule& rule) const {
    std::vector<std::string> parts;
    if (!grammar_.is_helper(rule.lhs)) parts.push_back(names_.rule(rule.lhs));
    for (std::size_t i = 1; i <= rule.rhs.size(); ++i) parts.push_back(fmt::format("${}", i));
    if (rule.rhs.empty()) parts.emplace_back("NOTHING");
    return fmt::format("{{ $$ = {}({}); }}", grammar_.is_helper(rule.lhs) ? "join" : "tree.node",
                       joined(parts, ", "));
  }

  std::string write_rules() const {
    constexpr std::size_t action_column = 44;
    Code code;
    SymbolId current = no_symbol;
    for (const RuleId id : workbench::bison_rule_order(grammar_)) {
      const workbench::Rule& rule = grammar_.rule(id);
      if (rule.lhs != current) {
        if (current != no_symbol) code.line("  ;\n");
        code.line(tags_[rule.lhs]);
      }
      std::string line = std::exchange(current, rule.lhs) == rule.lhs ? "  |" : "  :";
      for (const SymbolId symbol : rule.rhs) line += ' ' + tags_[symbol];
      if (rule.rhs.empty()) line += " %empty";
      if (rule.percent_prec != no_symbol) line += " %prec " + tags_[rule.percent_prec];
      if (has_error(grammar_, id)) {
        code.line(line);
        continue;
      }
      line.resize(std::max(line.size(), action_column), ' ');
      code.flow("", {line, action_of(rule)}, "      ");
    }
    code.line("  ;");
    std::string text;
    for (const std::string_view line : split_lines(code.text())) {
      text.append(line.substr(0, line.find_last_not_of(' ') + 1)) += '\n';
    }
    return text;
  }

  const Grammar& grammar_;
  const Names& names_;
  std::vector<std::string> tags_;
  std::vector<std::string> declared_names_;
  std::vector<std::string> codes_;
  bool has_errors_ = false;
  std::set<std::string> taken_{"error",   "YYEOF",    "YYerror", "YYUNDEF",
                               "YYEMPTY", "YYACCEPT", left_out};
  Code declarations_;
};

}  // namespace

BisonSide write_bison_side(const Grammar& grammar, const Names& names) {
  return BisonSideWriter(grammar, names).write();
}

}  // namespace twinparse::twin
