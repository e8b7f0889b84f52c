#include "twinparse/workbench/scanning/actions/token_codes.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/c_code/tokens.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t small_codes = 4096;

/// Flex or C has taken these. Code can name such a terminal only as `make_NULL` or with a prefix.
constexpr std::string_view taken_names = "BEGIN ECHO REJECT INITIAL EOF NULL FILE BUFSIZ";

/// `ID` and `T_IDENT` are the most ordinary, then `WORD`, then `PLAIN_NAME`, then `NUM`.
/// `TYPE_NAME` is not.
int ordinariness_of(std::string_view name) {
  const std::string small = utf8::ascii_lower_case(name);
  std::vector<std::string_view> parts = split_at(small, "_- ");
  std::erase_if(parts,
                [](std::string_view part) { return c::is_one_of(part, "t k tk tok token"); });
  int best = 0;
  for (std::string_view part : parts) {
    if (c::is_one_of(part, "type typedef typedefed enum enumeration class")) return 0;
    for (const std::string_view form : {part, part.substr(1)}) {  // tIDENTIFIER, yID
      if (c::is_one_of(form, "id ident identifier")) best = 5;
      if (c::is_one_of(form, "name word symbol var variable atom")) best = std::max(best, 4);
    }
  }
  if (parts.size() == 1 && c::is_one_of(parts[0], "num number int integer")) return 1;
  return parts.size() > 1 ? std::max(0, best - 2) : best;
}

std::string in_capitals(std::string text) {
  for (char& c : text) c = ascii::is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

bool is_c_identifier(std::string_view text) {
  return !text.empty() && ascii::starts_name(text[0]) &&
         std::ranges::all_of(text, ascii::is_in_name);
}

}  // namespace

TokenCodes::TokenCodes(const Grammar& grammar, const std::set<std::string_view>& words)
    : terminals_(grammar.symbol_count()), by_small_code_(small_codes, no_symbol) {
  const bool is_bison = grammar.notation() == Notation::bison;
  std::int64_t next_code = undefined_code + 1;
  for (const SymbolId id : grammar.terminals()) {
    const Symbol& symbol = grammar.symbol(id);
    Terminal& terminal = terminals_[id];
    terminal.name = symbol.name;
    terminal.c_name = symbol.declared_name;
    if (!is_bison && is_c_identifier(symbol.name)) terminal.c_name = symbol.name;
    if (!is_bison) terminal.literal = symbol.literal;
    const bool is_character =
        symbol.declared_name.empty() && symbol.literal.size() == 1 &&
        terminal_of(static_cast<unsigned char>(symbol.literal[0])) == no_symbol;
    terminal.code = is_character ? static_cast<unsigned char>(symbol.literal[0]) : next_code++;
    terminal.ordinariness = ordinariness_of(terminal.c_name);
    (static_cast<std::size_t>(terminal.code) < small_codes
         ? by_small_code_[static_cast<std::size_t>(terminal.code)]
         : by_large_code_[terminal.code]) = id;
    // Where the notation has only the literal "if", a scanner calls it `IF`.
    if (!is_bison && !symbol.literal.empty()) {
      terminal.c_name = in_capitals(terminal.c_name);
      if (is_character || grammar.find_terminal(terminal.c_name).value_or(id) != id)
        terminal.c_name.clear();
    }
    if (!terminal.c_name.empty() && !by_name_.emplace(terminal.c_name, id).second)
      terminal.c_name.clear();
  }
  for (const SymbolId id : grammar.terminals()) {
    if (!is_bison && !terminals_[id].c_name.empty())
      by_name_.emplace(in_capitals(terminals_[id].c_name), id);
  }
  for (const Rule& rule : grammar.rules()) {
    for (const SymbolId id : rule.rhs) terminals_[id].is_used = true;
  }
  find_prefix(words);
  find_variants(grammar, words);
  for (Terminal& terminal : terminals_) {
    if (!terminal.c_name.empty()) terminal.c_name.insert(0, prefix_);
    if (c::is_one_of(terminal.c_name, taken_names)) terminal.c_name.clear();
  }
}

// The prefix is the one with which the code names the most terminals, so a lone `ERR_BAD_SEQUENCE`
// is not `SEQUENCE`.
void TokenCodes::find_prefix(const std::set<std::string_view>& words) {
  std::map<std::string_view, int> counts{{"", 0}};
  for (const std::string_view word : words) {
    for (std::size_t cut = 0; cut < std::min<std::size_t>(word.size(), 32); ++cut) {
      if (by_name_.contains(word.substr(cut))) ++counts[word.substr(0, cut)];
    }
  }
  const int made = counts["make_"];
  counts.erase("make_");
  const auto best =
      std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  if (best->second > made / 2 && (best->second > 1 || best->first.ends_with('_')))
    prefix_ = best->first;
}

// PostgreSQL's filter makes `NOT_LA` of `NOT`, and `NULLS_LA` of `NULLS_P`, by the next token.
void TokenCodes::find_variants(const Grammar& grammar, const std::set<std::string_view>& words) {
  for (const auto& [name, id] : by_name_) {
    if (!name.ends_with("_LA") || words.contains(prefix_ + name)) continue;
    const std::string stem = name.substr(0, name.size() - 3);
    for (const std::string& plain : {stem, stem + "_P"}) {
      if (const auto found = by_name_.find(plain); found != by_name_.end()) {
        terminals_[found->second].variants.push_back(id);
      }
    }
    for (const Rule& rule : grammar.rules()) {
      for (std::size_t i = 1; i < rule.rhs.size(); ++i) {
        if (rule.rhs[i - 1] == id) terminals_[id].followers.push_back(rule.rhs[i]);
      }
    }
  }
}

std::optional<std::int64_t> TokenCodes::code_of(std::string_view name) const {
  if (c::is_one_of(name, taken_names)) return std::nullopt;
  name = c::last_name(name);
  if (name.starts_with(prefix_)) {
    if (const auto code = code_of_bare(name.substr(prefix_.size()))) return code;
  }
  if (name.starts_with("make_")) return code_of_bare(name.substr(5));
  return name.starts_with("YY") ? code_of_bare(name) : std::nullopt;
}

std::optional<std::int64_t> TokenCodes::code_of_bare(std::string_view name) const {
  if (const auto found = by_name_.find(name); found != by_name_.end()) {
    return terminals_[found->second].code;
  }
  if (name == "YYEOF") return 0;
  if (name == "YYerror") return error_code;
  if (name == "YYUNDEF") return undefined_code;
  return std::nullopt;
}

bool TokenCodes::is_error(std::int64_t code) const {
  const SymbolId terminal = terminal_of(code);
  return code != 0 && code != -1 && (terminal == no_symbol || !terminals_[terminal].is_used);
}

int TokenCodes::ordinariness(std::int64_t code) const {
  const SymbolId terminal = terminal_of(code);
  return terminal == no_symbol ? 0 : terminals_[terminal].ordinariness;
}

}  // namespace twinparse::workbench
