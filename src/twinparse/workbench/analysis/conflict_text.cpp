#include "twinparse/workbench/analysis/conflict_text.h"

#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/workbench/analysis/conflict_wording.h"
#include "twinparse/workbench/analysis/example_outline.h"
#include "twinparse/workbench/analysis/explanations.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::workbench {
namespace {

constexpr std::size_t field_indent = 12;
constexpr std::size_t longest_whole_derivation = 8;

class ConflictText {
 public:
  ConflictText(ReportLines& lines, const Grammar& grammar, const LalrConflict& conflict)
      : lines_(lines),
        grammar_(grammar),
        conflict_(conflict),
        explanation_(conflict.explanation),
        most_(lines.brevity().alternatives) {}

  void write() {
    lines_.line(fmt::format("  state {}: {}, on {}{}", conflict_.state, kind_of(conflict_),
                            lines_.tokens(conflict_.tokens, most_),
                            conflict_.dangling ? " (dangling else)" : ""));
    if (explanation_.stack) {
      const Expression stack = unfold_helpers(grammar_, *explanation_.stack);
      lines_.field("after",
                   stack.items.empty() ? "no input" : describe_expression(grammar_, stack));
    }
    write_items();
    lines_.wrapped_field("why", explain_conflict(grammar_, conflict_), " ");
    if (const std::string help = advise_on(grammar_, conflict_); !help.empty()) {
      lines_.wrapped_field("help", help, " ");
    }
    std::vector<RuleId> sides = conflict_.reductions;
    if (conflict_.can_shift) sides.insert(sides.begin(), no_rule);
    lines_.write_some(sides, most_, field_indent, [&](RuleId side) { write_example(side); });
  }

 private:
  void write_items() {
    if (conflict_.can_shift && conflict_.shift_items.empty()) {
      lines_.field("shift", grammar_.name(grammar_.start()) + " • end of input, and accept");
    }
    lines_.write_some(conflict_.shift_items, most_, field_indent, [&](const NestedItem& item) {
      lines_.field("shift", describe_nested_item(grammar_, item));
    });
    lines_.write_some(conflict_.reduce_items, most_, field_indent, [&](const NestedItem& item) {
      lines_.field("reduce", describe_nested_reduction(grammar_, item));
    });
  }

  std::string name_of_side(RuleId side) const {
    if (side == no_rule) return "the shift";
    if (conflict_.reductions.size() == 1) return "the reduction";
    const auto place = std::ranges::find(conflict_.reductions, side);
    return fmt::format("reduction {}", place - conflict_.reductions.begin() + 1);
  }

  void write_example(RuleId side) {
    const auto example =
        std::ranges::find(explanation_.examples, side, &ConflictExample::reduction);
    if (example == explanation_.examples.end()) {
      lines_.field("example", fmt::format("none was found for {}", name_of_side(side)));
      return;
    }
    const std::string place = describe_place(grammar_, example->before, example->after);
    lines_.wrapped_field("example", fmt::format("for {}: {}", name_of_side(side), place), " ");
    write_derivation(outline_of(grammar_, *example));
  }

  /// A long one keeps the rules that lead to the place, and of those the innermost.
  void write_derivation(std::vector<OutlineStep> steps) {
    const std::size_t whole = steps.size();
    if (most_ != SIZE_MAX && whole > longest_whole_derivation) {
      std::erase_if(steps, [](const OutlineStep& step) { return !step.leads_to_place; });
      shorten(steps);
    }
    if (steps.size() < whole) lines_.note_cut();
    for (const OutlineStep& step : steps) {
      lines_.field("", std::string(2 * (step.depth + 1), ' ') + step.rule);
    }
  }

  /// Writes `...` for each run of rules that only lead on to the next.
  static void shorten(std::vector<OutlineStep>& steps) {
    if (steps.size() <= longest_whole_derivation) return;
    std::vector<OutlineStep> kept;
    std::vector<std::size_t> open;  // the true depths of the kept ancestors
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const bool is_dull = i > 0 && !steps[i].is_fork && !steps[i].has_dot && !steps[i + 1].has_dot;
      if (is_dull && kept.back().rule == "...") continue;
      while (!open.empty() && open.back() >= steps[i].depth) open.pop_back();
      kept.push_back({is_dull ? "..." : steps[i].rule, open.size()});
      open.push_back(steps[i].depth);
    }
    steps = std::move(kept);
  }

  ReportLines& lines_;
  const Grammar& grammar_;
  const LalrConflict& conflict_;
  const ConflictExplanation& explanation_;
  std::size_t most_;  // of a list
};

}  // namespace

void write_conflict_text(ReportLines& lines, const Grammar& grammar, const LalrConflict& conflict) {
  ConflictText(lines, grammar, conflict).write();
}

}  // namespace twinparse::workbench
