#include <algorithm>
#include <vector>

#include "twinparse/languages/advice.h"
#include "twinparse/languages/brackets.h"

namespace twinparse {
namespace {

using enum Token;

/// Finds, for each error, the innermost opener before it, and notes it if nothing closes it.
class OpenerSearch {
 public:
  OpenerSearch(const Brackets& brackets, DiagnosticList& errors)
      : brackets_(brackets), next_error_(errors.begin()), errors_end_(errors.end()) {}

  bool see(Lexeme lexeme) {
    for (; next_error_ != errors_end_ && next_error_->span == lexeme.span; ++next_error_) {
      if (brackets_.may_explain(*next_error_) && !open_.empty()) {
        suspects_.push_back({&*next_error_, open_.back()});
      }
    }
    if (brackets_.openers.contains(lexeme.token)) {
      open_.push_back(lexeme);
    } else if (lexeme.token == brackets_.closer && !open_.empty()) {
      std::erase_if(suspects_, [&](const Suspect& each) { return each.opener == open_.back(); });
      open_.pop_back();
    } else if (lexeme.token == end_of_input || brackets_.barriers.contains(lexeme.token)) {
      convict();
    }
    return next_error_ != errors_end_ || !suspects_.empty();
  }

 private:
  struct Suspect {
    Diagnostic* error;
    Lexeme opener;
  };

  void convict() {
    for (const Suspect& suspect : suspects_) {
      const std::string opener(name_of(suspect.opener.token));
      suspect.error->notes.push_back(
          {suspect.opener.span, "this '" + opener + "' is never closed"});
    }
    suspects_.clear();
    open_.clear();
  }

  const Brackets& brackets_;
  std::vector<Diagnostic>::iterator next_error_;
  std::vector<Diagnostic>::iterator errors_end_;
  std::vector<Lexeme> open_;
  std::vector<Suspect> suspects_;
};

void note_unclosed(const Brackets& brackets, Parser& parser, const Source& source,
                   DiagnosticList& errors) {
  const auto may_explain = [&](const Diagnostic& error) { return brackets.may_explain(error); };
  if (std::ranges::none_of(errors, may_explain)) return;
  OpenerSearch search(brackets, errors);
  parser.scan(source, [&search](Lexeme lexeme) { return search.see(lexeme); });
}

bool is_chained_comparison(const Diagnostic& error) {
  constexpr TokenSet comparisons{less,         greater,    less_equal,  greater_equal,
                                 double_equal, bang_equal, less_greater};
  // Only Pascal has `div`, and only there is `=` a comparison that does not chain.
  const bool is_comparison = comparisons.contains(error.found.value_or(end_of_input)) ||
                             (error.found == equal && error.expected.contains(kw_div));
  return is_comparison && error.expected.contains(star);
}

}  // namespace

void explain_errors(SourceStyle notation, Parser& parser, const Source& source,
                    DiagnosticList& errors) {
  for (Diagnostic& error : errors) {
    if (!is_chained_comparison(error)) continue;
    error.notes.push_back({error.span, "comparisons do not chain; put one in brackets"});
  }
  for (const Brackets& pair : brackets_of(notation)) note_unclosed(pair, parser, source, errors);
}

}  // namespace twinparse
