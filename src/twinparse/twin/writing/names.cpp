#include "twinparse/twin/writing/names.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::twin {
namespace {

std::set<std::string> word_set(std::string_view text) {
  std::set<std::string> words;
  for (const std::string_view word : split_at(text, " ")) words.emplace(word);
  return words;
}

/// The keywords of C++, and the macros of common compilers and C libraries that are not in
/// capitals.
bool is_reserved(const std::string& name) {
  static const std::set<std::string> reserved = word_set(
      "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t "
      "char16_t char32_t class co_await co_return co_yield compl concept const const_cast "
      "consteval constexpr constinit continue decltype default delete do double dynamic_cast else "
      "enum explicit export extern false float for friend goto if inline int long mutable "
      "namespace new noexcept not not_eq nullptr operator or or_eq private protected public "
      "register reinterpret_cast requires return short signed sizeof static static_assert "
      "static_cast struct switch template this thread_local throw true try typedef typeid typename "
      "typeof union unsigned using virtual void volatile wchar_t while xor xor_eq "
      "alloca assert errno i386 linux major minor offsetof setjmp stderr stdin stdout strdupa sun "
      "unix va_arg va_copy va_end va_start");
  return reserved.contains(name) || name.starts_with("yy");
}

/// What runtime.h declares, and the local variables of the descent.
std::set<std::string> runtime_words() {
  return word_set(
      "Associativity Descent Level Memo Operator OperatorTable Phrase Rule Runtime Token TokenSet "
      "above accept ahead at end_group expect fail finish finish_nested found holds infix loosest "
      "memo nest operators parse_by_descent peek phrase put_back read_input resume run std take "
      "trial");
}

std::string_view name_of_mark(char mark) {
  static const std::map<char, std::string_view> names{
      {'\n', "newline"},      {'\r', "carriage_return"},
      {'\t', "tab"},          {' ', "space"},
      {'!', "bang"},          {'"', "quote"},
      {'#', "hash"},          {'$', "dollar"},
      {'%', "percent"},       {'&', "ampersand"},
      {'\'', "prime"},        {'(', "left_paren"},
      {')', "right_paren"},   {'*', "star"},
      {'+', "plus"},          {',', "comma"},
      {'-', "minus"},         {'.', "dot"},
      {'/', "slash"},         {':', "colon"},
      {';', "semicolon"},     {'<', "less"},
      {'=', "equal"},         {'>', "greater"},
      {'?', "question"},      {'@', "at_sign"},
      {'[', "left_bracket"},  {'\\', "backslash"},
      {']', "right_bracket"}, {'^', "caret"},
      {'_', "underscore"},    {'`', "backquote"},
      {'{', "left_brace"},    {'|', "bar"},
      {'}', "right_brace"},   {'~', "tilde"}};
  const auto found = names.find(mark);
  return found == names.end() ? "" : found->second;
}

bool is_letter_or_digit(char c) { return ascii::is_in_name(c) && c != '_'; }

std::string name_of_token(const workbench::Symbol& token) {
  const std::string& text = token.declared_name.empty()
                                ? (token.literal.empty() ? token.name : token.literal)
                                : token.declared_name;
  const std::string name = identifier_of(text);
  if (text.size() == 1 && text != utf8::ascii_lower_case(text)) return name;
  return utf8::ascii_lower_case(name);
}

/// Words in capitals could be macros.
std::string name_of_nonterminal(const Grammar& grammar, SymbolId id) {
  const std::string& text = grammar.name(id);
  if (grammar.is_helper(id) && text.find('@') != std::string::npos) {
    return name_of_nonterminal(grammar, grammar.visible(id)) + "_action";
  }
  const std::string name = identifier_of(text);
  const bool is_capitals = name.size() > 2 && std::ranges::none_of(name, ascii::is_lower);
  return is_capitals ? utf8::ascii_lower_case(name) : name;
}

}  // namespace

bool Scope::is_free(const std::string& name) const {
  return !is_reserved(name) && !taken_.contains(name);
}

std::string Scope::claim(const std::vector<std::string>& wishes) {
  const auto wish = std::ranges::find_if(wishes, [&](const auto& name) { return is_free(name); });
  std::string name = wish == wishes.end() ? "" : *wish;
  const std::string stem = (wishes.back().starts_with("yy") ? "the_" : "") + wishes.back();
  for (int number = 2; name.empty() || !is_free(name); ++number) {
    name = fmt::format("{}_{}", stem, number);
  }
  taken_.insert(name);
  return name;
}

std::string identifier_of(std::string_view text) {
  if (text == "...") return "ellipsis";
  const bool has_words = std::ranges::any_of(text, is_letter_or_digit);
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (is_letter_or_digit(c)) {
      parts.back() += c;
      continue;
    }
    if (!has_words || c == '\'') parts.emplace_back(name_of_mark(c));
    if (!has_words && parts.back().empty()) parts.back() = fmt::format("x{:02x}", c & 0xFF);
    parts.emplace_back();
  }
  std::erase(parts, "");
  const std::string name = parts.empty() ? "unnamed" : joined(parts, "_");
  return ascii::is_digit(name.front()) ? "number_" + name : name;
}

std::string in_capitals(std::string text) {
  for (char& c : text) c = ascii::is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

std::string namespace_of(std::string_view name) {
  return utf8::ascii_lower_case(identifier_of(name)) + "_syntax";
}

Names::Names(const Plan& plan) : members_(runtime_words()) {
  name_symbols(*plan.grammar);
  name_functions(plan);
  name_trials(plan);
  name_levels(*plan.grammar);
}

void Names::name_symbols(const Grammar& grammar) {
  symbols_.resize(grammar.symbol_count());
  symbols_[end_of_input] = "end_of_input";
  Scope tokens(word_set("end_of_input invalid_token no_token"));
  for (const SymbolId id : grammar.terminals()) {
    const std::string name = name_of_token(grammar.symbol(id));
    symbols_[id] = tokens.claim({name, (is_reserved(name) ? "kw_" + name : name + "_token")});
  }
  Scope rules;
  for (const bool is_helper : {false, true}) {
    for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
      if (grammar.is_terminal(id) || grammar.is_helper(id) != is_helper) continue;
      const std::string name = name_of_nonterminal(grammar, id);
      symbols_[id] = is_reserved(name) ? rules.claim({name + "_rule"}) : rules.claim({name});
    }
  }
}

void Names::name_functions(const Plan& plan) {
  constexpr std::size_t most_named = 3;
  const std::size_t count = plan.functions.size();
  std::vector<std::vector<SymbolId>> callers(count);
  for (const Function& caller : plan.functions) {
    for_each_call(caller.body, [&](const Call& call) {
      if (plan.functions[call.function].symbols == caller.symbols) return;
      callers[call.function].push_back(plan.grammar->visible(caller.symbols.front()));
    });
  }
  std::map<Symbols, FunctionId> usual;
  for (FunctionId id = 0; id < count; ++id) {
    FunctionId& best = usual.emplace(plan.functions[id].symbols, id).first->second;
    if (best != 0 && callers[id].size() > callers[best].size()) best = id;
  }
  functions_.resize(count);
  special_callers_.resize(count, no_symbol);
  for (const auto& [symbols, id] : usual) {
    std::vector<std::string> parts;
    for (const SymbolId symbol : symbols) {
      if (!plan.grammar->is_helper(symbol) || symbols.size() == 1)
        parts.push_back(symbols_[symbol]);
    }
    if (parts.empty() || parts.size() > most_named) parts = {symbols_[symbols.front()]};
    const std::string name = joined(parts, "_or_");
    functions_[id] = members_.claim({name, name + "_rule"});
  }
  for (FunctionId id = 0; id < count; ++id) {
    if (!functions_[id].empty()) continue;
    const Symbols& symbols = plan.functions[id].symbols;
    const std::string& stem = functions_[usual.at(symbols)];
    special_callers_[id] = callers[id].empty() ? symbols.front() : callers[id].front();
    std::vector<std::string> wishes;
    for (const SymbolId caller : callers[id]) wishes.push_back(stem + "_in_" + symbols_[caller]);
    wishes.push_back("inner_" + stem);
    functions_[id] = members_.claim(wishes);
  }
}

void Names::name_trials(const Plan& plan) {
  for (const Trial& trial : plan.trials) {
    const workbench::Rule& rule = plan.grammar->rule(trial.rule);
    const std::string owner = symbols_[plan.grammar->visible(rule.lhs)];
    std::vector<std::string> wishes;
    const bool is_one_call = trial.body.size() == 1 && trial.body.front().kind == Step::Kind::call;
    if (is_one_call &&
        (rule.rhs.front() == rule.lhs ||
         contains(plan.functions[trial.body.front().call.function].symbols, rule.rhs.back()))) {
      const std::string wish = "looks_like_" + functions_[trial.body.front().call.function];
      wishes = {wish, wish + "_in_" + owner};
    }
    wishes.push_back("looks_like_" + owner);
    for (const SymbolId symbol : rule.rhs) {
      if (!symbols_[symbol].empty())
        wishes.push_back("looks_like_" + owner + "_with_" + symbols_[symbol]);
    }
    trials_.push_back(members_.claim(wishes));
  }
}

/// A level is called after its first token, unless it has one that is only there for `%prec`.
void Names::name_levels(const Grammar& grammar) {
  std::set<SymbolId> used;
  for (const workbench::Rule& rule : grammar.rules()) used.insert(rule.rhs.begin(), rule.rhs.end());
  std::map<int, SymbolId> patrons;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    const int level = grammar.symbol(id).precedence.level;
    if (level == 0) continue;
    SymbolId& patron = patrons.emplace(level, id).first->second;
    if (used.contains(patron) && !used.contains(id)) patron = id;
  }
  Scope scope({"any"});
  levels_[0] = "any";
  for (const auto& [level, id] : patrons) {
    levels_[level] = scope.claim({symbols_[id].empty() ? "error" : symbols_[id]});
  }
}

}  // namespace twinparse::twin
