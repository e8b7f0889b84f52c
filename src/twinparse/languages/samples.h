#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "twinparse/languages/language.h"

namespace twinparse {

/// A spelling of each kind of token. For prelin, where the value matters, the numbers 0 to 3.
std::vector<std::string_view> one_word_of_each_kind(const Language& language);

/// Makes random inputs. It needs no grammar: the parser's expected set says which tokens go on.
class Sampler {
 public:
  Sampler(const Language& language, Parser& parser, std::uint64_t seed)
      : language_(language), parser_(parser), random_(seed) {}

  std::vector<Token> sentence();

  /// The tokens as text, with varied spellings, blanks and comments.
  std::string spell(std::span<const Token> tokens);

  /// The same after a change to one token or one character.
  std::string damage(std::vector<Token> tokens);

 private:
  // The standard's distributions differ between libraries, and a seed should not.
  std::size_t below(std::size_t bound) { return random_() % bound; }

  template <class Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  std::vector<Token> prelin_sentence();
  Token growing_choice(TokenSet expected);
  std::string spelling_of(Token token);
  std::string_view separator();
  std::string damage_character(std::string text);

  const Language& language_;
  Parser& parser_;
  std::mt19937_64 random_;
};

}  // namespace twinparse
