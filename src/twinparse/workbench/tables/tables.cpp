#include "twinparse/workbench/tables/tables.h"

#include "twinparse/workbench/tables/writers.h"

namespace twinparse::workbench {
namespace {

template <class Table>
void write_in_format(Output& out, const Table& table, const TableRequest& request) {
  const TablePart part = choose_part(table, request);
  switch (request.format) {
    case TableFormat::text: return write_table_text(out, view_of(table, part));
    case TableFormat::json: return write_table_json(out, table, part);
    case TableFormat::html: return write_table_page(out, view_of(table, part), request.title);
    case TableFormat::dot: return write_automaton_dot(out, view_of(table, part));
  }
}

LrMethod method_of(TableKind kind) {
  switch (kind) {
    case TableKind::lr0: return LrMethod::lr0;
    case TableKind::slr1: return LrMethod::slr1;
    case TableKind::lr1: return LrMethod::lr1;
    default: return LrMethod::lalr1;
  }
}

}  // namespace

void write_table(Output& out, const LoadedGrammar& loaded, const TableRequest& request) {
  if (request.state && request.rule) throw GrammarError("give only one of --state and --rule");
  if (request.kind != TableKind::ll1) {
    const LoadedGrammar used =
        request.ignores_precedence
            ? LoadedGrammar{std::make_shared<Grammar>(loaded.grammar->without_precedence())}
            : loaded;
    return write_in_format(out, build_lr_table(used, method_of(request.kind)), request);
  }
  if (request.format == TableFormat::dot) {
    throw GrammarError("an LL(1) table has no automaton to draw; --format dot needs an LR kind");
  }
  if (request.state) throw GrammarError("an LL(1) table has no states; --rule chooses a row");
  write_in_format(out, build_ll_table(*loaded.grammar), request);
}

}  // namespace twinparse::workbench
