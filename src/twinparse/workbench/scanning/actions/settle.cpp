#include <algorithm>
#include <map>

#include "twinparse/workbench/scanning/actions/passes.h"

namespace twinparse::workbench::effects {
namespace {

/// What follows from some point to the end of the action.
struct Prospect {
  bool fails = false;             ///< on every way
  bool includes = false;          ///< on every way
  bool returns = false;           ///< on every way
  bool ends_input = false;        ///< on every way
  bool repeats = false;           ///< it goes round a loop
  int ordinariness = 0;           ///< of the most ordinary terminal
  std::optional<Expr> look_up{};  ///< on every way
  std::optional<Expr> guarded{};  ///< a look-up on some way
};

/// Walks an action backwards, so that at each `if` it has the prospects of both arms.
class Settler {
 public:
  Settler(bool is_end_of_file, const TokenCodes& codes, Program& program)
      : is_end_of_file_(is_end_of_file), codes_(codes), program_(program) {}

  Prospect walk(Statements& statements, Prospect after) {
    for (auto statement = statements.rbegin(); statement != statements.rend(); ++statement) {
      after = before(*statement, std::move(after));
    }
    return after;
  }

  [[nodiscard]] bool has_dropped_a_failure() const { return has_dropped_a_failure_; }

 private:
  Prospect before(Statement& statement, Prospect after) {
    switch (statement.kind) {
      case Do::fail: return {.fails = true};
      case Do::complain:
        if (after.fails) statement = {};  // The failure says it.
        after.fails = true;
        return after;

      case Do::include: after.includes = true; return after;
      case Do::reject: return {};
      case Do::exit: return at_label_[statement.id];
      case Do::assign: return with_token(statement.operands[0], std::move(after));
      case Do::return_: {
        const Expr& code = statement.operands[0];
        return with_token(code, {.fails = code.is_constant() && codes_.is_error(code.value),
                                 .returns = true,
                                 .ends_input = code.is(0)});
      }
      case Do::block: return walk(statement.body, at_label_[statement.id] = after);
      case Do::loop: {
        at_label_[statement.id] = after;
        Prospect start =
            walk(statement.body, {.repeats = true, .ordinariness = after.ordinariness});
        start.repeats = after.repeats;
        return start;
      }
      case Do::if_:
        return decide(statement.operands[0], walk(statement.body, after),
                      walk(statement.otherwise, after));
      default: return after;
    }
  }

  Prospect with_token(const Expr& code, Prospect after) const {
    if (code.op == Op::terminal) after.ordinariness = codes_.ordinariness(code.value);
    if (code.op == Op::look_up) after.guarded = after.look_up = code;
    return after;
  }

  Prospect decide(Expr& condition, const Prospect& then, const Prospect& otherwise) {
    if (then.fails || otherwise.fails) {
      has_dropped_a_failure_ |= then.fails != otherwise.fails && condition.holds(Op::guess);
      fix(condition, otherwise.fails);
      return otherwise.fails ? then : otherwise;
    }
    const std::optional<Expr>& guarded = then.guarded ? then.guarded : otherwise.guarded;
    if (then.look_up.has_value() != otherwise.look_up.has_value()) {
      guard(condition, then.look_up.has_value(), then.look_up ? *then.look_up : *otherwise.look_up);
    } else if (then.guarded.has_value() != otherwise.guarded.has_value() &&
               tests_search(condition, *guarded)) {
      guard(condition, then.guarded.has_value(), *guarded);
    } else if (then.includes != otherwise.includes && is_end_of_file_) {
      fix(condition, otherwise.includes);
    } else if (then.includes != otherwise.includes) {
      prefer(condition, otherwise.includes);
    } else if (then.returns != otherwise.returns && is_end_of_file_) {
      prefer(condition, then.returns);
    } else if (then.ends_input != otherwise.ends_input && !is_end_of_file_) {
      prefer(condition, otherwise.ends_input);
    } else if (then.ordinariness != otherwise.ordinariness) {
      prefer(condition, then.ordinariness > otherwise.ordinariness);
    } else if (then.repeats != otherwise.repeats) {
      prefer(condition, otherwise.repeats);
    }
    return {then.fails,
            then.includes && otherwise.includes,
            then.returns && otherwise.returns,
            then.ends_input && otherwise.ends_input,
            then.repeats && otherwise.repeats,
            std::max(then.ordinariness, otherwise.ordinariness),
            otherwise.look_up ? then.look_up : std::nullopt,
            guarded};
  }

  static void fix(Expr& condition, bool wanted) {
    condition =
        replace_guesses(condition, wanted, [](const Expr&, bool value) { return number(value); });
  }

  void prefer(const Expr& condition, bool wanted) {
    replace_guesses(condition, wanted, [&](const Expr& guess, bool value) {
      program_.guesses[guess.id()].value = value;
      return guess;
    });
  }

  /// Whether the condition tests the result of the call from which the look-up comes.
  [[nodiscard]] bool tests_search(const Expr& condition, const Expr& look_up) const {
    const Id search = program_.look_ups[look_up.id()].search;
    bool found = false;
    for_each_part(condition, [&](const Expr& part) {
      found |=
          part.op == Op::guess && search != none && program_.guesses[part.id()].search == search;
    });
    return found;
  }

  /// `if (k >= 0) return tokens[k];` asks whether the word is in the table.
  void guard(Expr& condition, bool finds, const Expr& look_up) {
    const bool has_table = program_.look_ups[look_up.id()].table != none;
    prefer(condition, finds == has_table);
    if (!has_table) return;
    program_.look_ups[look_up.id()].is_guarded = true;
    const bool has_search = tests_search(condition, look_up);
    condition = replace_guesses(condition, finds, [&](const Expr& guess, bool value) {
      if (has_search && !tests_search(guess, look_up)) return guess;
      const Expr test{Op::is_keyword, look_up.value, look_up.operands};
      return value ? test : negation(test);
    });
  }

  bool is_end_of_file_;
  const TokenCodes& codes_;
  Program& program_;
  std::map<Id, Prospect> at_label_;
  bool has_dropped_a_failure_ = false;
};

}  // namespace

bool settle_guesses(Statements& action, bool is_end_of_file, const TokenCodes& codes,
                    Program& program) {
  Settler settler(is_end_of_file, codes, program);
  settler.walk(action, {});
  return settler.has_dropped_a_failure();
}

}  // namespace twinparse::workbench::effects
