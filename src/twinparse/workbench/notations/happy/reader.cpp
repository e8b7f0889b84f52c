#include "twinparse/workbench/notations/happy/reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/notations/happy/syntax.h"
#include "twinparse/workbench/notations/productions/document.h"

namespace twinparse::workbench::happy {
namespace {

/// With the same offsets. A file is literate if its `%%` stands after a `>`.
std::string program_text(std::string_view text) {
  const std::vector<std::string_view> lines = split_lines(text);
  const auto is_literate_mark = [](std::string_view line) {
    return line.starts_with('>') && trim(line.substr(1)).starts_with("%%");
  };
  if (std::ranges::none_of(lines, is_literate_mark)) return std::string(text);
  std::string program(text.size(), '\n');
  for (const std::string_view line : lines) {
    if (line.starts_with('>'))
      program.replace(line.data() - text.data() + 1, line.size() - 1, line.substr(1));
  }
  return program;
}

/// Rules for one name add up if they stand in a row.
File with_joined_rules(File file, const Source& source) {
  std::vector<Rule> rules;
  for (Rule& rule : file.rules) {
    if (!rules.empty() && source.text(rules.back().name) == source.text(rule.name) &&
        rules.back().parameters.empty() && rule.parameters.empty()) {
      std::ranges::move(rule.alternatives, std::back_inserter(rules.back().alternatives));
    } else {
      rules.push_back(std::move(rule));
    }
  }
  file.rules = std::move(rules);
  return file;
}

class HappyBuilder {
 public:
  explicit HappyBuilder(const Source& source)
      : source_(source),
        file_(with_joined_rules(parse(source, program_text(source.text())), source)) {
    for (std::size_t at = 0; at < source.text().size(); ++at) {
      if (source.text()[at] == '\n') line_ends_.push_back(at);
    }
  }

  Reading build() && {
    grammar_.set_notation(Notation::happy);
    for (const Span token : file_.tokens) declare_token(token);
    for (const Rule& rule : file_.rules) declare_rule(rule);
    if (pending_.empty())
      fail(file_.rules.front().name, "every rule has parameters, so none can be the start");
    const bool names_start = !file_.starts.empty() && file_.starts.front().size() > 0;
    grammar_.set_start(names_start ? symbol_of({file_.starts.front()}, {})
                                   : pending_.front().symbol);
    if (grammar_.is_terminal(grammar_.start()))
      fail(file_.starts.front(), "the start is a token, and must be a rule");
    declare_levels();
    for (; !pending_.empty(); pending_.pop_front()) add_rules(pending_.front());
    return {std::move(grammar_), std::move(remarks_)};
  }

 private:
  using Bindings = std::map<std::string_view, SymbolId>;

  struct Instance {
    SymbolId symbol = no_symbol;
    const Rule* rule = nullptr;
    Bindings bindings{};
  };

  std::string_view text_of(Span span) const { return source_.text(span); }

  [[noreturn]] void fail(Span span, std::string_view message) const {
    throw GrammarError(source_,
                       {span, fmt::format(fmt::runtime(message), utf8::excerpt(text_of(span)))});
  }

  /// A quoted name is its text, as in Bison, unless a plain name has that text too.
  SymbolId add_terminal(std::string_view name) {
    Symbol symbol{.name = std::string(name), .declared_name = std::string(name)};
    if (name.size() > 2 && (name[0] == '\'' || name[0] == '"')) {
      const std::string text = unescape_literal(name.substr(1, name.size() - 2));
      symbol = {.name = literal_name(text), .literal = text};
    }
    while (grammar_.find_terminal(symbol.name))
      symbol.name = symbol.name == name ? symbol.name + '\'' : name;
    return grammar_.add_symbol(std::move(symbol));
  }

  void declare_token(Span name) {
    if (!symbols_.emplace(text_of(name), add_terminal(text_of(name))).second)
      fail(name, "the token {} is declared twice");
  }

  void declare_rule(const Rule& rule) {
    const std::string name(text_of(rule.name));
    if (symbols_.contains(name) || templates_.contains(name))
      fail(rule.name, "{} is defined twice");
    if (!rule.parameters.empty()) {
      templates_.emplace(name, &rule);
      return;
    }
    symbols_.emplace(name, grammar_.add_symbol({name, SymbolKind::nonterminal}));
    pending_.push_back({symbols_.at(name), &rule});
  }

  /// Level 1 is kept for `%shift`. A name that is no token only stands for its level.
  void declare_levels() {
    int level = 1;
    for (const Level& line : file_.levels) {
      ++level;
      for (const Span name : line.names) {
        const auto known = symbols_.find(text_of(name));
        const bool is_token = known != symbols_.end() && grammar_.is_terminal(known->second);
        if (ranked_.contains(text_of(name))) continue;
        const SymbolId terminal = is_token ? known->second : add_terminal(text_of(name));
        grammar_.set_precedence(terminal, {level, line.associativity});
        ranked_.emplace(text_of(name), terminal);
      }
    }
  }

  SymbolId precedence_of(Span name) {
    if (name.size() == 0) return no_symbol;
    if (text_of(name) == "%shift" && !ranked_.contains("%shift")) {
      const SymbolId lowest = ranked_["%shift"] = add_terminal("SHIFT");
      grammar_.set_precedence(lowest, {1, Associativity::precedence});
      remarks_.notes.push_back({name,
                                "a rule with %shift shifts, but its conflicts with tokens that "
                                "have no precedence are still listed"});
    }
    const auto found = ranked_.find(text_of(name));
    if (found == ranked_.end()) fail(name, "{} has no precedence");
    return found->second;
  }

  SymbolId symbol_of(const Term& term, const Bindings& bindings) {
    const std::string_view name = text_of(term.name);
    if (const auto found = templates_.find(name);
        found != templates_.end() && !bindings.contains(name)) {
      return instance_of(*found->second, term, bindings);
    }
    if (!term.arguments.empty()) fail(term.name, "{} is no rule with parameters");
    if (const auto found = bindings.find(name); found != bindings.end()) return found->second;
    if (const auto found = symbols_.find(name); found != symbols_.end()) return found->second;
    if (name != "error" && name != "catch") fail(term.name, "{} is neither a token nor a rule");
    if (error_ == no_symbol) error_ = grammar_.add_symbol({"error", SymbolKind::error});
    return error_;
  }

  SymbolId instance_of(const Rule& rule, const Term& term, const Bindings& bindings) {
    constexpr std::size_t longest_name = 1000;
    if (term.arguments.size() != rule.parameters.size())
      fail(term.name, "{} has another number of parameters");
    Instance instance{no_symbol, &rule};
    std::vector<std::string> names;
    for (std::size_t i = 0; i < rule.parameters.size(); ++i) {
      const SymbolId argument = symbol_of(term.arguments[i], bindings);
      instance.bindings[text_of(rule.parameters[i])] = argument;
      names.push_back(describe_symbol(grammar_, argument));
    }
    const std::string name = fmt::format("{}({})", text_of(term.name), joined(names, ","));
    const auto [entry, is_new] = instances_.try_emplace({&rule, instance.bindings});
    if (!is_new) return entry->second;
    if (instances_.size() > max_happy_instances || name.size() > longest_name) {
      ebnf::pass_limit(
          source_, term.name,
          fmt::format("the rules with parameters pass the limit of {} instances, or of {} "
                      "bytes in the name of one",
                      max_happy_instances, longest_name));
    }
    instance.symbol = entry->second = grammar_.add_symbol({name, SymbolKind::nonterminal});
    pending_.push_back(std::move(instance));
    return entry->second;
  }

  void add_rules(const Instance& instance) {
    for (const Alternative& alternative : instance.rule->alternatives) {
      std::vector<SymbolId> rhs;
      for (const Term& term : alternative.terms) rhs.push_back(symbol_of(term, instance.bindings));
      const Span place =
          alternative.terms.empty() ? alternative.action : alternative.terms.front().name;
      const auto line = std::ranges::lower_bound(line_ends_, place.begin) - line_ends_.begin() + 1;
      size_ += rhs.size() + 1;
      if (size_ > max_expanded_symbols) {
        ebnf::pass_limit(
            source_, place,
            fmt::format("the rules pass the limit of {} symbols", max_expanded_symbols));
      }
      grammar_.add_rule(instance.symbol, Expression::sequence_of(rhs),
                        static_cast<std::uint32_t>(line), precedence_of(alternative.precedence));
    }
  }

  const Source& source_;
  File file_;
  std::vector<std::size_t> line_ends_;
  Grammar grammar_;
  Remarks remarks_;
  std::map<std::string, SymbolId, std::less<>> symbols_;
  std::map<std::string, const Rule*, std::less<>> templates_;
  std::map<std::string_view, SymbolId> ranked_;
  std::map<std::pair<const Rule*, Bindings>, SymbolId> instances_;
  std::deque<Instance> pending_;
  SymbolId error_ = no_symbol;
  std::size_t size_ = 0;
};

}  // namespace
}  // namespace twinparse::workbench::happy

namespace twinparse::workbench {

Reading read_happy(const Source& source) { return happy::HappyBuilder(source).build(); }

}  // namespace twinparse::workbench
