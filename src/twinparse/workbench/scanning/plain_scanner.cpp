#include "twinparse/workbench/scanning/plain_scanner.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/actions/passes.h"
#include "twinparse/workbench/scanning/actions/read_actions.h"
#include "twinparse/workbench/scanning/c_writer.h"
#include "twinparse/workbench/scanning/embedded_text.h"

namespace twinparse::workbench {
namespace {

constexpr std::string_view c_headers = R"(#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>
)";

void fix_guesses(effects::Statements& statements, const std::vector<effects::Guess>& guesses) {
  for (effects::Statement& statement : statements) {
    if (statement.kind == effects::Do::if_) {
      statement.operands[0] = effects::replace_guesses(
          statement.operands[0], true, [&](const effects::Expr& guess, bool) {
            return effects::number(guesses[guess.id()].value);
          });
    }
    fix_guesses(statement.body, guesses);
    fix_guesses(statement.otherwise, guesses);
  }
}

/// A rule has choices if it can return fewer terminals once its guesses are fixed.
std::vector<RuleWithChoices> find_choices(const ScannerModel& model) {
  effects::Program fixed = model.program;
  for (effects::Statements& action : fixed.actions) {
    fix_guesses(action, fixed.guesses);
    effects::tidy(action);
  }
  const std::vector<Outcomes> outcomes = find_outcomes(fixed, model.codes);
  const std::vector<TokenCodes::Terminal>& terminals = model.codes.terminals();
  std::vector<RuleWithChoices> rules;
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    const std::vector<SymbolId>& kept = outcomes[i].terminals;
    if (kept.empty()) continue;
    RuleWithChoices rule{model.file.rules[i].line};
    rule.terminals.push_back(*std::ranges::max_element(
        kept, {}, [&](SymbolId id) { return terminals[id].ordinariness; }));
    for (const SymbolId terminal : model.outcomes[i].terminals) {
      if (std::ranges::count(kept, terminal) == 0) rule.terminals.push_back(terminal);
    }
    if (rule.terminals.size() > 1) rules.push_back(rule);
    for (const SymbolId terminal : kept) {
      for (const SymbolId variant : terminals[terminal].variants)
        rules.push_back({rule.line, {terminal, variant}});
    }
  }
  return rules;
}

class PlainWriter {
 public:
  PlainWriter(const ScannerModel& model, const PlainScannerStyle& style)
      : model_(model),
        file_(model.file),
        style_(style),
        code_(model, style),
        expands_patterns_(style.is_embedded && file_.settings.is_lex) {}

  PlainScanner write() {
    PlainScanner result{.choices = find_choices(model_), .doubts = model_.warnings};
    if (model_.variant_doubt != effects::none)
      result.doubts.push_back(model_.program.doubts[model_.variant_doubt]);
    text_ = c_comment(fmt::format("The plain scanner of {}, written by twinparse.",
                                  model_.source.name())) +
            "\n/* Its actions hold only what decides tokens. */\n";
    for (const Diagnostic& doubt : result.doubts)
      text_ += c_comment("Doubt: " + doubt.message + '.') + '\n';
    write_options();
    write_prologue();
    write_definitions();
    text_ += "\n%%\n\n";
    write_entry();
    write_rules();
    write_epilogue();
    result.text = std::move(text_);
    result.doubts.insert(result.doubts.end(), code_.doubts().begin(), code_.doubts().end());
    return result;
  }

 private:
  template <class Test>
  [[nodiscard]] bool any_code(const Test& test) const {
    const effects::Program& program = model_.program;
    return test(program.first) || test(program.entry) || test(program.default_action) ||
           std::ranges::any_of(program.actions, test);
  }

  [[nodiscard]] bool uses(effects::Do kind) const {
    return any_code([&](const effects::Statements& code) {
      bool found = false;
      effects::for_each_statement(
          code, [&](const effects::Statement& each) { found |= each.kind == kind; });
      return found;
    });
  }

  [[nodiscard]] bool uses_top() const {
    return any_code([&](const effects::Statements& code) {
      bool found = false;
      effects::for_each_expr(
          code, [&](const effects::Expr& each) { found |= each.op == effects::Op::top; });
      return found;
    });
  }

  void write_options() {
    using effects::Do;
    std::vector<std::string> options{"8bit noyywrap"};
    const auto add_if = [&](bool is_wanted, const char* option) {
      if (is_wanted) options.emplace_back(option);
    };
    const bool has_stack = uses(Do::push) || uses(Do::pop) || uses_top();
    add_if(style_.is_embedded, "reentrant never-interactive");
    add_if(file_.settings.ignores_case, "case-insensitive");
    add_if(file_.settings.is_lex && !expands_patterns_, "lex-compat");
    add_if(file_.settings.is_posix || expands_patterns_, "posix-compat");
    add_if(!file_.has_default_rule && !style_.is_embedded, "nodefault");
    add_if(!uses(Do::input), "noinput");
    add_if(!uses(Do::unput), "nounput");
    add_if(has_stack, "stack");
    add_if(has_stack && !uses(Do::push), "noyy_push_state");
    add_if(has_stack && !uses(Do::pop), "noyy_pop_state");
    add_if(has_stack && !uses_top(), "noyy_top_state");
    add_if(!style_.options.empty(), style_.options.c_str());
    text_ += fmt::format("\n%option {}\n\n", joined(options, " "));
  }

  void write_prologue() {
    if (style_.is_embedded) text_ += embedded_text::top;
    text_ += fmt::format("%{{\n{}\n", c_headers);
    if (style_.prologue) text_ += *style_.prologue + '\n';
    if (style_.is_embedded) {
      text_ += enumeration("  plain_failure = 257,\n");
    } else if (!style_.prologue) {
      text_ += fmt::format(
          "#if defined TOKEN_HEADER\n#include TOKEN_HEADER\n#elif !defined "
          "YYTOKENTYPE\n{}#endif\n#define YYUNDEF 257\n",
          enumeration(""));
    }
    if (!style_.is_embedded && uses(effects::Do::input))
      text_ += "#ifdef __cplusplus\n#define input yyinput\n#endif\n";
    text_ += code_.declarations(true) + code_.keyword_functions();
    const std::string started = model_.program.first.empty() ? "" : "long has_started = 0;\n";
    if (style_.is_embedded) {
      std::vector<std::string> flags;
      for (const StartCondition& condition : file_.conditions)
        flags.push_back(fmt::format("{}", condition.is_exclusive));
      text_ += fmt::format(
          "\nstatic const bool plain_is_exclusive[] = {{{}}};\n\nnamespace {{\nstruct plain_state "
          "{{\n  long has_started = 0;\n{}}};\n{}",
          joined(flags, ", "), code_.declarations(false), embedded_text::declarations);
    } else {
      text_ += code_.declarations(false) + (started.empty() ? "" : "static " + started);
    }
    text_ += "%}\n\n";
  }

  [[nodiscard]] std::string enumeration(std::string rows) const {
    for (const TokenCodes::Terminal& terminal : model_.codes.terminals()) {
      // A variant is one only as long as the scanner does not name it.
      if (!terminal.followers.empty() && !style_.is_embedded) continue;
      const std::string name = terminal.code > 0 ? code_.token(terminal.code) : "";
      if (!name.empty() && ascii::starts_name(name[0]))
        rows += fmt::format("  {} = {},\n", name, terminal.code);
    }
    return rows.empty() ? "" : fmt::format("enum {{\n{}}};\n", rows);
  }

  void write_definitions() {
    for (std::size_t id = 1; id < file_.conditions.size(); ++id) {
      text_ += fmt::format("%{} {}\n", file_.conditions[id].is_exclusive ? 'x' : 's',
                           code_.condition_name(id));
    }
    for (const auto& [name, body] : file_.settings.definitions) {
      if (!expands_patterns_) text_ += fmt::format("{:<15} {}\n", name, body);
    }
  }

  void write_entry() {
    const effects::Program& program = model_.program;
    if (program.first.empty() && program.entry.empty()) return;
    text_ += "%{\n";
    if (!program.first.empty()) {
      text_ += fmt::format("if (!{0}has_started && ({0}has_started = 1)) {1}\n",
                           style_.is_embedded ? "PLAIN->state." : "",
                           code_.code(program.first, nullptr));
      code_.next_action();
    }
    if (!program.entry.empty()) text_ += code_.code(program.entry, nullptr) + '\n';
    text_ += "%}\n\n";
  }

  void write_rules() {
    const auto action_of = [&](std::size_t rule) {
      return code_.code(model_.program.actions[rule], &file_.rules[rule]);
    };
    for (std::size_t i = 0; i < file_.rules.size(); ++i) {
      const FlexRule& rule = file_.rules[i];
      if (rule.conditions.empty()) continue;
      code_.next_action();
      const bool may_share =
          rule.shares_next_action && !rule.is_end_of_file && !file_.rules[i + 1].is_end_of_file;
      // After trailing context, Flex's code for `|` falls through, and compilers warn. But a `|`
      // changes how the next rule's context is cut, so there it stays.
      const bool would_warn =
          may_share && rule.pattern.context && !file_.rules[i + 1].pattern.context;
      const std::string next = may_share && !would_warn ? action_of(i + 1) : "";
      std::string action = action_of(i);
      if (rule.is_end_of_file && style_.is_embedded)
        action = fmt::format("{{ PLAIN_AT_END(); {} }}", action);
      const std::string_view pattern = rule.is_end_of_file ? std::string_view("<<EOF>>")
                                       : expands_patterns_ ? std::string_view(rule.pattern.expanded)
                                                           : model_.source.text(rule.place);
      write_rule(conditions_of(rule).append(pattern), action == next ? "|" : action);
    }
    code_.next_action();
    if (!file_.has_default_rule && style_.is_embedded) {
      write_rule("<*>.|\\n", "{ return plain_failure; }");
    } else if (file_.has_default_rule && !model_.program.default_action.empty()) {
      write_rule("<*>.|\\n", code_.code(model_.program.default_action, nullptr));
    }
  }

  void write_rule(const std::string& pattern, const std::string& action) {
    text_ += fmt::format("{:<23} {}\n", pattern, action);
  }

  [[nodiscard]] std::string conditions_of(const FlexRule& rule) const {
    std::vector<std::string> names;
    bool has_exclusive = false;
    for (const ConditionId id : rule.conditions) {
      names.push_back(code_.condition_name(id));
      has_exclusive |= file_.conditions[id].is_exclusive;
    }
    const auto inclusive =
        std::ranges::count(file_.conditions, false, &StartCondition::is_exclusive);
    if (!rule.is_end_of_file && !has_exclusive && std::ssize(names) == inclusive) return "";
    return names.size() == file_.conditions.size() ? "<*>" : '<' + joined(names, ",") + '>';
  }

  void write_epilogue() {
    if (!style_.is_embedded && style_.epilogue.empty()) return;
    text_ += "\n%%\n\n";
    if (style_.is_embedded) {
      for (std::size_t id = 1; id < file_.conditions.size(); ++id)
        text_ += fmt::format("#undef {}\n", code_.condition_name(id));
      write_token_function();
      text_ += embedded_text::functions;
    }
    text_ += style_.epilogue;
  }

  void write_token_function() {
    const auto constant_of = [&](SymbolId id) {
      const std::int64_t code = model_.codes.terminals()[id].code;
      return code > 255 && style_.constant_of ? style_.constant_of(id) : std::to_string(code);
    };
    text_ +=
        "\nstatic int plain_token(int code, const char* text, size_t size) {\n  (void)text, "
        "(void)size;\n";
    for (const Relabelling& word : model_.words) {
      text_ += fmt::format("  if (size == {0} && memcmp(text, {1}, {0}) == 0) return {2};\n",
                           word.text.size(), c_string(word.text), constant_of(word.terminal));
    }
    text_ += "  switch (code) {\n";
    for (SymbolId id = 0; id < model_.codes.terminals().size(); ++id) {
      const std::int64_t code = model_.codes.terminals()[id].code;
      if (code > 255)
        text_ += fmt::format("    case {}: return {};\n", code_.token(code), constant_of(id));
    }
    text_ += fmt::format(
        "    default: return code > 0 && code < 256 ? code : static_cast<int>({});\n  }}\n}}\n",
        style_.failure);
  }

  const ScannerModel& model_;
  const FlexFile& file_;
  const PlainScannerStyle& style_;
  CWriter code_;
  bool expands_patterns_;  ///< Flex has no reentrant scanner with `lex-compat`
  std::string text_;
};

}  // namespace

PlainScanner write_plain_scanner(const Scanner& scanner, const PlainScannerStyle& style) {
  return PlainWriter(scanner.model(), style).write();
}

}  // namespace twinparse::workbench
