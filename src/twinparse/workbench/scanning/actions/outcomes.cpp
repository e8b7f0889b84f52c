#include <algorithm>
#include <set>

#include "twinparse/workbench/scanning/actions/read_actions.h"

namespace twinparse::workbench {
namespace {

using effects::Do;
using effects::Expr;
using effects::Op;
using effects::Statement;

/// The values that may flow into an expression, whatever the order of the statements.
struct Origins {
  std::set<std::int64_t> constants{};
  bool has_byte = false;
  bool has_condition = false;
  bool has_sum = false;
  std::set<effects::Id> seen{};
};

class OutcomeFinder {
 public:
  OutcomeFinder(const effects::Program& program, const TokenCodes& codes)
      : program_(program), codes_(codes) {
    const auto note = [&](const Statement& statement) {
      if (statement.kind == Do::assign) assigned_.emplace(statement.id, &statement.operands[0]);
      if (statement.kind == Do::input) assigned_.emplace(statement.id, &any_byte_);
    };
    effects::for_each_statement(program.entry, note);
    for (const auto& action : program.actions) effects::for_each_statement(action, note);
  }

  Outcomes find(const effects::Statements& action) {
    Outcomes result{.may_go_on = effects::can_complete(action)};
    Origins returned;
    Origins entered;
    effects::for_each_statement(action, [&](const Statement& statement) {
      const Do kind = statement.kind;
      if (kind == Do::return_) trace(statement.operands[0], returned);
      if (kind == Do::begin || kind == Do::push) trace(statement.operands[0], entered);
      result.restores_condition |= kind == Do::pop;
      result.reads_input |= kind == Do::input;
      result.gives_back |= kind == Do::less || kind == Do::unput || kind == Do::reject;
      result.keeps_text |= kind == Do::more;
      result.has_doubts |= kind == Do::doubt || kind == Do::spoil || kind == Do::include;
    });
    effects::for_each_expr(action, [&](const Expr& expr) { note_words(expr, result); });
    for (const std::int64_t condition : entered.constants) {
      result.entered.push_back(static_cast<ConditionId>(condition));
    }
    result.restores_condition |= entered.has_condition;
    add_terminals(returned, result);
    const bool rejects = result.gives_back && returned.constants.empty();
    result.always_fails =
        std::ranges::count(action, Do::complain, &Statement::kind) > 0 ||
        (result.terminals.empty() && !result.may_go_on && !result.may_end_input && !rejects);
    return result;
  }

 private:
  void trace(const Expr& root, Origins& origins) const {
    for (std::vector<const Expr*> open{&root}; !open.empty();) {
      const Expr& expr = *open.back();
      open.pop_back();
      if (expr.is_constant()) origins.constants.insert(expr.value);
      origins.has_byte |= expr.op == Op::byte;
      origins.has_condition |= expr.op == Op::start || expr.op == Op::top;
      origins.has_sum |= expr.op == Op::binary;
      if (expr.op == Op::narrow || expr.op == Op::call) open.push_back(&expr.operands[0]);
      if (expr.op == Op::look_up) trace_look_up(program_.look_ups[expr.id()], origins);
      if ((expr.op != Op::variable && expr.op != Op::element) ||
          !origins.seen.insert(expr.id()).second)
        continue;
      for (const Expr& first : program_.variables[expr.id()].initial) open.push_back(&first);
      const auto [begin, end] = assigned_.equal_range(expr.id());
      for (auto entry = begin; entry != end; ++entry) open.push_back(entry->second);
    }
  }

  void trace_look_up(const effects::LookUp& look_up, Origins& origins) const {
    origins.constants.insert(look_up.fallback);
    if (look_up.table == effects::none) return;
    for (const auto& [word, code] : program_.keyword_tables[look_up.table].codes)
      origins.constants.insert(code);
  }

  void add_terminals(const Origins& returned, Outcomes& result) const {
    result.returns_character = returned.has_byte;
    result.may_end_input = returned.constants.contains(0) || returned.constants.contains(-1);
    for (SymbolId id = 0; id < codes_.terminals().size(); ++id) {
      const std::int64_t code = codes_.terminals()[id].code;
      if (code > 0 && (returned.constants.contains(code) || returned.has_sum ||
                       (returned.has_byte && code < 256))) {
        result.terminals.push_back(id);
        const std::vector<SymbolId>& variants = codes_.terminals()[id].variants;
        result.terminals.insert(result.terminals.end(), variants.begin(), variants.end());
      }
    }
  }

  void note_words(const Expr& expr, Outcomes& result) const {
    if (expr.op == Op::literal) result.words.push_back(program_.literals[expr.id()]);
    result.has_doubts |= expr.op == Op::guess;
    if (expr.op == Op::element) {
      for (const Expr& cell : program_.variables[expr.id()].initial) note_words(cell, result);
    }
    if (expr.op != Op::look_up) return;
    const effects::Id table = program_.look_ups[expr.id()].table;
    result.has_doubts |= table == effects::none;
    if (table == effects::none) return;
    for (const auto& [word, code] : program_.keyword_tables[table].codes)
      result.words.push_back(word);
  }

  const effects::Program& program_;
  const TokenCodes& codes_;
  const Expr any_byte_{Op::byte};
  std::multimap<effects::Id, const Expr*> assigned_;
};

}  // namespace

std::vector<Outcomes> find_outcomes(const effects::Program& program, const TokenCodes& codes) {
  OutcomeFinder finder(program, codes);
  std::vector<Outcomes> outcomes;
  for (const effects::Statements& action : program.actions) {
    Outcomes& found = outcomes.emplace_back(finder.find(action));
    std::ranges::sort(found.words);
    found.words.erase(std::unique(found.words.begin(), found.words.end()), found.words.end());
  }
  return outcomes;
}

}  // namespace twinparse::workbench
