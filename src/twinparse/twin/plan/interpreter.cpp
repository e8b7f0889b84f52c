#include "twinparse/twin/plan/interpreter.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "twinparse/twin/plan/reasons.h"

namespace twinparse::twin {
namespace {

/// Each function that returns a `bool` returns false once the run, or the trial, has stopped.
class Interpreter {
 public:
  Interpreter(const Plan& plan, std::span<const SymbolId> tokens, Observer* observer)
      : plan_(plan), grammar_(*plan.grammar), tokens_(tokens), observer_(observer) {}

  Run run() && {
    Frame frame;
    const bool is_read = run_block(plan_.start, frame) && (peek(0) == end_of_input || fail());
    if (!is_read && run_.outcome == Run::Outcome::accepted) run_.outcome = Run::Outcome::refused;
    run_.position = std::min(std::max(furthest_, at_.position), tokens_.size());
    return std::move(run_);
  }

 private:
  struct Frame {
    int floor = 0;
    std::vector<std::size_t> starts{};  ///< Of its phrase and the nested ones, among the nodes.
    SymbolId so_far = no_symbol;
  };

  /// What a trial puts back.
  struct Cursor {
    std::size_t position = 0;
    SymbolId last = no_symbol;  ///< The phrase that was finished last,
    std::size_t last_start = 0;
    bool is_held = false;  ///< and whether it is held.
  };

  bool is_observed() const { return observer_ != nullptr && open_trials_ == 0; }
  SymbolId held() const { return at_.is_held ? at_.last : no_symbol; }
  int level_of(SymbolId token) const { return grammar_.symbol(token).precedence.level; }

  SymbolId peek(std::size_t distance) {
    const std::size_t position = at_.position + distance;
    furthest_ = std::max(furthest_, position);
    return position < tokens_.size() ? tokens_[position] : end_of_input;
  }

  bool fail() {
    furthest_ = std::max(furthest_, at_.position);
    return false;
  }

  bool stop(Run::Outcome outcome) {
    run_.outcome = outcome;
    return false;
  }
  bool has_stopped() const { return run_.outcome != Run::Outcome::accepted; }

  bool run_block(const Block& block, Frame& frame) {
    for (const Step& step : block) {
      if (!run_step(step, frame)) return false;
    }
    return true;
  }

  bool run_step(const Step& step, Frame& frame) {
    switch (step.kind) {
      case Step::Kind::take:
        return !at_.is_held && contains(step.tokens, peek(0)) ? take() : fail();
      case Step::Kind::call: return call(step.call);
      case Step::Kind::binary: return binary(step.call.function);
      case Step::Kind::nest: frame.starts.push_back(next_start()); return true;
      case Step::Kind::finish: return finish(step.symbol, frame);
      case Step::Kind::action: return true;
      case Step::Kind::fail: return fail();
      case Step::Kind::choice: {
        const Block* const body = choose(step, frame);
        return body != nullptr && run_block(*body, frame);
      }
      case Step::Kind::loop: return loop(step, frame);
    }
    return false;
  }

  bool take() {
    const SymbolId token = peek(0);
    if (is_observed()) observer_->take(token, at_.position);
    if (token == end_of_input) return true;
    if (open_trials_ == 0) run_.nodes.push_back({token});
    ++at_.position;
    return true;
  }

  std::size_t next_start() const { return at_.is_held ? at_.last_start : run_.nodes.size(); }

  bool finish(SymbolId symbol, Frame& frame) {
    for (;; frame.starts.pop_back()) {
      if (open_trials_ == 0 && !grammar_.is_helper(symbol)) {
        const auto size = static_cast<std::uint32_t>(run_.nodes.size() + 1 - frame.starts.back());
        run_.nodes.push_back({symbol, size});
        if (is_observed()) observer_->make_node(run_.nodes.back(), at_.position);
      }
      if (frame.starts.size() == 1) break;
    }
    at_.last = frame.so_far = symbol;
    at_.last_start = frame.starts.front();
    return true;
  }

  bool call(Call callee) {
    if (depth_ == max_interpreted_depth) return stop(Run::Outcome::too_deep);
    const FunctionId caller = std::exchange(run_.function, callee.function);
    if (is_observed()) observer_->enter(callee.function, at_.position);
    ++depth_;
    const bool is_read = enter(callee);
    --depth_;
    if (is_read && is_observed()) observer_->leave(callee.function, at_.position);
    if (is_read || open_trials_ > 0) run_.function = caller;
    return is_read;
  }

  bool enter(Call callee) {
    const Function& function = plan_.functions[callee.function];
    if (function.resumes && contains(function.symbols, held())) {
      at_.is_held = false;
      return true;
    }
    Frame frame{callee.floor.value(), {next_start()}};
    if (open_trials_ == 0 || !function.is_memoized) return run_block(function.body, frame);
    const auto key = std::tuple(at_.position, callee.function, frame.floor, held());
    auto known = memo_.find(key);
    if (known == memo_.end()) {
      const bool is_read = run_block(function.body, frame);
      known = memo_.emplace(key, std::pair(is_read, at_)).first;
    }
    at_ = known->second.second;
    return known->second.first;
  }

  bool binary(FunctionId function) {
    const workbench::Precedence precedence = grammar_.symbol(peek(0)).precedence;
    if (!take() || !call({function, floor_after(precedence)})) return false;
    const bool chains = precedence.associativity == workbench::Associativity::nonassoc &&
                        level_of(peek(0)) == precedence.level;
    return !chains || fail();
  }

  bool loop(const Step& step, Frame& frame) {
    for (std::size_t idle = 0; idle <= grammar_.rule_count(); ++idle) {
      const std::size_t position = at_.position;
      const Block* const body = choose(step, frame);
      if (body == &step.otherwise) return true;
      if (body == nullptr || !run_block(*body, frame)) return false;
      if (at_.position != position) idle = 0;
    }
    return stop(Run::Outcome::endless);
  }

  /// Null if the run has stopped.
  const Block* choose(const Step& step, const Frame& frame) {
    for (const ReadAhead& read : step.reads) {
      const Term* const term = first_that_holds(read.when, frame);
      if (term == nullptr) continue;
      explain(step, term, true);
      if (!call(read.call)) return nullptr;
      at_.is_held = true;
      if (is_observed()) observer_->hold(at_.last, at_.position);
    }
    for (const Branch& branch : step.branches) {
      const Term* const term = first_that_holds(branch.when, frame);
      if (has_stopped()) return nullptr;
      if (term == nullptr) continue;
      explain(step, term, false);
      return &branch.body;
    }
    explain(step, nullptr, false);
    return &step.otherwise;
  }

  void explain(const Step& step, const Term* term, bool reads_ahead) {
    if (!is_observed()) return;
    const Moment moment{tokens_.subspan(at_.position), held(), at_.last, reads_ahead};
    const Means means = reads_ahead ? Means::phrase_read : means_of(step, term);
    observer_->choose({means, &step, term, describe_reason(plan_, step, term, moment)},
                      at_.position);
  }

  const Term* first_that_holds(const Condition& condition, const Frame& frame) {
    for (const Term& term : condition) {
      if (holds(term, frame)) return &term;
    }
    return nullptr;
  }

  bool holds(const Term& term, const Frame& frame) {
    if (!term.so_far.empty() && !contains(term.so_far, frame.so_far)) return false;
    if (!term.found.empty() && !contains(term.found, at_.last)) return false;
    if ((term.held != no_symbol || !term.ahead.empty()) && term.held != held()) return false;
    for (std::size_t i = 0; i < term.ahead.size(); ++i) {
      if (!term.ahead[i].passes(peek(i))) return false;
      if (i == 0 && term.must_bind && level_of(peek(0)) < frame.floor) return false;
    }
    return term.trial == no_trial || passes(plan_.trials[term.trial]);
  }

  bool passes(const Trial& trial) {
    if (has_stopped()) return false;
    const Cursor before = at_;
    Frame frame;
    ++open_trials_;
    const bool has_passed = run_block(trial.body, frame) && trial.then.passes(peek(0));
    --open_trials_;
    at_ = before;
    if (is_observed()) observer_->try_ahead(trial, has_passed, at_.position);
    return has_passed;
  }

  const Plan& plan_;
  const Grammar& grammar_;
  std::span<const SymbolId> tokens_;
  Observer* observer_;
  Run run_;
  Cursor at_;
  /// A test looks past a token only if Bison's parser would shift it, so an error is here.
  std::size_t furthest_ = 0;
  std::size_t depth_ = 0;
  std::size_t open_trials_ = 0;
  std::map<std::tuple<std::size_t, FunctionId, int, SymbolId>, std::pair<bool, Cursor>> memo_;
};

}  // namespace

Run interpret(const Plan& plan, std::span<const SymbolId> tokens, Observer* observer) {
  return Interpreter(plan, tokens, observer).run();
}

}  // namespace twinparse::twin
