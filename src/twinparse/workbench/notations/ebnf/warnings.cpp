#include "twinparse/workbench/notations/ebnf/warnings.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/notations/ebnf/misreadings.h"

namespace twinparse::workbench::ebnf {
namespace {

constexpr std::size_t longest_compared_name = 64;
constexpr std::ptrdiff_t many_keywords = 8;

bool is_capital_word(const std::string& name) {
  return name.size() > 1 && std::ranges::all_of(name, ascii::is_upper);
}

std::string lower_case_without_brackets(std::string name) {
  if (name.starts_with('<') && name.ends_with('>')) name = name.substr(1, name.size() - 2);
  return utf8::ascii_lower_case(name);
}

/// Two names share one of these if they differ only by case, or by one letter. Short names all
/// differ by one letter, so that counts from three letters on, or with a prime.
std::vector<std::string> likenesses(const std::string& name) {
  std::vector<std::string> keys{lower_case_without_brackets(name)};
  if (name.size() > longest_compared_name) return keys;
  for (std::size_t i = 0; i <= name.size(); ++i) {
    if (name.size() >= 2) keys.push_back(std::string(name).insert(i, 1, '\0'));
    if (name.size() >= 3 && i < name.size())
      keys.push_back(std::string(name).replace(i, 1, 1, '\0'));
  }
  if (name.ends_with('\''))
    keys.push_back(lower_case_without_brackets(name.substr(0, name.size() - 1)));
  return keys;
}

class Doubter {
 public:
  Doubter(const Document& document, const Grammar& grammar, const BareWords& words)
      : document_(document), grammar_(grammar), words_(words) {
    for (const SymbolId id : grammar.nonterminals()) {
      for (std::string& key : likenesses(grammar.name(id))) alike_.emplace(std::move(key), id);
    }
    const auto letters = std::ranges::count_if(words, [&](const auto& word) {
      return grammar.name(word.first).size() == 1 && ascii::is_lower(grammar.name(word.first)[0]);
    });
    has_textbook_letters_ = letters > 1;
    has_capital_keywords_ = std::ranges::count_if(words, [&](const auto& word) {
                              return is_capital_word(grammar.name(word.first));
                            }) >= many_keywords;
  }

  std::vector<Diagnostic> find() && {
    for (const auto& [terminal, span] : words_) {
      if (!doubt_run_of_letters(terminal, span)) doubt_spelling(terminal, span);
    }
    std::ranges::move(find_misreadings(document_), std::back_inserter(warnings_));
    return std::move(warnings_);
  }

 private:
  void doubt_spelling(SymbolId terminal, Span span) {
    const std::string& name = grammar_.name(terminal);
    // Among terminals `a` and `b`, an `a` beside a rule `A` is the textbooks' custom.
    if (!grammar_.symbol(terminal).literal.empty() || (name.size() == 1 && has_textbook_letters_))
      return;
    // Among keywords in capitals, `MODULE` beside a rule `module` is Wirth's.
    if (has_capital_keywords_ && is_capital_word(name)) return;
    for (const std::string& key : likenesses(name)) {
      if (const auto found = alike_.find(key); found != alike_.end()) {
        warnings_.push_back(
            {span, fmt::format("'{}' has no rule, so it is a terminal; did you mean '{}'?", name,
                               grammar_.name(found->second))});
        return;
      }
    }
  }

  /// A nonterminal that is a capital in `aSb`, or a part of `exp-term`.
  std::optional<SymbolId> nonterminal_inside(const std::string& name) const {
    for (std::size_t begin = 0, end = 0; begin < name.size(); begin = end + 1) {
      end = std::min(name.find('-', begin), name.size());
      if (const auto part = grammar_.find_nonterminal(name.substr(begin, end - begin))) return part;
    }
    constexpr std::size_t longest_small_run = 3;  // A longer one is a keyword, such as `else`.
    for (const char c : name) {
      if (ascii::is_lower(c) && name.size() > longest_small_run) continue;
      if (const auto letter = grammar_.find_nonterminal(std::string{c})) return letter;
    }
    return std::nullopt;
  }

  bool doubt_run_of_letters(SymbolId terminal, Span span) {
    const std::string& name = grammar_.name(terminal);
    if (document_.style != Notation::blackboard || (name.size() == 2 && name[1] == '\'') ||
        word_class(grammar_, terminal) != WordClass::fixed) {
      return false;
    }
    const auto inside = nonterminal_inside(name);
    if (inside && !std::exchange(has_suggested_letters_, true)) {
      warnings_.push_back(
          {span, fmt::format("'{}' is one terminal, though it has the name '{}' inside; "
                             "put blanks between symbols, or use --letters",
                             name, grammar_.name(*inside))});
    }
    return inside.has_value();
  }

  const Document& document_;
  const Grammar& grammar_;
  const BareWords& words_;
  std::map<std::string, SymbolId> alike_;
  bool has_textbook_letters_ = false;
  bool has_capital_keywords_ = false;
  bool has_suggested_letters_ = false;
  std::vector<Diagnostic> warnings_;
};

}  // namespace

std::vector<Diagnostic> find_warnings(const Document& document, const Grammar& grammar,
                                      const BareWords& bare_words) {
  return Doubter(document, grammar, bare_words).find();
}

}  // namespace twinparse::workbench::ebnf
