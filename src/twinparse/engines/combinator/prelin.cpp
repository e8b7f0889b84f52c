#include <charconv>
#include <limits>

#include "twinparse/engines/combinator/grammars.h"
#include "twinparse/engines/combinator/repetition.h"
#include "twinparse/engines/combinator/tree_parsers.h"

namespace twinparse::combinator {
namespace {

/// A number and the subtrees that have followed it.
struct Family {
  TreeDraft draft;
  std::size_t missing;
};

Family announced_by(const TokenText& number) {
  // A number that does not fit leaves this as it is: more children than any input has.
  std::size_t count = std::numeric_limits<std::size_t>::max();
  std::from_chars(number.text.data(), number.text.data() + number.text.size(), count);
  return {TreeDraft(number.span), count};
}

Parser<TreeDraft> finished(const Family& family) {
  return family.missing == 0 ? success(family.draft.under(Kind::t)) : failure<TreeDraft>();
}

struct Prelin {
  Rule<TreeDraft> tree{"tree"};
  Parser<TreeDraft> sentence = complete(tree);

  // tree ::= an integer n, then n trees
  Prelin() {
    const auto child = [this](const Family& family) {
      if (family.missing == 0) return failure<Family>();
      return map(tree, [family](const TreeDraft& subtree) {
        return Family{family.draft.joined(subtree), family.missing - 1};
      });
    };
    const auto children = [child](const TokenText& number) {
      return longest(announced_by(number), child);
    };
    tree.define(then(then(token(Token::integer), children), finished));
  }
};

}  // namespace

void parse_prelin(const Source& source, std::span<const Lexeme> lexemes, ParseResult& result,
                  const TraceSink* trace) {
  static const Prelin prelin;
  parse_tree(prelin.sentence, source, lexemes, result, trace);
}

}  // namespace twinparse::combinator
