#include "twinparse/engines/combinator/tree_parsers.h"

#include "twinparse/engines/combinator/combinators.h"
#include "twinparse/syntax/deep_stack.h"

namespace twinparse::combinator {
namespace {

/// So few tokens cannot nest deeply enough to trouble the caller's stack.
constexpr std::size_t few_tokens = 64;

}  // namespace

Parser<TreeDraft> mark(Token kind) {
  return map(token(kind), [](const TokenText& word) { return TreeDraft(word.span); });
}

Parser<TreeDraft> leaf(Token token_kind, Kind kind) {
  return map(token(token_kind),
             [kind](const TokenText& word) { return TreeDraft(word.span).under(kind); });
}

Parser<TreeDraft> node(Kind kind, const Parser<TreeDraft>& parts) {
  return map(parts, [kind](const TreeDraft& draft) { return draft.under(kind); });
}

Parser<TreeDraft> operator+(const Parser<TreeDraft>& a, const Parser<TreeDraft>& b) {
  return sequence(a, b, std::mem_fn(&TreeDraft::joined));
}

void parse_tree(const Parser<TreeDraft>& sentence, const Source& source,
                std::span<const Lexeme> lexemes, ParseResult& result, const TraceSink* trace) {
  const auto parse = [&] {
    Search search(source, lexemes, trace);
    const std::optional<Success<TreeDraft>> found = sentence({&search}).first();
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
