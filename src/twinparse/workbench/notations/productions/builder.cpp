#include "twinparse/workbench/notations/productions/builder.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/productions/counts.h"
#include "twinparse/workbench/notations/productions/exceptions.h"
#include "twinparse/workbench/notations/productions/prose.h"

namespace twinparse::workbench::ebnf {
namespace {

class GrammarBuilder {
 public:
  GrammarBuilder(const Source& source, Notation notation, Remarks remarks)
      : source_(source), notation_(notation), remarks_(std::move(remarks)) {
    grammar_.set_notation(notation);
  }

  Reading build(const std::vector<Production>& productions) && {
    std::vector<const Production*> kept;
    for (const Production& production : productions) {
      if (!kept.empty() && describes_a_token(production)) {
        warn(production.branches[0].body.span, "this prose is not read, so {} is taken as a token",
             utf8::quote(production.name));
      } else {
        kept.push_back(&production);
        declare(production);
      }
    }
    grammar_.set_start(rule_named(productions.front().name)->symbol);
    for (const Production* production : kept) add_rules(*production);
    if (grammar_.is_of_characters() || has_character_sets(grammar_))
      grammar_ = with_split_classes(grammar_);
    return {std::move(grammar_), std::move(remarks_)};
  }

 private:
  struct DeclaredRule {
    SymbolId symbol = no_symbol;
    std::vector<const Branch*> branches;
  };

  template <class... Parts>
  void warn(Span span, std::string_view format, const Parts&... parts) {
    remarks_.warnings.push_back({span, fmt::format(fmt::runtime(format), parts...)});
  }

  bool describes_a_token(const Production& production) const {
    return !grammar_.is_of_characters() && production.is_prose() &&
           guess_characters(production.branches[0].body.text).empty();
  }

  void declare(const Production& production) {
    DeclaredRule& rule = rules_[key_of(production.name, notation_)];
    if (rule.symbol == no_symbol)
      rule.symbol = grammar_.add_symbol({production.name, SymbolKind::nonterminal});
    for (const Branch& branch : production.branches) rule.branches.push_back(&branch);
  }

  const DeclaredRule* rule_named(std::string_view name) const {
    const auto found = rules_.find(key_of(name, notation_));
    return found == rules_.end() ? nullptr : &found->second;
  }

  void add_rules(const Production& production) {
    production_ = &production;
    for (const Branch& branch : production.branches) {
      branch_ = &branch;
      const RuleId rule =
          grammar_.add_rule(rule_named(production.name)->symbol, lower(branch.body), branch.line);
      grammar_.set_rule_text(rule, branch.text);
    }
  }

  Expression terminal(Symbol symbol) {
    const auto known = grammar_.find_terminal(symbol.name);
    const bool is_known = known && grammar_.name(*known) == symbol.name;
    return Expression::of(is_known ? *known : grammar_.add_symbol(std::move(symbol)));
  }

  Expression literal(const std::string& text) {
    return text.empty() ? Expression() : terminal({.name = literal_name(text), .literal = text});
  }

  /// A terminal in place of what cannot be expressed.
  Expression placeholder(std::string_view description) {
    return terminal({.name = '<' + utf8::visible(description) + '>',
                     .declared_name = fmt::format("unread_{}", grammar_.symbol_count())});
  }

  Expression nothing(Span span) {
    warn(span, "no character is left here, so no text matches it");
    return placeholder("no character");
  }

  Expression lower(const Element& element) {
    switch (element.kind) {
      case Element::Kind::name: return lower_name(element);
      case Element::Kind::literal: return literal(element.text);
      case Element::Kind::characters:
        return element.characters.empty() ? nothing(element.span)
                                          : terminal(terminal_for(element.characters));
      case Element::Kind::prose: return lower_prose(element);
      case Element::Kind::exception: return lower_exception(element);
      case Element::Kind::repetition:
        return element.most == 0 ? Expression()
                                 : counts_.spell_out(element, lower(element.items[0]));
      case Element::Kind::sequence:
      case Element::Kind::choice: break;
    }
    Expression list{element.kind == Element::Kind::choice ? Expression::Kind::choice
                                                          : Expression::Kind::sequence};
    for (const Element& item : element.items) list.items.push_back(lower(item));
    return list;
  }

  Expression lower_name(const Element& element) {
    const std::string& name = element.text;
    if (const DeclaredRule* rule = rule_named(name)) return Expression::of(rule->symbol);
    const bool is_new = undefined_.insert(key_of(name, notation_)).second;
    if (!grammar_.is_of_characters()) {
      if (is_new && notation_ == Notation::iso) doubt_compound(element);
      return terminal({.name = name, .declared_name = name});
    }
    if (is_new) {
      warn(element.span,
           "{} has no rule, so no text matches it; sentences and comparisons hold it as one token",
           utf8::quote(name));
    }
    return terminal(
        {.name = name.starts_with('<') ? name : '<' + name + '>', .declared_name = name});
  }

  /// In ISO's notation, `a b` without a comma is one name, and so is `a-b` without blanks.
  void doubt_compound(const Element& name) {
    const std::vector<std::string_view> words = split_at(name.text, " -");
    if (std::ranges::any_of(words,
                            [&](std::string_view word) { return rule_named(word) != nullptr; })) {
      warn(name.span,
           "{} is one name, and has no rule; a sequence needs commas, and an exception blanks "
           "round its '-'",
           utf8::quote(name.text));
    }
  }

  Expression lower_prose(const Element& prose) {
    const CharacterSet guess = guess_characters(prose.text);
    if (!guess.empty()) {
      warn(prose.span, "this is prose, which is approximated by {}", guess.name());
      return terminal(terminal_for(guess));
    }
    warn(prose.span, "this prose is not read, so {}",
         grammar_.is_of_characters() ? "no text matches it" : "it is taken as one token");
    return placeholder(prose.text);
  }

  Expression lower_exception(const Element& exception) {
    const Element& all = exception.items[0];
    const std::optional<TextList> taken_out = lists_.list_of(exception.items[1]);
    if (all.kind == Element::Kind::repetition && all.least == 0 && all.most > 0 &&
        taken_out == TextList{{}, {""}}) {
      Element at_least_once = all;  // ISO's `{ a }-`
      at_least_once.least = 1;
      return lower(at_least_once);
    }
    const std::optional<TextList> rest = lists_.list_of(exception);
    if (!rest) {
      warn(exception.span,
           "the exception in '{}' is not between sets of characters, so it is left out, and {} "
           "takes too much",
           utf8::excerpt(branch_->text, 70), utf8::quote(production_->name));
      return lower(all);
    }
    if (all.kind == Element::Kind::literal && rest == lists_.list_of(all)) {
      warn(exception.span, R"(this exception takes nothing out; a range is written as "a" … "z")");
    }
    Expression choice = Expression::choice({});
    if (!rest->characters.empty()) choice.items.push_back(terminal(terminal_for(rest->characters)));
    for (const std::string& word : rest->words) choice.items.push_back(literal(word));
    return choice.items.empty() ? nothing(exception.span) : choice;
  }

  const Source& source_;
  Notation notation_;
  Remarks remarks_;
  Grammar grammar_;
  std::map<std::string, DeclaredRule> rules_;
  std::set<std::string> undefined_;
  CountSpeller counts_{source_};
  ListFinder lists_{[this](const std::string& name) {
    const DeclaredRule* const rule = rule_named(name);
    return rule == nullptr ? nullptr : &rule->branches;
  }};
  const Production* production_ = nullptr;
  const Branch* branch_ = nullptr;
};

}  // namespace

std::string key_of(std::string_view name, Notation notation) {
  if (notation == Notation::abnf) return utf8::ascii_lower_case(name);
  std::string key = notation == Notation::iso ? replace_all(name, " ", "") : std::string(name);
  if (utf8::count_characters(key) == key.size()) return key;
  for (const std::string_view prime : {"′", "’", "´"}) key = replace_all(key, prime, "'");
  key = replace_all(key, "\u00A0", " ");
  return replace_all(replace_all(key, "⟨", "<"), "⟩", ">");
}

Reading build_grammar(const Source& source, Notation notation,
                      const std::vector<Production>& productions, Remarks remarks) {
  return GrammarBuilder(source, notation, std::move(remarks)).build(productions);
}

}  // namespace twinparse::workbench::ebnf
