#include "twinparse/workbench/parsing/trace.h"

#include <algorithm>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/parsing/lr_parser.h"

namespace twinparse::workbench {
namespace {

/// Longer columns are cut, which keeps the output linear.
constexpr std::size_t widest_column = 36;

std::string last_of(const std::string& text) {
  if (utf8::count_characters(text) <= widest_column) return text;
  return "..." + std::string(utf8::last_characters(text, widest_column - 3));
}

class Tracer {
 public:
  Tracer(const Grammar& grammar, const Automaton& automaton, std::span<const SymbolId> terminals)
      : grammar_(grammar),
        automaton_(automaton),
        terminals_(terminals),
        captions_(grammar.symbol_count()) {}

  /// Calls `write(stack, input, step)` for the heading and each step. `step()` makes its
  /// `TraceStep`.
  template <class Write>
  bool run(bool is_whole_input, Write write) {
    LrParser parser(grammar_, automaton_);
    stack_.clear();
    write("stack", "input", [] { return TraceStep{.text = "action"}; });
    for (std::size_t at = 0; at < terminals_.size() + (is_whole_input ? 1 : 0); ++at) {
      const SymbolId token = at < terminals_.size() ? terminals_[at] : end_of_input;
      const std::string input = input_from(at);
      const bool is_fed = parser.feed(token, [&](Action action) {
        write(stack_text(), input, [&] { return step_of(parser.state(), token, action); });
        apply(action, token);
      });
      if (!is_fed) return false;
    }
    return is_whole_input;
  }

 private:
  /// A helper is shown as the brackets that it stands for.
  const std::string& caption(SymbolId symbol) {
    std::string& text = captions_[symbol];
    if (!text.empty()) return text;
    if (!grammar_.is_helper(symbol)) return text = utf8::excerpt(grammar_.name(symbol));
    if (grammar_.notation() == Notation::bison) return text = "{action}";
    const Expression brackets = unfold_helpers(grammar_, {&symbol, 1});
    return text = utf8::excerpt(describe_expression(grammar_, brackets));
  }

  std::string joined(std::span<const SymbolId> symbols) {
    std::string text;
    for (const SymbolId symbol : symbols) text += (text.empty() ? "" : " ") + caption(symbol);
    return text;
  }

  std::string stack_text() {
    return last_of(joined(std::span(stack_).last(std::min(stack_.size(), widest_column))));
  }

  std::string input_from(std::size_t at) {
    const std::string text =
        joined(terminals_.subspan(at, std::min(terminals_.size() - at, widest_column)));
    return utf8::count_characters(text) <= widest_column ? text
                                                         : utf8::excerpt(text, widest_column - 3);
  }

  std::string reduction(RuleId id) {
    const Rule& rule = grammar_.rule(id);
    return caption(rule.lhs) + " ::= " + (rule.rhs.empty() ? "ε" : joined(rule.rhs));
  }

  std::string describe(Action action) {
    if (action.kind == Action::Kind::reduce) return "reduce " + reduction(action.target);
    if (action.kind == Action::Kind::shift) return "shift";
    return action.kind == Action::Kind::accept ? "accept" : "error";
  }

  std::string reason(StateId id, SymbolId token, Action action) {
    const State& state = automaton_.state(id);
    const auto open = std::ranges::find(state.conflicts, token, &Conflict::token);
    if (open != state.conflicts.end()) {
      return "by default: it could also reduce " + reduction(open->rules.back());
    }
    const auto settled = std::ranges::find_if(state.settled, [&](const SettledChoice& choice) {
      return choice.token == token && choice.outcome == action.kind;
    });
    if (settled == state.settled.end()) return "";
    const std::string why = utf8::visible(explain_choice(grammar_, *settled));
    return (why.starts_with('%') ? "because of " : "because ") + why;
  }

  TraceStep step_of(StateId state, SymbolId token, Action action) {
    const bool reduces = action.kind == Action::Kind::reduce;
    return {state, action, caption(reduces ? grammar_.rule(action.target).lhs : token),
            describe(action), reason(state, token, action)};
  }

  void apply(Action action, SymbolId token) {
    if (action.kind == Action::Kind::shift) stack_.push_back(token);
    if (action.kind != Action::Kind::reduce) return;
    const Rule& rule = grammar_.rule(action.target);
    stack_.resize(stack_.size() - rule.rhs.size());
    stack_.push_back(rule.lhs);
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  std::span<const SymbolId> terminals_;
  std::vector<std::string> captions_;
  std::vector<SymbolId> stack_;
};

std::string blanks_after(const std::string& text, std::size_t width) {
  return std::string(width - utf8::count_characters(text), ' ');
}

}  // namespace

// A first run finds the widths of the columns.
bool print_trace(Output& out, const Grammar& grammar, const Automaton& automaton,
                 std::span<const SymbolId> terminals, bool is_whole_input) {
  Tracer tracer(grammar, automaton, terminals);
  std::size_t stack_width = 0;
  std::size_t input_width = 0;
  tracer.run(is_whole_input,
             [&](const std::string& stack, const std::string& input, auto /*step*/) {
               stack_width = std::max(stack_width, utf8::count_characters(stack));
               input_width = std::max(input_width, utf8::count_characters(input));
             });
  return tracer.run(is_whole_input, [&](const std::string& stack, const std::string& input,
                                        auto make_step) {
    const TraceStep step = make_step();
    out << stack << blanks_after(stack, stack_width) << " | " << blanks_after(input, input_width)
        << input << " | " << step.text << (step.reason.empty() ? "" : ", ") << step.reason << '\n';
  });
}

std::vector<TraceStep> trace_steps(const Grammar& grammar, const Automaton& automaton,
                                   std::span<const SymbolId> terminals, bool is_whole_input) {
  std::vector<TraceStep> steps;
  Tracer(grammar, automaton, terminals)
      .run(is_whole_input, [&](const std::string& /*stack*/, const std::string& /*input*/,
                               auto make_step) { steps.push_back(make_step()); });
  steps.erase(steps.begin());  // The heading.
  return steps;
}

}  // namespace twinparse::workbench
