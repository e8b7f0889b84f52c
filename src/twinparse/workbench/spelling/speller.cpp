#include "twinparse/workbench/spelling/speller.h"

#include <algorithm>

#include "twinparse/support/text.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::workbench {
namespace {

/// Those before the switches in `Speller::gaps_`.
constexpr std::size_t blank_gaps = 3;

bool skips_blanks(const Scanner& scanner) {
  const TrialScan scan = try_scanning(scanner, " ");
  return scan.is_whole && scan.tokens.size() == try_scanning(scanner, "").tokens.size();
}

}  // namespace

/// Gap `i` stands before word `i`, and one more after the last.
struct Speller::Layout {
  std::vector<std::string_view> words;
  std::vector<std::string_view> gaps;

  SpelledText after(std::string_view lead) const {
    SpelledText result{std::string(lead)};
    result.spans.reserve(words.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
      const auto begin = static_cast<std::uint32_t>(result.text.append(gaps[i]).size());
      result.spans.push_back(
          {begin, static_cast<std::uint32_t>(result.text.append(words[i]).size())});
    }
    result.text += gaps.back();
    return result;
  }
};

Speller::Speller(const Grammar& grammar, Vocabulary vocabulary)
    : vocabulary_(std::move(vocabulary)),
      has_blanks_(vocabulary_.scanner ? skips_blanks(*vocabulary_.scanner)
                                      : !grammar.is_of_characters()) {
  for (const std::string& text : vocabulary_.exploration.switches) {
    gaps_.push_back(' ' + text + ' ');
    gaps_.push_back(text);
  }
}

Speller::Layout Speller::usual_layout(Words words) const {
  Layout layout;
  layout.words.reserve(words.size());
  layout.gaps.reserve(words.size() + 1);
  char last = '\n';
  for (const Word* word : words) {
    const std::string& text = word->text;
    const bool is_apart = last == '\n' || text.empty() || text.front() == '\n';
    layout.gaps.emplace_back(is_apart || !has_blanks_ ? "" : " ");
    layout.words.emplace_back(text);
    if (!text.empty()) last = text.back();
  }
  layout.gaps.emplace_back();
  return layout;
}

SpelledText Speller::join(Words words) const { return usual_layout(words).after(""); }

/// How many words are read right, and one more if nothing else follows them.
std::size_t Speller::progress(Words words, const Layout& layout, std::string_view lead) const {
  const SpelledText spelled = layout.after(lead);
  const TrialScan scan = try_scanning(*vocabulary_.scanner, spelled.text);
  auto token = scan.tokens.begin();
  const auto pass_tokens_before = [&](std::size_t end) {
    while (token != scan.tokens.end() && token->span.begin < end) ++token;
  };
  pass_tokens_before(lead.size());
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Span span = spelled.spans[i];
    if (!words[i]->is_confirmed) {
      pass_tokens_before(span.end);
      continue;
    }
    if (token == scan.tokens.end() || token->terminal != words[i]->terminal) return i;
    // A token's span may start at the switch before it.
    const bool starts_well =
        token->span.begin == span.begin ||
        (token->span.begin < span.begin
             ? !trim(layout.gaps[i]).empty()
             : vocabulary_.exploration.late_starters.contains(token->terminal));
    const bool fits = layout.words[i].empty() ? token->span.begin == token->span.end
                                              : starts_well && token->span.end == span.end;
    if (!fits) return i;
    ++token;
  }
  return words.size() + (token == scan.tokens.end() && scan.is_whole ? 1 : 0);
}

bool Speller::repair(Words words, Layout& layout, std::size_t& reached,
                     std::string_view lead) const {
  const std::size_t at = reached;
  const auto gets_further = [&] {
    reached = std::max(at, progress(words, layout, lead));
    return reached > at;
  };
  // What goes wrong at the end may be the last word's fault, if the scanner supplies that itself.
  const std::size_t word = std::min(at, words.size() - 1);
  std::vector<std::string_view> texts{layout.words[word]};
  const std::vector<std::string>& reserves =
      vocabulary_.exploration.reserves[words[word]->terminal];
  texts.insert(texts.end(), reserves.begin(), reserves.end());
  std::vector<std::string_view> befores{layout.gaps[word]};
  std::vector<std::string_view> afters{layout.gaps[word + 1]};
  for (std::size_t i = 0; i < gaps_.size(); ++i) {
    if (gaps_[i] != befores.front()) befores.emplace_back(gaps_[i]);
    if (gaps_[i] != afters.front() && (i < blank_gaps || at == words.size()))
      afters.emplace_back(gaps_[i]);
  }
  for (const std::string_view text : texts) {
    layout.words[word] = text;
    for (const std::string_view after : afters) {
      layout.gaps[word + 1] = after;
      for (const std::string_view before : befores) {
        layout.gaps[word] = text.empty() && before == " " ? "" : before;
        if (gets_further()) return true;
      }
    }
  }
  return false;
}

std::optional<SpelledText> Speller::spell(Words words, std::string_view lead) const {
  if (!vocabulary_.scanner) return join(words);
  Layout layout = usual_layout(words);
  for (std::size_t reached = progress(words, layout, lead); reached <= words.size();) {
    if (!words.empty() && repair(words, layout, reached, lead)) continue;
    // After a word that the model cannot read, it may well be in the wrong state.
    const auto is_confirmed = [](const Word* word) { return word->is_confirmed; };
    if (std::ranges::all_of(words.first(std::min(reached + 1, words.size())), is_confirmed))
      return std::nullopt;
    return join(words);
  }
  return layout.after("");
}

std::optional<SpelledText> Speller::spell(const Sentence& sentence) const {
  std::vector<const Word*> words;
  for (const SymbolId terminal : sentence) {
    if (vocabulary_.words[terminal].empty()) return std::nullopt;
    words.push_back(&vocabulary_.words[terminal].front());
  }
  return spell(words);
}

}  // namespace twinparse::workbench
