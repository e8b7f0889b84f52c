#include "twinparse/workbench/scanning/actions/scanner_code.h"

#include <fmt/core.h>

#include <algorithm>

namespace twinparse::workbench {
namespace {

constexpr std::string_view flex_macros =
    "#define FLEX_SCANNER\n#define YY_FLEX_MAJOR_VERSION 2\n#define YY_FLEX_MINOR_VERSION 6\n"
    "#define YY_FLEX_SUBMINOR_VERSION 4\n";

c::Tokens without_places(c::Tokens tokens) {
  for (c::Token& token : tokens) token.place = {};
  return tokens;
}

bool is_plainly_true(const c::Node* value) {
  if (value != nullptr && value->kind == c::Kind::prefix && value->text == "-")
    value = value->parts[0];
  return value != nullptr &&
         (c::is_one_of(value->text, "true TRUE EOF") || c::literal_number(*value).value_or(0) != 0);
}

class CodeReader {
 public:
  CodeReader(const Source& source, FlexFile& file, ScannerCode& code)
      : source_(source), file_(file), code_(code), preprocessor_(code.store) {}

  void read(const Grammar& grammar, const std::vector<Source>& keyword_files) {
    // A file may number the tokens itself, but their names are what binds them to the grammar.
    for (const SymbolId terminal : grammar.terminals()) {
      preprocessor_.keep_unnumbered(grammar.symbol(terminal).declared_name);
      preprocessor_.keep_unnumbered(grammar.name(terminal));
    }
    for (const char* name : {"yytext", "yyleng", "yyextra", "yyless", "BEGIN", "YY_START"}) {
      preprocessor_.protect(name);
    }
    preprocessor_.expand(without_places(c::scan(flex_macros)));
    for (const Source& keywords : keyword_files) read_keyword_file(keywords);
    define(expand(file_.prologue));
    const std::size_t left_out_before = preprocessor_.left_out().size();
    const c::Tokens entry = expand(file_.entry);
    code_.outside.insert(code_.outside.end(), entry.begin(), entry.end());
    code_.entry = &c::parse_statements(entry, code_.store);
    code_.user_action = read_macro("YY_USER_ACTION");
    code_.user_init = read_macro("YY_USER_INIT");
    for (std::size_t i = 0; i < file_.rules.size(); ++i) {
      code_.actions.push_back(
          i > 0 && file_.rules[i - 1].shares_next_action
              ? code_.actions.back()
              : &c::parse_statements(expand({file_.rules[i].action}), code_.store));
    }
    keep_left_out(left_out_before);
    code_.echo = read_macro("ECHO");
    read_action_end();
    add_end_rule();
    check_input();
    define(expand({file_.epilogue}));
    check_wrap();
    check_uncalled();
  }

 private:
  /// One that the file includes is read there, where macros may shape it.
  void read_keyword_file(const Source& keywords) {
    const c::Tokens tokens = without_places(c::scan(keywords.text()));
    for (const c::Token& token : tokens) {
      if (token.is_name()) code_.keyword_words.insert(token.text);
    }
    if (keywords.text().find("%ignore-case") != std::string_view::npos) {  // of gperf
      code_.keyword_words.insert("ignore_case");
    }
    note_words(tokens);
    code_.outside.insert(code_.outside.end(), tokens.begin(), tokens.end());
    const std::string name(c::file_name(keywords.name()));
    const auto is_included_with = [&](char closer) {
      return source_.text().find(name + closer) != std::string_view::npos;
    };
    preprocessor_.offer(keywords.name(), tokens);
    if (!is_included_with('"') && !is_included_with('>')) define(preprocessor_.expand(tokens));
  }

  c::Tokens expand(const std::vector<Span>& pieces) {
    c::Tokens tokens;
    for (const Span piece : pieces) {
      const c::Tokens more = c::scan(source_.text(piece), piece.begin);
      tokens.insert(tokens.end(), more.begin(), more.end());
    }
    tokens = preprocessor_.expand(tokens);
    note_words(tokens);
    return tokens;
  }

  void note_words(c::TokenSpan tokens) {
    for (const c::Token& token : tokens) {
      if (token.is_name()) code_.words.insert(token.text);
    }
  }

  void define(const c::Tokens& tokens) {
    note_words(tokens);
    code_.unit.read(tokens, code_.store);
    code_.outside.insert(code_.outside.end(), tokens.begin(), tokens.end());
  }

  /// What `use`, which starts with the name of a macro, expands to. Nothing if there is no such
  /// macro.
  c::Tokens use_macro(std::string_view use) {
    c::Tokens tokens = c::scan(use);
    if (!preprocessor_.is_defined(tokens[0].text)) return {};
    for (c::Token& token : tokens) token.place = preprocessor_.place_of(tokens[0].text);
    tokens = preprocessor_.expand(tokens);
    note_words(tokens);
    return tokens;
  }

  const c::Node* read_macro(std::string_view use) {
    return &c::parse_statements(use_macro(use), code_.store);
  }

  void read_action_end() {
    c::Tokens tokens = use_macro("YY_BREAK");
    while (!tokens.empty() && tokens.back().is(";")) tokens.pop_back();
    const bool breaks = !tokens.empty() && tokens.back().is("break");
    if (breaks) tokens.pop_back();
    code_.lacks_break = !breaks && preprocessor_.is_defined("YY_BREAK");
    code_.action_end = &c::parse_statements(tokens, code_.store);
  }

  /// Where no rule serves the end of the input, Flex calls `yyterminate()`.
  void add_end_rule() {
    if (!preprocessor_.is_defined("yyterminate")) return;
    std::set<ConditionId> served;
    for (const FlexRule& rule : file_.rules) {
      if (rule.is_end_of_file) served.insert(rule.conditions.begin(), rule.conditions.end());
    }
    FlexRule rule{.is_end_of_file = true, .place = preprocessor_.place_of("yyterminate")};
    for (ConditionId id = 0; id < file_.conditions.size(); ++id) {
      if (!served.contains(id)) rule.conditions.push_back(id);
    }
    if (rule.conditions.empty()) return;
    const std::string_view before = source_.text({0, rule.place.begin});
    rule.line = 1 + static_cast<std::uint32_t>(std::ranges::count(before, '\n'));
    file_.rules.push_back(std::move(rule));
    code_.actions.push_back(read_macro("yyterminate()"));
  }

  void keep_left_out(std::size_t first) {
    for (std::size_t i = first; i < preprocessor_.left_out().size(); ++i) {
      const c::Preprocessor::LeftOut& part = preprocessor_.left_out()[i];
      const auto has_effect = [&](const c::Token& token) {
        const bool is_input_of_cxx = part.macro == "__cplusplus" && token.is("yyinput");
        return c::is_one_of(token.text, effect_words) && !is_input_of_cxx;
      };
      if (std::ranges::any_of(part.tokens, has_effect)) code_.left_out.push_back(part);
    }
  }

  void check_input() {
    if (!preprocessor_.is_defined("YY_INPUT")) return;
    code_.warnings.push_back(warning_at(
        preprocessor_.place_of("YY_INPUT"),
        "this YY_INPUT is not followed: the scanner gets the text as it is in the file"));
  }

  void check_wrap() {
    constexpr std::string_view what = "may go on with more input, which is not followed";
    std::string_view renamed;
    if (preprocessor_.is_defined("yywrap")) {
      const c::Node& use = *read_macro("yywrap()");
      const c::Node* const value = use.parts.empty() ? nullptr : use.parts[0];
      if (value != nullptr && value->kind == c::Kind::call) {
        renamed = value->part(0).text;
      } else if (!is_plainly_true(value)) {
        warn({"yywrap", preprocessor_.place_of("yywrap")}, what);
      }
    }
    for (const auto& [name, function] : code_.unit.functions) {
      if (name != "yywrap" && name != file_.prefix + "wrap" && name != renamed) continue;
      bool may_go_on = false;
      c::for_each_node(*function.body, [&](const c::Node& node) {
        may_go_on |= node.kind == c::Kind::return_ && !is_plainly_true(node.parts[0]);
      });
      if (may_go_on) warn(function, what);
    }
  }

  void check_uncalled() {
    std::vector<const c::Node*> roots = code_.actions;
    roots.insert(roots.end(),
                 {code_.entry, code_.user_action, code_.user_init, code_.echo, code_.action_end});
    const std::set<std::string_view> reached = code_.names_reached(std::move(roots));
    for (const auto& [name, function] : code_.unit.functions) {
      if (reached.contains(name)) continue;
      bool switches = false;
      c::for_each_node(*function.body, [&](const c::Node& node) {
        note_changes(node);
        const bool begins = node.kind == c::Kind::prefix && node.text == "BEGIN";
        switches |= begins ? !c::is_one_of(node.part(0).text, "INITIAL 0")
                           : node.kind == c::Kind::name && node.text == "yy_push_state";
      });
      if (switches) {
        warn(function,
             "changes the start condition, and no action calls it; if the parser does, "
             "the tokens after that may be wrong");
      } else if (name == "yylex") {
        warn(function, "stands between the rules and the parser, and is not followed");
      }
    }
  }

  void note_changes(const c::Node& node) {
    const bool sorts =
        node.kind == c::Kind::call && node.part(0).text.ends_with("sort") && node.parts.size() > 1;
    const c::Node* target = sorts ? node.parts[1] : changed_by(node);
    if (target == nullptr) return;
    const c::Node* const value = node.text == "=" && !sorts ? node.parts[1] : nullptr;
    for (; target->kind != c::Kind::name; target = target->parts[0]) {
      if (target->kind == c::Kind::member) code_.set_elsewhere.emplace(target->text, value);
      if (target->parts.empty() || target->parts[0] == nullptr) return;
    }
    code_.set_elsewhere.emplace(target->text, value);
  }

  void warn(const c::Function& function, std::string_view what) {
    if (function.place == Span{}) return;
    code_.warnings.push_back(warning_at(function.place, fmt::format("{} {}", function.name, what)));
  }

  const Source& source_;
  FlexFile& file_;
  ScannerCode& code_;
  c::Preprocessor preprocessor_;
};

}  // namespace

std::set<std::string_view> ScannerCode::names_reached(std::vector<const c::Node*> code) const {
  std::set<std::string_view> names;
  while (!code.empty()) {
    const c::Node* const root = code.back();
    code.pop_back();
    c::for_each_node(*root, [&](const c::Node& node) {
      if (node.kind != c::Kind::name && node.kind != c::Kind::member) return;
      const std::string_view name = c::last_name(node.text);
      if (!names.insert(name).second) return;
      const auto [first, end] = unit.functions.equal_range(name);
      for (auto function = first; function != end; ++function)
        code.push_back(function->second.body);
    });
  }
  return names;
}

void read_scanner_code(const Source& source, FlexFile& file, const Grammar& grammar,
                       const std::vector<Source>& keyword_files, ScannerCode& code) {
  try {
    CodeReader(source, file, code).read(grammar, keyword_files);
  } catch (const c::Preprocessor::TooLarge& error) {
    throw_limit(source, error.place,
                fmt::format("the C code passes the limit of {} tokens, with its macros expanded",
                            c::Preprocessor::max_tokens));
  }
}

Diagnostic warning_at(Span place, std::string message) {
  Diagnostic warning;
  warning.span = place;
  warning.message = std::move(message);
  return warning;
}

const c::Node* changed_by(const c::Node& node) {
  const bool steps = (node.kind == c::Kind::prefix || node.kind == c::Kind::postfix) &&
                     (node.text == "++" || node.text == "--");
  return steps || node.kind == c::Kind::assignment ? node.parts[0] : nullptr;
}

}  // namespace twinparse::workbench
