#include "twinparse/workbench/sentences/near_miss.h"

#include <utility>

namespace twinparse::workbench {
namespace {

enum class Edit : std::uint8_t { insert, drop, repeat, swap, replace, count };

Sentence edited(Sentence sentence, std::span<const SymbolId> alphabet, Random& random) {
  const Edit edit = sentence.empty()
                        ? Edit::insert
                        : static_cast<Edit>(pick(random, static_cast<std::size_t>(Edit::count)));
  const std::size_t places = sentence.size() + (edit == Edit::insert ? 1 : 0);
  const auto at = sentence.begin() + static_cast<std::ptrdiff_t>(pick(random, places));
  const SymbolId other = alphabet[pick(random, alphabet.size())];
  if (edit == Edit::insert || edit == Edit::repeat) {
    sentence.insert(at, edit == Edit::insert ? other : SymbolId{*at});
  } else if (edit == Edit::drop) {
    sentence.erase(at);
  } else if (edit == Edit::swap && at + 1 != sentence.end()) {
    std::swap(at[0], at[1]);
  } else {
    *at = other;
  }
  return sentence;
}

}  // namespace

std::optional<Sentence> near_miss(const Sentence& sentence, std::span<const SymbolId> alphabet,
                                  Recognizer& recognizer, Random& random) {
  constexpr int attempts = 16;
  for (int attempt = 0; attempt < attempts && !alphabet.empty(); ++attempt) {
    Sentence candidate = edited(sentence, alphabet, random);
    if (!recognizer.accepts(candidate)) return candidate;
  }
  return std::nullopt;
}

}  // namespace twinparse::workbench
