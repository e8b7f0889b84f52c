#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/languages/language.h"

namespace twinparse {

/// The smallest part of an input on which two engines differ.
struct Difference {
  /// In the order in which they are compared.
  enum class Aspect { tokens, verdict, tree, spans, error, expected };

  struct Side {
    std::string engine;
    std::string text;  ///< What that engine has.
  };

  Aspect aspect;
  Span span;
  std::array<Side, 2> sides;
};

std::string_view name_of(Difference::Aspect aspect);

struct Comparison {
  std::optional<Difference> difference;
  std::optional<Diagnostic> limit;  ///< An engine passed this, and took no further part.

  bool agrees() const { return !difference && !limit; }
};

/// A parser that takes part in a comparison.
struct Contender {
  std::string name;
  std::unique_ptr<Parser> parser;
};

/// Every engine of the language.
std::vector<Contender> contenders_of(const Language& language, ScanOptions options = {});

/// Compares each contender with the first, on one input after another.
class Comparer {
 public:
  explicit Comparer(std::vector<Contender> contenders) : contenders_(std::move(contenders)) {}
  /// For trees with kinds of your own. `labels` must outlive it.
  Comparer(std::vector<Contender> contenders, std::span<const KindLabel> labels)
      : contenders_(std::move(contenders)), labels_(labels) {}

  Comparison compare(const Source& source);

  /// What the first contender made of the last input, unless the tokens already differed.
  const ParseResult& result() const { return first_; }

  const std::vector<Contender>& contenders() const { return contenders_; }

 private:
  std::optional<Difference> compare_tokens(const Source& source);

  std::vector<Contender> contenders_;
  std::span<const KindLabel> labels_;
  PageVector<Lexeme> lexemes_;
  ParseResult first_;
  ParseResult other_;
};

/// Compares every engine of the language on one input.
Comparison compare(const Language& language, const Source& source, ScanOptions options = {});

}  // namespace twinparse
