#include "twinparse/combinator/tree_parsers.h"

#include "twinparse/combinator/combinators.h"
#include "twinparse/syntax/deep_stack.h"

namespace twinparse::combinator {
namespace {

/// So few tokens cannot nest deeply enough to trouble the caller's stack.
constexpr std::size_t few_tokens = 64;

}  // namespace

Parser<Draft> mark(Token kind) {
  return map(token(kind), [](const Word& word) { return Draft(word.span); });
}

Parser<Draft> leaf(Token token_kind, Kind kind) { return node(kind, mark(token_kind)); }

Parser<Draft> node(Kind kind, const Parser<Draft>& parts) {
  return map(parts, [kind](const Draft& draft) { return draft.under(kind); });
}

Parser<Draft> operator+(const Parser<Draft>& a, const Parser<Draft>& b) {
  return sequence(a, b, std::mem_fn(&Draft::joined));
}

void parse_tree(const Parser<Draft>& sentence, const Source& source,
                std::span<const Lexeme> lexemes, ParseResult& result, const TraceSink* trace) {
  const auto parse = [&] {
    Search search(source, lexemes, trace);
    const std::optional<Success<Draft>> found = sentence({&search}).first();
    if (found && !search.passed_limit()) {
      found->value.write(result.tree);
    } else {
      result.errors.add(search.error());
    }
  };
  result.clear();
  if (lexemes.size() <= few_tokens) {
    parse();
  } else {
    run_on_deep_stack(parse);
  }
}

}  // namespace twinparse::combinator
