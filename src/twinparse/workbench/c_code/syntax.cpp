#include "twinparse/workbench/c_code/syntax.h"

#include <algorithm>
#include <charconv>

#include "twinparse/support/text.h"
#include "twinparse/workbench/c_code/arithmetic.h"
#include "twinparse/workbench/c_code/phrases.h"

namespace twinparse::workbench::c {
namespace {

constexpr int max_repairs = 30;
constexpr int max_constant_depth = 100;

using Phrases = std::vector<Phrase>;

int depth_change(const Phrase& phrase) {
  if (phrase.is("(") || phrase.is("{") || phrase.kind == PhraseKind::list_opener) return 1;
  return phrase.is(")") || phrase.is("}") ? -1 : 0;
}

/// Puts one unreadable phrase in place of those from `first` to before `end`.
void blot_out(Phrases& phrases, std::size_t first, std::size_t end, Store& store) {
  Phrase blot{PhraseKind::unreadable, "", phrases[first].place};
  std::string words;
  for (std::size_t i = first; i < end; ++i) {
    if (phrases[i].kind != PhraseKind::string) words.append(phrases[i].text) += ' ';
    blot.place.end = std::max(blot.place.end, phrases[i].place.end);
  }
  blot.text = store.keep(std::move(words));
  const auto at = phrases.begin() + static_cast<std::ptrdiff_t>(first);
  phrases.insert(phrases.erase(at, at + static_cast<std::ptrdiff_t>(end - first)), blot);
}

/// Blots out what the innermost parentheses around `culprit` hold, or else its statement.
bool repair(Phrases& phrases, std::size_t culprit, Store& store, int repairs_left = max_repairs) {
  if (culprit >= phrases.size()) return false;
  std::size_t first = culprit;
  for (int depth = 0; first > 0; --first) {
    const Phrase& before = phrases[first - 1];
    if (depth == 0 && (before.is(";") || depth_change(before) > 0)) break;
    if (depth == 0 && before.is("}") && first < culprit) break;
    depth -= depth_change(before);
  }
  std::size_t end = first;
  for (int depth = 0; end + 1 < phrases.size(); depth += depth_change(phrases[end++])) {
    if (depth == 0 && (phrases[end].is(";") || depth_change(phrases[end]) < 0)) break;
  }
  if (end == first + 1 && phrases[first].kind == PhraseKind::unreadable) {
    // That was not enough, so the fault is in what stands around it.
    for (int depth = 0; first > 0 && depth <= 0;) depth += depth_change(phrases[--first]);
    return first > 0 && repairs_left > 0 && repair(phrases, first, store, repairs_left - 1);
  }
  blot_out(phrases, first, end, store);
  return true;
}

std::optional<std::int64_t> value_of(const Node& node, const Store& store, int depth) {
  if (depth > max_constant_depth) return std::nullopt;
  const auto part = [&](std::size_t index) {
    return node.parts[index] ? value_of(node.part(index), store, depth + 1) : std::nullopt;
  };
  if (node.kind == Kind::name) {
    const auto found = store.enumerators.find(node.text);
    return found == store.enumerators.end() ? std::nullopt : std::optional(found->second);
  }
  if (node.parts.empty()) return literal_number(node);
  const auto first = part(0);
  if (!first || node.kind == Kind::cast) return first;
  if (node.kind == Kind::conditional) return part(*first != 0 ? 1 : 2);
  if (node.kind == Kind::prefix) {
    if (node.text == "!") return *first == 0;
    if (node.text == "~") return ~*first;
    if (is_one_of(node.text, "+ -")) return apply(*find_operator(node.text), 0, *first);
  }
  const auto op = node.kind == Kind::binary ? find_operator(node.text) : std::nullopt;
  const auto second = op ? part(1) : std::nullopt;
  return second ? std::optional(apply(*op, *first, *second)) : std::nullopt;
}

}  // namespace

Node* Store::add(Kind kind, std::string_view text, Span place, std::vector<const Node*> parts) {
  for (const Node* part : parts) {
    if (part != nullptr) place.end = std::max(place.end, part->place.end);
  }
  nodes.push_back({kind, text, place, std::move(parts)});
  return &nodes.back();
}

const Node& parse_statements(TokenSpan tokens, Store& store) {
  Phrases phrases = mark_phrases(tokens, store);
  for (int repairs = 0; repairs < max_repairs; ++repairs) {
    const std::size_t nodes_before = store.nodes.size();
    const ParsedPhrases parsed = parse_phrases(phrases, store);
    if (parsed.block != nullptr) return *parsed.block;
    store.nodes.resize(nodes_before);
    if (!repair(phrases, parsed.next, store)) break;
  }
  blot_out(phrases, 0, phrases.size(), store);
  const Node* const all = store.add(Kind::unreadable, phrases[0].text, phrases[0].place);
  return *store.add(Kind::block, "", all->place, {all});
}

std::optional<std::int64_t> constant_value(TokenSpan tokens, Store& store) {
  const Node& block = parse_statements(tokens, store);
  return block.parts.size() == 1 ? value_of(block.part(0), store, 0) : std::nullopt;
}

std::optional<std::int64_t> literal_number(const Node& node) {
  if (node.kind == Kind::character) {
    const std::string value = literal_value(node.text);
    if (value.size() != 1) return std::nullopt;
    return static_cast<signed char>(value[0]);
  }
  if (node.kind != Kind::number) return std::nullopt;
  std::string digits = replace_all(node.text, "'", "");
  digits.erase(digits.find_last_not_of("uUlL") + 1);
  const char second =
      digits.size() > 1 && digits[0] == '0' ? static_cast<char>(digits[1] | 0x20) : '\0';
  const int base = second == 'x' ? 16 : second == 'b' ? 2 : second != '\0' ? 8 : 10;
  const char* const end = digits.data() + digits.size();
  std::uint64_t value = 0;
  const auto read =
      std::from_chars(digits.data() + (base == 16 || base == 2 ? 2 : 0), end, value, base);
  if (read.ec != std::errc() || read.ptr != end) return std::nullopt;
  return static_cast<std::int64_t>(value);
}

}  // namespace twinparse::workbench::c
