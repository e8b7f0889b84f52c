#include "twinparse/crosscheck/spelling/old/actions.h"

#include <algorithm>
#include <set>
#include <span>

#include "twinparse/crosscheck/spelling/old/byte_class.h"
#include "twinparse/crosscheck/spelling/old/c_code.h"

namespace twinparse::workbench::old {
namespace {

using Words = std::span<const std::string_view>;

bool holds(Words words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

bool holds(Words words, const CWords& run) {
  return std::search(words.begin(), words.end(), run.begin(), run.end()) != words.end();
}

bool has_call(Words words) {
  return std::ranges::adjacent_find(words, [](std::string_view name, std::string_view after) {
           return is_c_name(name) && after == "(";
         }) != words.end();
}

/// `words`, and after them the bodies that they name.
CWords with_bodies(CWords words, const std::map<std::string_view, CWords>& bodies) {
  std::set<std::string_view> used;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto body = bodies.find(words[i]);
    if (body != bodies.end() && used.insert(words[i]).second) {
      words.insert(words.end(), body->second.begin(), body->second.end());
      words.emplace_back(";");
    }
  }
  return words;
}

class ActionReader {
 public:
  ActionReader(const FlexFile& file, const Grammar& grammar)
      : file_(file), helpers_(find_c_helpers(file.code)) {
    std::set<std::string_view> written;
    for (const FlexRule& rule : file.rules) {
      const CWords words = split_c_words(rule.action);
      written.insert(words.begin(), words.end());
    }
    for (const SymbolId terminal : grammar.terminals()) {
      const Symbol& symbol = grammar.symbol(terminal);
      const std::string& name = symbol.literal.empty() && symbol.declared_name.empty()
                                    ? symbol.name
                                    : symbol.declared_name;
      if (name.empty()) {
        characters_.emplace(symbol.literal, terminal);
      } else {
        (written.contains(name) ? exact_ : prefixed_).emplace(name, terminal);
      }
    }
  }

  [[nodiscard]] ScannerAction read(const FlexRule& rule) const {
    const CWords own = split_c_words(rule.action);
    const CWords words = with_bodies(own, helpers_.macros);
    ScannerAction action{.change = change_in(with_bodies(words, helpers_.functions))};
    bool names_every_result = true;
    for (auto word = words.begin(); word != words.end(); ++word) {
      if (*word == "return") {
        action.ends_token = true;
        names_every_result &= read_result({word + 1, std::find(word, words.end(), ";")}, action);
      }
    }
    if (!action.ends_token || !names_every_result) read_indirect_result(own, action);
    return action;
  }

 private:
  using Names = std::map<std::string, SymbolId, std::less<>>;

  /// Returns whether the expression after a `return` shows its token.
  bool read_result(Words result, ScannerAction& action) const {
    const std::size_t before = action.named.size();
    add_terminals(result, true, action);
    const bool is_named = action.named.size() > before;
    const bool is_character = !is_named && passes_character(result);
    const bool looks_up = is_named && holds(result, "yytext") && !calls_maker(result);
    action.returns_character |= is_character;
    action.is_computed |=
        holds(result, "?") || looks_up || (!is_named && (!is_character || has_call(result)));
    return is_named || is_character;
  }

  /// `token = NUM; return token;`, `EMIT(NUM);` or `push(parser, NUM);`.
  void read_indirect_result(Words words, ScannerAction& action) const {
    const bool may_return = action.ends_token || starts_with_macro(words);
    if (may_return || has_call(words)) {
      const std::size_t before = action.named.size();
      add_terminals(words, may_return, action);
      const bool is_character = may_return && passes_character(words);
      action.is_computed &= before > 0 || action.named.empty() || holds(words, "yytext");
      action.returns_character |= is_character;
      action.ends_token |= !action.named.empty() || is_character;
    }
  }

  /// A macro from a header may hide the `return`.
  static bool starts_with_macro(Words words) {
    const auto name = std::ranges::find_if(words, is_c_name);
    return name != words.end() && *name != "BEGIN" &&
           std::ranges::none_of(*name, [](char c) { return c >= 'a' && c <= 'z'; });
  }

  static bool passes_character(Words words) {
    return holds(words, CWords{"yytext", "[", "0", "]"}) || holds(words, CWords{"*", "yytext"}) ||
           holds(words, CWords{"*", "YYText"}) ||
           holds(words, CWords{"YYText", "(", ")", "[", "0", "]"});
  }

  /// `make_NUM(yytext)`, as against `look_up(yytext, NAME)`.
  [[nodiscard]] bool calls_maker(Words words) const {
    return std::ranges::adjacent_find(words, [&](auto word, auto after) {
             return after == "(" && terminal_named(word);
           }) != words.end();
  }

  void add_terminals(Words words, bool with_characters, ScannerAction& action) const {
    for (std::size_t i = 0; i < words.size(); ++i) {
      const bool is_member = i > 0 && (words[i - 1] == "." || words[i - 1] == ">");
      const bool is_condition = holds(words.first(i).last(std::min<std::size_t>(i, 2)), "BEGIN") ||
                                (i > 1 && words[i - 2] == "yy_push_state");
      const auto terminal = with_characters && words[i].starts_with('\'')
                                ? terminal_quoted(words[i])
                                : terminal_named(words[i]);
      if (terminal && !is_member && !is_condition) action.named.push_back(*terminal);
    }
  }

  /// A name that the scanner never writes bare has a prefix there: `TOK_NUM`, `make_NUM`.
  [[nodiscard]] std::optional<SymbolId> terminal_named(std::string_view word) const {
    if (const auto exact = exact_.find(word); exact != exact_.end()) return exact->second;
    for (auto cut = word.find('_'); cut != std::string_view::npos; cut = word.find('_', cut + 1)) {
      const std::string_view tail = word.substr(cut + 1);
      const Names& names = word.starts_with("make_") && exact_.contains(tail) ? exact_ : prefixed_;
      if (const auto found = names.find(tail); found != names.end()) return found->second;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<SymbolId> terminal_quoted(std::string_view word) const {
    word.remove_prefix(1);
    const auto found = word.empty()
                           ? characters_.end()
                           : characters_.find(std::string(1, static_cast<char>(read_byte(word))));
    return found == characters_.end() ? std::nullopt : std::optional(found->second);
  }

  /// A target that is not a condition's name is taken to be like `INITIAL`.
  [[nodiscard]] ConditionChange change_in(Words words) const {
    using enum ConditionChange::Kind;
    for (std::size_t i = 0; i + 2 < words.size(); ++i) {
      if (words[i] == "yy_pop_state") return {pop};
      if (words[i] == "BEGIN" || words[i] == "yy_push_state") {
        const auto& names = file_.conditions;
        const auto name = std::ranges::find(names, words[words[i + 1] == "(" ? i + 2 : i + 1]);
        const auto target = name == names.end() ? 0 : name - names.begin();
        if (name != names.end() || words[i + 1] != ";") {
          return {words[i] == "BEGIN" ? begin : push, static_cast<std::size_t>(target)};
        }
      }
    }
    return {};
  }

  const FlexFile& file_;
  CHelpers helpers_;
  Names exact_;
  Names prefixed_;
  Names characters_;
};

}  // namespace

std::vector<ScannerAction> read_actions(const FlexFile& file, const Grammar& grammar) {
  const ActionReader reader(file, grammar);
  std::vector<ScannerAction> actions;
  actions.reserve(file.rules.size());
  for (const FlexRule& rule : file.rules) actions.push_back(reader.read(rule));
  return actions;
}

}  // namespace twinparse::workbench::old
