#include <algorithm>
#include <iterator>

#include "twinparse/workbench/scanning/actions/passes.h"

namespace twinparse::workbench::effects {
namespace {

/// An `else` is made only of so few statements, so that a long row of tests stays flat.
constexpr std::size_t longest_else = 4;

void append(Statements& statements, Statements more) {
  std::move(more.begin(), more.end(), std::back_inserter(statements));
}

bool ends_with_exit(const Statements& statements, const std::vector<Id>& labels) {
  return !statements.empty() && statements.back().kind == Do::exit &&
         std::ranges::count(labels, statements.back().id) > 0;
}

/// Drops the exits to `labels` that only go where the statements end anyway.
void drop_last_exits(Statements& statements, std::vector<Id> labels) {
  if (ends_with_exit(statements, labels)) statements.pop_back();
  // `if (c) { A; exit; } B` is `if (c) A; else B`.
  for (std::size_t rest = 1; rest <= longest_else && rest < statements.size(); ++rest) {
    const auto test = statements.end() - static_cast<std::ptrdiff_t>(rest) - 1;
    if (test->kind != Do::if_ || !test->otherwise.empty() || !ends_with_exit(test->body, labels))
      continue;
    std::move(test + 1, statements.end(), std::back_inserter(test->otherwise));
    statements.erase(test + 1, statements.end());
    break;
  }
  while (!statements.empty()) {
    Statement& last = statements.back();
    if (last.kind != Do::if_ && last.kind != Do::block) return;
    if (last.kind == Do::block) labels.push_back(last.id);
    drop_last_exits(last.body, labels);
    drop_last_exits(last.otherwise, labels);
    if (!last.body.empty() || !last.otherwise.empty()) return;
    statements.pop_back();
  }
}

void add_tidied(Statement statement, Statements& result) {
  if (statement.kind == Do::if_ && statement.operands[0].is_constant()) {
    Statements& arm = statement.operands[0].value != 0 ? statement.body : statement.otherwise;
    tidy(arm);
    return append(result, std::move(arm));
  }
  tidy(statement.body);
  tidy(statement.otherwise);
  if (statement.kind == Do::loop && !can_complete(statement.body)) statement.kind = Do::block;
  if (statement.kind == Do::block) {
    drop_last_exits(statement.body, {statement.id});
    if (!exits(statement.body, statement.id)) return append(result, std::move(statement.body));
  }
  if (statement.kind == Do::if_ && statement.body.empty()) {
    if (statement.otherwise.empty()) return;
    statement.operands[0] = negation(std::move(statement.operands[0]));
    std::swap(statement.body, statement.otherwise);
  }
  result.push_back(std::move(statement));
}

}  // namespace

void tidy(Statements& statements) {
  Statements result;
  for (Statement& statement : statements) {
    add_tidied(std::move(statement), result);
    if (!can_complete(result)) break;
  }
  statements = std::move(result);
}

}  // namespace twinparse::workbench::effects
