#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/prediction.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

/// How much of each list a report shows.
struct Brevity {
  std::size_t entries;       // of a section
  std::size_t alternatives;  // of an entry
  std::size_t names;         // in a line
  std::size_t columns;
  bool has_sets;
};

constexpr std::size_t small_grammar = 40;  // nonterminals
constexpr Brevity in_full{SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, true};
constexpr Brevity for_small_grammar{12, 8, 40, 400, true};
constexpr Brevity for_large_grammar{3, 3, 6, 160, false};

Brevity brevity_for(const Grammar& grammar, const ReportOptions& options) {
  if (options.full) return in_full;
  const bool is_small = options.only || grammar.nonterminals().size() <= small_grammar;
  return is_small ? for_small_grammar : for_large_grammar;
}

class TextReport {
 public:
  TextReport(Output& out, const GrammarReport& report, const ReportOptions& options)
      : out_(out),
        report_(report),
        grammar_(report.top_down),
        only_(options.only),
        brevity_(brevity_for(grammar_, options)) {}

  void write() {
    write_summary();
    write_section("Left recursion", report_.cycles);
    write_section("Where the next token does not decide", report_.failures);
    write_section("LALR(1) conflicts", report_.lalr.conflicts);
    if (brevity_.has_sets) write_section("FIRST and FOLLOW", grammar_.nonterminals(), SIZE_MAX);
    if (is_cut_ || !brevity_.has_sets) {
      out_ << "\nThis is a part. --rule NAME shows one rule with its FIRST and FOLLOW, --full "
              "all.\n";
    }
  }

 private:
  void line(std::string_view text) {
    is_cut_ = is_cut_ || utf8::count_characters(text) > brevity_.columns;
    out_ << utf8::excerpt(text, brevity_.columns) << '\n';
  }

  void field(std::string_view label, std::string_view text) {
    line(fmt::format("    {:<8}{}", label, text));
  }

  /// A field that goes on in further lines, broken after a `separator`.
  void wrapped_field(std::string_view label, std::string_view text, std::string_view separator) {
    constexpr std::size_t width = 84;
    while (utf8::count_characters(text) > width) {
      const std::size_t end = utf8::first_characters(text, width).rfind(separator);
      if (end == std::string_view::npos) break;
      field(std::exchange(label, ""), text.substr(0, end + separator.size() - 1));
      text.remove_prefix(end + separator.size());
    }
    field(label, text);
  }

  std::string tokens(std::vector<SymbolId> symbols, std::size_t most = SIZE_MAX) {
    put_input_tokens_first(grammar_, symbols);
    return names(symbols, ", ", most);
  }

  std::string names(const std::vector<SymbolId>& symbols, std::string_view separator = ", ",
                    std::size_t most = SIZE_MAX) {
    std::string text;
    const std::size_t shown = std::min({symbols.size(), brevity_.names, most});
    for (std::size_t i = 0; i < shown; ++i) {
      text += fmt::format("{}{}", i > 0 ? separator : "", describe_symbol(grammar_, symbols[i]));
    }
    if (shown == symbols.size()) return shown == 0 ? "(none)" : text;
    is_cut_ = true;
    return fmt::format("{} and {} more", text, symbols.size() - shown);
  }

  /// Writes the first `limit` items, and counts the rest.
  template <class Item, class Write>
  void write_some(const std::vector<Item>& items, std::size_t limit, int indent, Write write_item) {
    const std::size_t shown = std::min(items.size(), limit);
    for (std::size_t i = 0; i < shown; ++i) write_item(items[i]);
    if (shown == items.size()) return;
    line(fmt::format("{:{}}and {} more", "", indent, items.size() - shown));
    is_cut_ = true;
  }

  template <class Entry>
  void write_section(std::string_view title, std::vector<Entry> entries, std::size_t at_least = 0) {
    if (only_) std::erase_if(entries, [&](const Entry& entry) { return !concerns(entry, *only_); });
    if (entries.empty()) return;
    out_ << '\n' << title << '\n';
    write_some(entries, std::max(brevity_.entries, at_least), 2,
               [&](const Entry& entry) { write_entry(entry); });
  }

  void write_summary() {
    const Notation notation = report_.written->notation();
    line(fmt::format("{}: {}, {}, {}; starts at {}",
                     notation == Notation::bison ? "Bison grammar"
                                                 : fmt::format("EBNF, {} style", name_of(notation)),
                     counted(grammar_.nonterminals().size(), "nonterminal"),
                     counted(grammar_.terminals().size(), "terminal"),
                     counted(count_alternatives(), "alternative"),
                     grammar_.name(grammar_.start())));
    if (!report_.unreachable.empty()) line("unreachable: " + names(report_.unreachable));
    if (!report_.unproductive.empty()) line("unproductive: " + names(report_.unproductive));
    if (!report_.left_recursive.empty()) line("left-recursive: " + names(report_.left_recursive));
    line("recursive descent: " + descent_verdict());
    line("Bison: " + lalr_verdict());
  }

  std::size_t count_alternatives() const {
    std::size_t count = 0;
    for (const SymbolId symbol : grammar_.nonterminals()) count += grammar_.rules_of(symbol).size();
    return count;
  }

  std::string descent_verdict() const {
    if (report_.is_ll1) return "fit, the grammar is LL(1)";
    if (report_.failures.empty()) return "not fit, because of left recursion";
    return fmt::format("not fit, {} of LL(1)", counted(report_.failures.size(), "failure"));
  }

  std::string lalr_verdict() const {
    const LalrReport& lalr = report_.lalr;
    if (lalr.states == 0) return "no parser, because the start derives no sentence";
    std::string text = counted(lalr.states, "state") + ", ";
    text += lalr.is_clean() ? "no conflicts"
                            : fmt::format("{} shift/reduce and {} reduce/reduce conflicts",
                                          lalr.counts.shift_reduce, lalr.counts.reduce_reduce);
    if (lalr.settled > 0) text += "; precedence settles " + counted(lalr.settled, "choice");
    return text;
  }

  static bool concerns(SymbolId entry, SymbolId symbol) { return entry == symbol; }

  bool concerns(const LeftCycle& cycle, SymbolId symbol) const {
    return std::ranges::count(path_of(grammar_, cycle), symbol) > 0;
  }

  bool concerns(const DescentFailure& failure, SymbolId symbol) const {
    return grammar_.visible(failure.nonterminal) == symbol;
  }

  bool concerns(const LalrConflict& conflict, SymbolId symbol) const {
    const auto is_its = [&](RuleId id) {
      return grammar_.visible(report_.written->rule(id).lhs) == symbol;
    };
    return std::ranges::any_of(conflict.reductions, is_its) ||
           std::ranges::any_of(conflict.shifts, is_its, &Item::rule);
  }

  void write_entry(SymbolId nonterminal) {
    const Lookaheads& sets = report_.sets;
    line(fmt::format("  {}{}", grammar_.name(nonterminal),
                     sets.nullable.contains(nonterminal) ? " (nullable)" : ""));
    wrapped_field("FIRST", tokens(sets.first[nonterminal].members()), ", ");
    wrapped_field("FOLLOW", tokens(sets.follow[nonterminal].members()), ", ");
  }

  void write_entry(const LeftCycle& cycle) {
    line("  " + names(path_of(grammar_, cycle), " → ") + (is_hidden(cycle) ? " (hidden)" : ""));
    write_some(cycle, brevity_.alternatives, 4, [&](LeftCorner corner) {
      const Rule& rule = grammar_.rule(corner.rule);
      if (!grammar_.is_helper(rule.lhs)) {
        line(fmt::format("    {} ::= {}", grammar_.name(rule.lhs),
                         describe_alternative(grammar_, corner.rule)));
      }
      if (corner.position > 0) {
        line("      where " + describe(std::span(rule.rhs).first(corner.position)) +
             " can be empty");
      }
    });
  }

  void write_entry(const DescentFailure& failure) {
    const SymbolId owner = grammar_.visible(failure.nonterminal);
    const std::uint32_t number = grammar_.rule(failure.alternatives.front()).line;
    line(fmt::format("  {}{}: {}, on {}", grammar_.name(owner),
                     number > 0 ? fmt::format(" (line {})", number) : "", name_of(failure.cause),
                     tokens(failure.tokens, brevity_.alternatives)));
    if (owner != failure.nonterminal) field("in", describe({&failure.nonterminal, 1}));
    write_some(failure.alternatives, brevity_.alternatives, 12, [&](RuleId id) {
      field(id == failure.alternatives.front() ? "either" : "or",
            describe_alternative(grammar_, id));
    });
    if (const auto& approach = failure.approach) {
      field("input",
            fmt::format("{}{}{}• {}", approach->is_cut ? "... " : "",
                        join_names(grammar_, approach->tokens), approach->tokens.empty() ? "" : " ",
                        grammar_.name(failure.tokens.front())));
    }
    wrapped_field("why", explain_failure(report_, failure), " ");
    wrapped_field("help", advise_on(report_, failure), " ");
  }

  void write_entry(const LalrConflict& conflict) {
    const Grammar& written = *report_.written;
    line(fmt::format("  state {}: {}, on {}{}", conflict.state, kind_of(conflict),
                     tokens(conflict.tokens, brevity_.alternatives),
                     conflict.dangling ? " (dangling else)" : ""));
    const Expression stack = unfold_helpers(written, conflict.stack);
    field("after", stack.items.empty() ? "no input" : describe_expression(written, stack));
    if (conflict.can_shift && conflict.shifts.empty()) field("shift", "to begin a new phrase");
    write_some(conflict.shifts, brevity_.alternatives, 12,
               [&](Item item) { field("shift", describe_item(written, item)); });
    write_some(conflict.reductions, brevity_.alternatives, 12,
               [&](RuleId id) { field("reduce", describe_reduction(written, id)); });
  }

  std::string describe(std::span<const SymbolId> symbols) const {
    return describe_expression(grammar_, unfold_helpers(grammar_, symbols));
  }

  Output& out_;
  const GrammarReport& report_;
  const Grammar& grammar_;
  std::optional<SymbolId> only_;
  Brevity brevity_;
  bool is_cut_ = false;
};

}  // namespace

void write_report_text(Output& out, const GrammarReport& report, const ReportOptions& options) {
  TextReport(out, report, options).write();
}

}  // namespace twinparse::workbench
