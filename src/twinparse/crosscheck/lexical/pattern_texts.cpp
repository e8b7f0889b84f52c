#include "twinparse/crosscheck/lexical/pattern_texts.h"

#include <algorithm>
#include <set>

#include "twinparse/workbench/spelling/rule_samples.h"

namespace twinparse::crosscheck {
namespace {

using workbench::Regex;

/// The first is the plain one.
using Variants = std::vector<std::string>;

/// Keeps the first, and others that are evenly spread.
Variants thinned(const Variants& all) {
  constexpr std::size_t most = 300;
  Variants distinct;
  std::set<std::string_view> seen;
  for (const std::string& text : all) {
    if (seen.insert(text).second) distinct.push_back(text);
  }
  if (distinct.size() <= most) return distinct;
  Variants kept;
  for (std::size_t i = 0; i < most; ++i) kept.push_back(distinct[i * distinct.size() / most]);
  return kept;
}

Variants variants_of_class(const workbench::ByteSet& bytes) {
  constexpr std::size_t first_high_byte = 128;
  const std::string_view readable = workbench::readable_bytes();
  const auto* const plain = std::ranges::find_if(
      readable, [&](char byte) { return bytes[static_cast<unsigned char>(byte)]; });
  Variants texts{std::string(1, plain == readable.end() ? '\0' : *plain)};
  if (bytes.count() == 1) return texts;
  for (std::size_t byte = 1; byte < first_high_byte; ++byte) {
    const bool is_last = byte + 1 == first_high_byte;
    const bool is_at_bound =
        bytes[byte] != bytes[byte - 1] || (is_last ? bytes[byte] : bytes[byte] != bytes[byte + 1]);
    // A small class, such as the letters after a backslash, is a list of special cases.
    if (is_at_bound || (bytes[byte] && bytes.count() < 10))
      texts.emplace_back(1, static_cast<char>(byte));
  }
  if (bytes[0xC3] && bytes[0xA9]) texts.emplace_back("\xC3\xA9");
  return texts;
}

Variants variants_of(const Regex& regex);

Variants variants_of_sequence(const std::vector<Regex>& items) {
  std::vector<Variants> parts;
  std::string plain;
  for (const Regex& item : items) plain += parts.emplace_back(variants_of(item)).front();
  Variants texts{plain};
  // A keyword gains nothing from each letter that is missing or in another case.
  const auto is_a_letter = [](const Regex& item) {
    return item.kind == Regex::Kind::bytes && item.bytes.count() <= 2;
  };
  constexpr std::size_t longest = 1000;
  if ((items.size() > 2 && std::ranges::all_of(items, is_a_letter)) || plain.size() > longest)
    return texts;
  std::size_t offset = 0;
  for (Variants& part : parts) {
    const std::size_t size = part.front().size();
    part.front().clear();
    for (const std::string& other : part)
      texts.push_back(std::string(plain).replace(offset, size, other));
    offset += size;
  }
  return texts;
}

Variants variants_of_repetition(const Regex& item) {
  constexpr std::size_t many = 40;
  Variants texts = variants_of(item);
  const std::string once = texts.front();
  texts.push_back(once + once);
  if (once.size() < many) {
    texts.emplace_back();
    for (std::size_t count = 0; count < many; ++count) texts.back() += once;
  }
  return texts;
}

Variants variants_of(const Regex& regex) {
  Variants texts;
  switch (regex.kind) {
    case Regex::Kind::bytes: return variants_of_class(regex.bytes);
    case Regex::Kind::sequence: return thinned(variants_of_sequence(regex.items));
    case Regex::Kind::one_or_more: return variants_of_repetition(regex.items.front());
    case Regex::Kind::optional: texts.emplace_back(); break;
    case Regex::Kind::choice: break;
  }
  for (const Regex& item : regex.items) {
    const Variants branch = variants_of(item);
    texts.insert(texts.end(), branch.begin(), branch.end());
  }
  return thinned(texts);
}

}  // namespace

std::vector<std::string> pattern_texts(const workbench::Pattern& pattern) {
  Variants texts = variants_of(pattern.head);
  if (pattern.context) {
    const std::string head = texts.front();
    for (const std::string& context : variants_of(*pattern.context))
      texts.push_back(head + context);
  }
  return texts;
}

}  // namespace twinparse::crosscheck
