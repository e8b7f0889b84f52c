#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "twinparse/support/text.h"
#include "twinparse/workbench/analysis/check.h"
#include "twinparse/workbench/analysis/conflict_text.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t small_grammar = 40;  // nonterminals
constexpr Brevity in_full{SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, true};
constexpr Brevity for_small_grammar{12, 8, 40, 400, true};
constexpr Brevity for_large_grammar{3, 3, 6, 160, false};

Brevity brevity_for(const Grammar& grammar, const ReportOptions& options) {
  if (options.full) return in_full;
  const bool is_small = options.only || grammar.nonterminals().size() <= small_grammar;
  return is_small ? for_small_grammar : for_large_grammar;
}

std::string title_of(Notation notation) {
  switch (notation) {
    case Notation::bison: return "Bison grammar";
    case Notation::happy: return "Happy grammar";
    case Notation::iso: return "ISO EBNF";
    case Notation::w3c: return "W3C EBNF";
    case Notation::abnf: return "ABNF";
    default: return fmt::format("EBNF, {} style", name_of(notation));
  }
}

class TextReport {
 public:
  TextReport(Output& out, const GrammarReport& report, const ReportOptions& options)
      : out_(out),
        report_(report),
        grammar_(report.top_down),
        only_(options.only),
        brevity_(brevity_for(grammar_, options)),
        lines_(out, grammar_, brevity_) {}

  void write() {
    write_summary();
    write_section("Left recursion", report_.cycles);
    write_section("Where the next token does not decide", report_.failures);
    write_section("LALR(1) conflicts", report_.lalr.conflicts);
    if (brevity_.has_sets) write_section("FIRST and FOLLOW", grammar_.nonterminals(), SIZE_MAX);
    if (lines_.is_cut() || !brevity_.has_sets) {
      out_ << "\nThis is a part. --rule NAME shows one rule with its FIRST and FOLLOW, --full "
              "all.\n";
    }
  }

 private:
  template <class Entry>
  void write_section(std::string_view title, std::vector<Entry> entries, std::size_t at_least = 0) {
    if (only_) std::erase_if(entries, [&](const Entry& entry) { return !concerns(entry, *only_); });
    if (entries.empty()) return;
    out_ << '\n' << title << '\n';
    lines_.write_some(entries, std::max(brevity_.entries, at_least), 2,
                      [&](const Entry& entry) { write_entry(entry); });
  }

  void write_summary() {
    lines_.line(fmt::format("{}: {}, {}, {}; starts at {}", title_of(report_.written->notation()),
                            counted(grammar_.nonterminals().size(), "nonterminal"),
                            counted(grammar_.terminals().size(), "terminal"),
                            counted(count_alternatives(), "alternative"),
                            grammar_.name(grammar_.start())));
    if (!report_.unreachable.empty())
      lines_.line("unreachable: " + lines_.names(report_.unreachable));
    if (!report_.unproductive.empty())
      lines_.line("unproductive: " + lines_.names(report_.unproductive));
    if (!report_.left_recursive.empty())
      lines_.line("left-recursive: " + lines_.names(report_.left_recursive));
    const Reach& reach = report_.reach;
    const bool is_partial = !reach.is_whole() && report_.has_sentence();
    const std::string share = is_partial ? " (covers " + describe_share(reach) + ")" : "";
    lines_.line("recursive descent: " + descent_verdict() + share);
    lines_.line("Bison: " + lalr_verdict() + share);
    if (report_.has_sentence()) lines_.line("classes: " + classes_verdict() + share);
    if (reach.better_start) {
      lines_.line("help: most rules are unreachable; " + advise_on_start(grammar_, reach));
    }
  }

  std::string classes_verdict() const {
    const LrClasses& classes = report_.classes;
    const std::array is_in{classes.lr0, classes.slr1, classes.lalr1, classes.lr1.value_or(false)};
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < is_in.size(); ++i) {
      parts.push_back(
          fmt::format("{}{}", is_in[i] ? "" : "not ", name_of(static_cast<LrMethod>(i))));
    }
    if (!classes.lr1) parts.back() = "too large to try LR(1)";
    return joined(parts, ", ") + (report_.lalr.settled > 0 ? ", without its precedence" : "");
  }

  std::size_t count_alternatives() const {
    std::size_t count = 0;
    for (const SymbolId symbol : grammar_.nonterminals()) count += grammar_.rules_of(symbol).size();
    return count;
  }

  std::string descent_verdict() const {
    if (!report_.has_sentence()) return "not fit, because the start derives no sentence";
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
    lines_.line(fmt::format("  {}{}", grammar_.name(nonterminal),
                            sets.nullable.contains(nonterminal) ? " (nullable)" : ""));
    lines_.wrapped_field("FIRST", lines_.tokens(sets.first[nonterminal].members()), ", ");
    lines_.wrapped_field("FOLLOW", lines_.tokens(sets.follow[nonterminal].members()), ", ");
  }

  void write_entry(const LeftCycle& cycle) {
    lines_.line("  " + lines_.names(path_of(grammar_, cycle), " → ") +
                (is_hidden(cycle) ? " (hidden)" : ""));
    lines_.write_some(cycle, brevity_.alternatives, 4, [&](LeftCorner corner) {
      const Rule& rule = grammar_.rule(corner.rule);
      if (!grammar_.is_helper(rule.lhs)) {
        lines_.line(fmt::format("    {} ::= {}", grammar_.name(rule.lhs),
                                describe_alternative(grammar_, corner.rule)));
      }
      if (corner.position > 0) {
        lines_.line("      where " + describe(std::span(rule.rhs).first(corner.position)) +
                    " can be empty");
      }
    });
  }

  void write_entry(const DescentFailure& failure) {
    const SymbolId owner = grammar_.visible(failure.nonterminal);
    const std::uint32_t number = grammar_.rule(failure.alternatives.front()).line;
    lines_.line(fmt::format("  {}{}: {}, on {}", grammar_.name(owner),
                            number > 0 ? fmt::format(" (line {})", number) : "",
                            name_of(failure.cause),
                            lines_.tokens(failure.tokens, brevity_.alternatives)));
    if (owner != failure.nonterminal) lines_.field("in", describe({&failure.nonterminal, 1}));
    lines_.write_some(failure.alternatives, brevity_.alternatives, 12, [&](RuleId id) {
      lines_.field(id == failure.alternatives.front() ? "either" : "or",
                   describe_alternative(grammar_, id));
    });
    if (const auto& approach = failure.approach) {
      lines_.field("input", (approach->is_cut ? "... " : "") +
                                describe_place(grammar_, approach->tokens, {failure.tokens[0]}));
    }
    lines_.wrapped_field("why", explain_failure(report_, failure), " ");
    lines_.wrapped_field("help", advise_on(report_, failure), " ");
  }

  void write_entry(const LalrConflict& conflict) {
    write_conflict_text(lines_, *report_.written, conflict);
  }

  std::string describe(std::span<const SymbolId> symbols) const {
    return describe_expression(grammar_, unfold_helpers(grammar_, symbols));
  }

  Output& out_;
  const GrammarReport& report_;
  const Grammar& grammar_;
  std::optional<SymbolId> only_;
  Brevity brevity_;
  ReportLines lines_;
};

}  // namespace

void write_report_text(Output& out, const GrammarReport& report, const ReportOptions& options) {
  TextReport(out, report, options).write();
}

}  // namespace twinparse::workbench
