#pragma once

// A user's grammar, whatever notation it was read from. A *symbol* is a *terminal*, which stands
// for a token, or a *nonterminal*, which has rules. An *expression* is a right-hand side as the
// user wrote it, with its brackets. A *rule* is a plain row of symbols, in which a hidden
// nonterminal called a *helper* stands for each bracket. A *sentence* is a row of terminals that
// the start symbol derives. The *automaton* is Bison's LR parser for the rules, and a *loaded
// grammar* is a grammar with its automaton, if it has one.

#include "twinparse/workbench/model/character_set.h"
#include "twinparse/workbench/model/symbol_set.h"

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::workbench {

using RuleId = std::uint32_t;
inline constexpr SymbolId no_symbol = std::numeric_limits<SymbolId>::max();
inline constexpr RuleId no_rule = std::numeric_limits<RuleId>::max();

/// The terminal named "end of input". A Bison file may use it in rules; no sentence holds it.
inline constexpr SymbolId end_of_input = 0;

/// Terminals in a row.
using Sentence = std::vector<SymbolId>;

/// `precedence` is Bison's `%precedence`: a level without an associativity.
enum class Associativity : std::uint8_t { precedence, left, right, nonassoc };

struct Precedence {
  int level = 0;  ///< 0 when none is declared; a higher level binds tighter
  Associativity associativity = Associativity::precedence;
};

enum class SymbolKind : std::uint8_t {
  terminal,
  error,        ///< Bison's `error`: a terminal that no input holds
  nonterminal,  ///< one that the user wrote
  helper,       ///< a hidden nonterminal that stands for `[ ]`, `{ }`, `( )` or a mid-rule action
};

struct Symbol {
  /// What reports call it: a terminal's literal text (a newline is `\n`, with a backslash), else
  /// its declared name. A terminal and a nonterminal may share a name; two of a sort never do.
  std::string name{};
  SymbolKind kind = SymbolKind::terminal;
  std::string literal{};        ///< the quoted text or character, unescaped; empty if it has none
  std::string declared_name{};  ///< `NUM` in `%token NUM "number"`; empty for `'+'`
  Precedence precedence{};
  SymbolId owner = no_symbol;  ///< for a helper, the user's nonterminal in whose rule it stands
  std::uint32_t line = 0;      ///< of a nonterminal's first rule; 0 when unknown
  /// For a terminal that is one character out of these. No two terminals share a character.
  CharacterSet characters{};
};

/// A right-hand side as the user wrote it. The readers refuse more than `max_expression_depth`
/// levels of brackets, so code may recurse on it.
struct Expression {
  enum class Kind : std::uint8_t {
    symbol,
    sequence,    ///< of `items`; with none, the empty string
    choice,      ///< between `items`
    optional,    ///< `items[0]` or nothing
    repetition,  ///< `items[0]`, any number of times
    one_or_more  ///< `items[0]`, at least once
  };

  Kind kind = Kind::sequence;
  SymbolId symbol = no_symbol;
  std::vector<Expression> items{};

  static Expression of(SymbolId symbol) { return {Kind::symbol, symbol, {}}; }
  static Expression sequence(std::vector<Expression> items);
  static Expression sequence_of(const std::vector<SymbolId>& symbols);
  static Expression choice(std::vector<Expression> items);
  /// An `optional`, `repetition` or `one_or_more` of `item`.
  static Expression wrap(Kind kind, Expression item);

  bool operator==(const Expression&) const = default;
};

inline constexpr std::size_t max_expression_depth = 200;

/// One plain BNF rule. For a user's nonterminal it is one top-level alternative.
struct Rule {
  SymbolId lhs = no_symbol;
  std::vector<SymbolId> rhs{};  ///< may hold helpers
  /// The same alternative without helpers: a sequence, with no sequence directly inside it.
  /// In a helper's own rule it is simply `rhs`.
  Expression written{};
  SymbolId percent_prec = no_symbol;  ///< the terminal after `%prec`
  std::uint32_t line = 0;             ///< 0 when unknown
  /// The alternative in the user's notation, where `written` has spelt out a count or a set.
  std::string text{};
};

enum class Notation : std::uint8_t { quoted, blackboard, bison, iso, w3c, abnf, happy };

/// The declarations of a Bison file that change its automaton.
struct BisonSettings {
  bool glr = false;
  bool default_precedence = true;  ///< false after `%no-default-prec`
  std::string lr_type{};           ///< the value of `%define lr.type`, if any
};

/// A context-free grammar, both as written (`Rule::written`) and as plain BNF (`Rule::rhs`).
/// `[a]` becomes the helper `H: %empty | a`, `{a}` becomes `H: %empty | H a`, `a+` becomes
/// `H: a | H a`, and `(a | b)` becomes `H: a | b`. Bison's `$accept` rule is not part of it.
class Grammar {
 public:
  /// A grammar with the one symbol `end_of_input`.
  Grammar();

  SymbolId add_symbol(Symbol symbol);
  /// Adds one alternative of `lhs`, and helpers for whatever in it is not a plain symbol.
  RuleId add_rule(SymbolId lhs, const Expression& alternative, std::uint32_t line = 0,
                  SymbolId percent_prec = no_symbol);
  void set_rule_text(RuleId id, std::string text) { rules_[id].text = std::move(text); }
  void set_start(SymbolId start) { start_ = start; }
  void set_precedence(SymbolId terminal, Precedence precedence);
  void set_notation(Notation notation) { notation_ = notation; }
  void set_bison_settings(BisonSettings settings) { settings_ = std::move(settings); }
  /// The same symbols under the same numbers, and the same start: where a rewrite begins.
  [[nodiscard]] Grammar without_rules() const;
  [[nodiscard]] Grammar without_precedence() const;

  [[nodiscard]] SymbolId start() const { return start_; }
  [[nodiscard]] Notation notation() const { return notation_; }
  /// Whether each character of a text is a terminal, with no blanks skipped between them.
  [[nodiscard]] bool is_of_characters() const {
    return notation_ == Notation::w3c || notation_ == Notation::abnf;
  }
  [[nodiscard]] const BisonSettings& bison_settings() const { return settings_; }

  [[nodiscard]] SymbolId symbol_count() const { return static_cast<SymbolId>(symbols_.size()); }
  [[nodiscard]] const Symbol& symbol(SymbolId id) const { return symbols_[id]; }
  [[nodiscard]] const std::string& name(SymbolId id) const { return symbols_[id].name; }
  /// True of `error` and `end_of_input` too.
  [[nodiscard]] bool is_terminal(SymbolId id) const {
    return symbols_[id].kind == SymbolKind::terminal || symbols_[id].kind == SymbolKind::error;
  }
  [[nodiscard]] bool is_helper(SymbolId id) const {
    return symbols_[id].kind == SymbolKind::helper;
  }
  /// A helper's owner; any other symbol itself.
  [[nodiscard]] SymbolId visible(SymbolId id) const {
    return is_helper(id) ? symbols_[id].owner : id;
  }
  /// The terminals that an input can hold: all but `error` and `end_of_input`.
  [[nodiscard]] std::vector<SymbolId> terminals() const;
  /// The user's nonterminals that have rules, in the order of their first rules.
  [[nodiscard]] std::vector<SymbolId> nonterminals() const;
  /// By name, else by declared name.
  [[nodiscard]] std::optional<SymbolId> find_terminal(std::string_view name) const;
  [[nodiscard]] std::optional<SymbolId> find_nonterminal(std::string_view name) const;

  [[nodiscard]] RuleId rule_count() const { return static_cast<RuleId>(rules_.size()); }
  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }
  [[nodiscard]] const Rule& rule(RuleId id) const { return rules_[id]; }
  [[nodiscard]] const std::vector<RuleId>& rules_of(SymbolId lhs) const { return rules_of_[lhs]; }
  /// The terminal that gives a rule its precedence: that of `%prec`, else its last terminal.
  /// `no_symbol` if there is neither. The terminal need not have a level.
  [[nodiscard]] SymbolId precedence_terminal(RuleId id) const;

 private:
  using Names = std::map<std::string, SymbolId, std::less<>>;

  [[nodiscard]] bool is_mid_rule_action(SymbolId id) const;
  RuleId add_plain_rule(Rule rule);
  void add_helper_rules(SymbolId helper, const Expression& expression, std::uint32_t line);
  std::vector<SymbolId> lower(const Expression& expression, SymbolId owner, std::uint32_t line);
  SymbolId helper_for(const Expression& expression, SymbolId owner, std::uint32_t line);

  std::vector<Symbol> symbols_;
  std::vector<Rule> rules_;
  std::vector<std::vector<RuleId>> rules_of_;
  Names terminal_names_;
  Names declared_names_;
  Names nonterminal_names_;
  Names helpers_by_shape_;
  SymbolId start_ = no_symbol;
  Notation notation_ = Notation::quoted;
  BisonSettings settings_;
};

}  // namespace twinparse::workbench
