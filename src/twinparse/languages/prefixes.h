#pragma once

#include <functional>
#include <span>

#include "twinparse/languages/language.h"

namespace twinparse {

/// The bytes that the search for one input's prefixes may parse in vain.
inline constexpr std::size_t max_prefix_search_bytes = std::size_t{1} << 28;

/// Gets the parse of a prefix and the tokens after it, and answers whether it wants the next.
using PrefixSink = std::function<bool(ParseResult& prefix, std::span<const Lexeme> rest)>;

/// Gives `sink` each prefix of the input's tokens that is a sentence, the longest first. This is
/// what the textbooks call the list of successes. Returns the errors of the whole input if there is
/// no such prefix, or the limit if one is passed.
DiagnosticList for_each_prefix(const Language& language, Parser& parser, const Source& source,
                               const PrefixSink& sink);

}  // namespace twinparse
