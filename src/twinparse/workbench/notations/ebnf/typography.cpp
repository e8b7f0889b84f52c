#include "twinparse/workbench/notations/ebnf/typography.h"

#include <algorithm>
#include <set>

#include "twinparse/support/text.h"

namespace twinparse::workbench::ebnf {
namespace {

bool starts_with_arrow(std::string_view text) {
  return text.starts_with("->") || text.starts_with("-->") || text.starts_with(folded::arrow) ||
         text.starts_with("::=");
}

bool goes_on_with_name(char c) {
  return folded::is_letter(c) || ascii::is_digit(c) || folded::is_prime(c);
}

/// The name that `line` starts a rule for, or nothing.
std::string_view head_of(std::string_view line) {
  line = trim(line);
  if (line.empty() || !(folded::is_letter(line[0]) || line[0] == '<')) return {};
  for (std::size_t end = 1; end < line.size(); ++end) {
    if (starts_with_arrow(trim(line.substr(end)))) return line.substr(0, end);
    if (line[end] == ' ') break;
  }
  return {};
}

void blank_rule_numbers(std::string& characters) {
  for (std::string_view line : split_lines(characters)) {
    line = trim(line);
    const std::size_t length = rule_number_length(line);
    if (length > 0 && !head_of(line.substr(length)).empty())
      std::fill_n(characters.begin() + (line.data() - characters.data()), length, ' ');
  }
}

/// Only where a rule's name has one, since other files quote their terminals with it.
void fold_backquotes_to_primes(std::string& characters) {
  const auto has_one = [](std::string_view line) { return head_of(line).ends_with('`'); };
  if (std::ranges::none_of(split_lines(characters), has_one)) return;
  for (std::size_t at = 1; at < characters.size(); ++at) {
    if (characters[at] == '`' && goes_on_with_name(characters[at - 1]))
      characters[at] = folded::prime;
  }
}

/// The name before the blanks before `at`.
std::string_view name_before(std::string_view characters, std::size_t at) {
  const std::size_t end = characters.find_last_not_of(' ', at - 1) + 1;
  std::size_t begin = end;
  while (begin > 0 && folded::is_prime(characters[begin - 1]) && end - begin < 3) --begin;
  const std::size_t stem_end = begin;
  while (begin > 0 &&
         (folded::is_letter(characters[begin - 1]) || ascii::is_digit(characters[begin - 1])))
    --begin;
  return characters.substr(begin, stem_end - begin);
}

bool is_detached_prime(std::string_view characters, std::size_t at) {
  return at > 0 && folded::is_prime(characters[at]) && characters[at - 1] == ' ' &&
         !name_before(characters, at).empty();
}

/// The names that start a line as `E` does in `E ' -> ...`.
std::set<std::string_view> heads_with_detached_primes(std::string_view characters) {
  std::set<std::string_view> names;
  for (std::string_view line : split_lines(characters)) {
    line = trim(line);
    const std::size_t at = line.find_first_of("'\x85");
    if (at == std::string_view::npos || !is_detached_prime(line, at)) continue;
    const std::string_view name = name_before(line, at);
    const std::string_view rest =
        line.substr(std::min(line.find_first_not_of("'\x85 ", at), line.size()));
    const bool is_literal = rest.find_first_of("'\x85") <= 3;  // As in `type '->' type`.
    if (name.data() == line.data() && starts_with_arrow(rest) && !is_literal) names.insert(name);
  }
  return names;
}

/// A `'` could open a literal, so it is drawn only to a name that has it in a head.
void attach_primes(FoldedText& text) {
  const std::string_view characters = text.characters;
  const std::set<std::string_view> primed = heads_with_detached_primes(characters);
  FoldedText result;
  for (std::size_t at = 0; at < characters.size(); ++at) {
    const bool attaches =
        is_detached_prime(characters, at) &&
        (characters[at] == folded::prime || primed.contains(name_before(characters, at)));
    while (attaches && result.characters.back() == ' ') {
      result.characters.pop_back();
      result.offsets.pop_back();
    }
    result.characters += characters[at];
    result.offsets.push_back(text.offsets[at]);
  }
  result.offsets.push_back(text.offsets.back());
  text = std::move(result);
}

}  // namespace

void undo_typography(FoldedText& text) {
  blank_rule_numbers(text.characters);
  fold_backquotes_to_primes(text.characters);
  attach_primes(text);
}

std::size_t rule_number_length(std::string_view text) {
  const std::size_t begin = text.starts_with('(') ? 1 : 0;
  const std::size_t end = text.find_first_not_of("0123456789", begin);
  if (end == begin || end == std::string_view::npos) return 0;
  return text[end] == ')' || (text[end] == '.' && begin == 0) ? end + 1 : 0;
}

}  // namespace twinparse::workbench::ebnf
