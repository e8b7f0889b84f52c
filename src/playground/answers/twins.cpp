#include <algorithm>
#include <numeric>
#include <utility>

#include "playground/answers/topics.h"
#include "twinparse/support/text.h"
#include "twinparse/twin/plan/interpreter.h"
#include "twinparse/twin/twin.h"
#include "twinparse/twin/writing/descent.h"
#include "twinparse/workbench/notations/bison/build_automaton.h"
#include "twinparse/workbench/parsing/trace.h"

namespace twinparse::playground {

using namespace workbench;

namespace {

/// Nobody steps through more.
constexpr std::size_t most_stepped_tokens = 300;

/// Fewer than `grammar twin` tries, since this runs at each keystroke.
constexpr twin::TwinOptions quick_check{.random_sentences = 50};

/// One move of either parser. The page's types.js says what the members mean.
struct Move {
  std::string_view kind{};
  std::string text{};
  std::string why{};
  std::string symbol{};
  std::size_t size = 0;
  std::size_t pops = 0;
  std::optional<StateId> state{};
};

void write_moves(JsonWriter& json, const std::vector<Move>& moves) {
  json.objects(moves, [&](const Move& move) {
    json.member("kind", move.kind).member("text", move.text).member("why", move.why);
    if (!move.symbol.empty()) json.member("symbol", move.symbol);
    if (move.size > 0) json.member("size", move.size);
    if (move.pops > 0) json.member("pops", move.pops);
    if (move.state) json.member("state", *move.state);
  });
}

std::vector<Move> lalr_moves(const Grammar& grammar, const Automaton& automaton,
                             const Sentence& tokens, bool is_whole) {
  std::vector<Move> moves;
  std::vector<std::size_t> sizes;  // The nodes under each entry of the stack.
  std::size_t shifted = 0;
  for (const TraceStep& step : trace_steps(grammar, automaton, tokens, is_whole)) {
    Move move{.text = step.text, .why = step.reason, .symbol = step.symbol, .state = step.state};
    if (step.action.kind == Action::Kind::shift) {
      move.kind = "shift";
      move.text += " " + step.symbol;
      move.size = shifted++ < tokens.size() ? 1 : 0;  // The end of input gets no node.
      sizes.push_back(move.size);
    } else if (step.action.kind == Action::Kind::reduce) {
      const Rule& rule = grammar.rule(step.action.target);
      move.kind = "reduce";
      move.pops = rule.rhs.size();
      const std::size_t below =
          std::accumulate(sizes.end() - std::ssize(rule.rhs), sizes.end(), std::size_t{0});
      move.size = grammar.is_helper(rule.lhs) ? 0 : below + 1;
      sizes.resize(sizes.size() - move.pops);
      sizes.push_back(std::max(below, move.size));
    } else {
      move.kind = step.action.kind == Action::Kind::accept ? "accept" : "error";
    }
    moves.push_back(std::move(move));
  }
  return moves;
}

/// Notes a descent's moves. The reasons for a choice go with the move that follows it.
class DescentLog : public twin::Observer {
 public:
  /// Moves from token `horizon` on are left out: they depend on what the input does not show.
  DescentLog(const twin::Plan& plan, std::size_t horizon)
      : grammar_(*plan.grammar),
        names_(twin::write_descent(plan, "twin").function_names),
        horizon_(horizon) {}

  void enter(twin::FunctionId function, std::size_t position) override {
    const std::string call = names_[function] + "()";
    add({.kind = "call", .text = "call " + call, .symbol = call}, position);
  }
  void leave(twin::FunctionId function, std::size_t position) override {
    add({.kind = "return", .text = "return from " + names_[function] + "()", .pops = 1}, position);
  }
  void take(SymbolId token, std::size_t position) override {
    const std::string& name = grammar_.name(token);
    const std::size_t size = token == end_of_input ? 0 : 1;
    add({.kind = "take", .text = "take " + name, .symbol = name, .size = size}, position);
  }
  void make_node(twin::Node node, std::size_t position) override {
    const std::string& name = grammar_.name(node.symbol);
    add({.kind = "make", .text = "make " + name, .symbol = name, .size = node.size}, position);
  }
  void choose(const twin::Reason& reason, std::size_t /*position*/) override {
    if (reason.text.empty() || std::ranges::count(reasons_, reason.text) > 0) return;
    reasons_.push_back(reason.text);
  }

  std::vector<Move> finish(const twin::Run& run) {
    using Outcome = twin::Run::Outcome;
    if (run.outcome == Outcome::too_deep) reasons_ = {"the calls pass the limit of this view"};
    if (run.outcome == Outcome::endless) reasons_ = {"it would go round for ever"};
    const std::string_view kind = run.outcome == Outcome::accepted ? "accept" : "error";
    add({.kind = kind, .text = std::string(kind)}, run.position);
    return std::move(moves_);
  }

 private:
  void add(Move move, std::size_t position) {
    if (!reasons_.empty()) move.why = "because " + joined(std::exchange(reasons_, {}), "; ");
    if (position < horizon_) moves_.push_back(std::move(move));
  }

  const Grammar& grammar_;
  std::vector<std::string> names_;
  std::size_t horizon_;
  std::vector<std::string> reasons_;
  std::vector<Move> moves_;
};

std::vector<Move> descent_moves(const twin::Plan& plan, const Sentence& tokens, bool is_whole) {
  DescentLog log(plan, is_whole ? SIZE_MAX : tokens.size());
  return log.finish(twin::interpret(plan, tokens, &log));
}

}  // namespace

void write_steps(Desk& desk, JsonWriter& json) {
  DiagnosticList warnings;  // The topic `trees` reports them.
  Words words = desk.recognizer(Resolution::parser).read({desk.input()}, warnings).words;
  const bool is_cut = words.terminals.size() > most_stepped_tokens;
  const bool is_whole = !is_cut && !words.unknown;
  if (is_cut) {
    words.terminals.resize(most_stepped_tokens);
    words.spans.resize(most_stepped_tokens);
  }
  json.member("tokens", words.spans).member("is_cut", is_cut);
  if (!is_cut && words.unknown) json.member("unknown", *words.unknown);

  LoadedGrammar loaded = desk.loaded();
  std::vector<Move> descent;
  try {
    const twin::Twin made = twin::make_twin(loaded, quick_check);
    loaded = made.loaded;
    descent = descent_moves(made.plan, words.terminals, is_whole);
  } catch (const twin::NoTwin& refusal) {
    json.member("no_twin", refusal.what());
  }
  if (!loaded.automaton) loaded.automaton = build_automaton(*loaded.grammar);
  write_moves(json.key("descent"), descent);
  write_moves(json.key("lalr"),
              lalr_moves(*loaded.grammar, *loaded.automaton, words.terminals, is_whole));
}

void write_descent_code(Desk& desk, JsonWriter& json) {
  const twin::Twin made = twin::make_twin(desk.loaded(), quick_check);
  json.member("text", twin::write_descent(made.plan, "twin").text);
}

}  // namespace twinparse::playground
