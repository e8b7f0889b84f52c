#include "twinparse/workbench/notations/w3c/writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/character_classes.h"

namespace twinparse::workbench {
namespace {

using Kind = Expression::Kind;

/// How tightly a piece of text holds together.
enum class Binding : std::uint8_t { choice, sequence, suffixed, atom };

struct Piece {
  std::string text;  ///< Empty for the empty string, which the notation has no sign for.
  Binding binding = Binding::atom;

  std::string at_least(Binding needed) const { return binding < needed ? '(' + text + ')' : text; }
};

Piece list_of(const std::vector<Piece>& pieces, Binding binding) {
  if (pieces.size() == 1) return pieces.front();
  std::vector<std::string> texts;
  for (const Piece& piece : pieces) texts.push_back(piece.at_least(binding));
  return {joined(texts, binding == Binding::choice ? " | " : " "), binding};
}

Piece suffixed(const Piece& piece, char suffix) {
  return piece.text.empty() ? piece
                            : Piece{piece.at_least(Binding::atom) + suffix, Binding::suffixed};
}

/// There are no escapes, so a literal is cut where it has both quotes or an invisible character.
Piece w3c_literal(std::string_view text) {
  std::vector<Piece> pieces;
  std::string run;
  const auto has = [&](char c) { return run.find(c) != std::string::npos; };
  const auto close_run = [&] {
    if (!run.empty()) pieces.push_back({has('"') ? '\'' + run + '\'' : '"' + run + '"'});
    run.clear();
  };
  for (const char32_t c : utf8::code_points(text)) {
    const std::string character = utf8::encode(c);
    const bool is_plain =
        c == U' ' || (utf8::visible(character) == character && !utf8::is_white_space(c));
    if (!is_plain || (c == U'"' && has('\'')) || (c == U'\'' && has('"')) || run.ends_with('\\'))
      close_run();
    is_plain ? void(run += character) : pieces.push_back({CharacterSet::of(c).name()});
  }
  close_run();
  return list_of(pieces, Binding::sequence);
}

/// `<if stmt>` as `if_stmt`, and `E'` as `E_prime`.
std::string w3c_name(std::string_view name) {
  std::string result;
  for (const char32_t c : utf8::code_points(name)) {
    const bool is_ascii_word = c < 0x80 && ascii::is_in_name(static_cast<char>(c));
    const bool is_letter =
        c >= 0xC0 && c < 0x2000 && c != U'×' && c != U'÷' && c != 0x1680 && c != U'ε' && c != U'ϵ';
    if (is_ascii_word || is_letter) {
      result += utf8::encode(c);
    } else if (c == U'\'' || c == U'′' || c == U'’') {
      result += "_prime";
    } else if (c != U'<' && c != U'>') {
      result += c == U'-' && !result.empty() && !result.ends_with('-') ? '-' : '_';
    }
  }
  if (result.ends_with('-')) result.back() = '_';
  return result.empty() || ascii::is_digit(result[0]) ? '_' + result : result;
}

class W3cWriter {
 public:
  explicit W3cWriter(const Grammar& grammar)
      : grammar_(with_merged_classes(grammar)), words_(grammar_.symbol_count()) {
    for (const SymbolId id : grammar_.terminals()) words_[id] = terminal(id);
    for (const SymbolId id : grammar_.nonterminals()) words_[id] = {unique(grammar_.name(id))};
  }

  std::string text() const {
    std::vector<SymbolId> order = grammar_.nonterminals();
    std::stable_partition(order.begin(), order.end(),
                          [&](SymbolId id) { return id == grammar_.start(); });
    std::string text;
    for (std::size_t i = 0; i < order.size(); ++i) {
      text += rule(grammar_.is_of_characters() ? fmt::format("[{}] ", i + 1) : "", order[i]);
    }
    return text;
  }

 private:
  std::string unique(std::string_view wanted) {
    std::string name = w3c_name(wanted);
    while (!taken_.insert(name).second) name += '_';
    return name;
  }

  Piece terminal(SymbolId id) {
    const Symbol& symbol = grammar_.symbol(id);
    if (const std::string text = fixed_text(grammar_, id); !text.empty()) return w3c_literal(text);
    if (!symbol.characters.empty()) return {symbol.characters.name()};
    return {unique(symbol.declared_name.empty() ? symbol.name : symbol.declared_name)};
  }

  std::string rule(const std::string& number, SymbolId nonterminal) const {
    constexpr std::size_t line_width = 100;
    Expression choice = Expression::choice({});
    for (const RuleId id : grammar_.rules_of(nonterminal))
      choice.items.push_back(grammar_.rule(id).written);
    const std::string head = number + words_[nonterminal].text + " ::= ";
    const Piece body = write(choice);
    if (head.size() + body.text.size() <= line_width || body.binding != Binding::choice) {
      return head + (body.text.empty() ? R"("")" : body.text) + '\n';
    }
    std::vector<std::string> lines;
    for (const Expression& alternative : choice.items) lines.push_back(write(alternative).text);
    return head + joined(lines, '\n' + std::string(utf8::count_characters(head) - 2, ' ') + "| ") +
           '\n';
  }

  Piece write(const Expression& expression) const {
    switch (expression.kind) {
      case Kind::symbol: return words_[expression.symbol];
      case Kind::optional: return suffixed(write(expression.items[0]), '?');
      case Kind::repetition: return suffixed(write(expression.items[0]), '*');
      case Kind::one_or_more: return suffixed(write(expression.items[0]), '+');
      case Kind::sequence:
      case Kind::choice: break;
    }
    std::vector<Piece> pieces;
    for (const Expression& item : expression.items) pieces.push_back(write(item));
    const bool has_empty =
        std::erase_if(pieces, [](const Piece& piece) { return piece.text.empty(); }) > 0;
    if (expression.kind == Kind::sequence) return list_of(pieces, Binding::sequence);
    const Piece choice = list_of(pieces, Binding::choice);
    return has_empty ? suffixed(choice, '?') : choice;
  }

  Grammar grammar_;
  std::vector<Piece> words_;  // by symbol
  std::set<std::string> taken_;
};

}  // namespace

std::string write_w3c(const Grammar& grammar) { return W3cWriter(grammar).text(); }

}  // namespace twinparse::workbench
