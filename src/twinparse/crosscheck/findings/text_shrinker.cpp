#include "twinparse/crosscheck/findings/text_shrinker.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"

namespace twinparse::crosscheck {
namespace {

/// A text that has stayed longer is not worth an experiment for each piece.
constexpr std::size_t most_pieces = 200;

/// So that numbers which are too large are one cause, whatever their digits.
std::string quoted_shape(std::string_view text) {
  constexpr std::size_t many = 9;
  constexpr std::string_view digits = "0123456789";
  std::string shape;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t run = std::min(text.find_first_not_of(digits, at), text.size()) - at;
    shape += run >= many ? "<many digits>" : text.substr(at, std::max<std::size_t>(run, 1));
    at += std::max<std::size_t>(run, 1);
  }
  return utf8::quote(escape(shape));
}

std::string name_of_gap(const std::string& gap) {
  if (gap.empty()) return "no blank";
  if (!std::ranges::all_of(gap, ascii::is_space)) return "the skipped text " + quoted_shape(gap);
  if (gap.find('\r') != std::string::npos) return "a carriage return";
  if (gap.find('\n') != std::string::npos) return "a newline";
  if (gap.find('\t') != std::string::npos) return "a tab";
  return gap.find_first_not_of(' ') == std::string::npos ? "a blank too many" : "a page break";
}

/// `text` without a run of its characters: first long runs, and last each single character.
std::vector<std::string> shorter_texts(std::string_view text) {
  constexpr std::size_t most = 64;
  std::vector<std::size_t> starts;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    if (at == text.size() || !utf8::is_continuation(text[at])) starts.push_back(at);
  }
  std::vector<std::string> texts;
  for (std::size_t size = starts.size() / 2; size > 0; size = size == 3 ? 2 : size / 2) {
    for (std::size_t first = 0; first + size < starts.size() && texts.size() < most;
         first += (size + 1) / 2) {
      texts.emplace_back(text.substr(0, starts[first])).append(text.substr(starts[first + size]));
    }
  }
  return texts;
}

}  // namespace

TextShrinker::TextShrinker(const Phrasebook& book, Reproducer& reproducer)
    : book_(book), reproducer_(reproducer), shrinker_(book) {}

TextShrinker::Pieces TextShrinker::pieces_of(const Reading& reading) const {
  const std::string_view text = reading.text;
  Pieces pieces;
  std::size_t end = 0;
  for (std::size_t i = 0; i < reading.spans.size(); ++i) {
    // An action may give several tokens for one text.
    const std::size_t begin = std::max<std::size_t>(end, reading.spans[i].begin);
    if (reading.spans[i].end <= begin) continue;
    pieces.push_back({std::string(text.substr(end, begin - end)),
                      std::string(text.substr(begin, reading.spans[i].end - begin)),
                      reading.terminals[i]});
    end = reading.spans[i].end;
  }
  if (reading.error) {
    const auto in_rest = [&](std::size_t offset) { return std::max(end, offset) - end; };
    split_unscanned(text.substr(end), {in_rest(reading.error->begin), in_rest(reading.error->end)},
                    pieces);
  } else {
    pieces.push_back({std::string(text.substr(end))});
  }
  return pieces;
}

/// From the scanner's error on, a piece is the `damaged` bytes, a run of letters and digits, or one
/// other character. It is taken for a token if it starts after the damage, and is one by itself.
void TextShrinker::split_unscanned(std::string_view rest, Range damaged, Pieces& pieces) const {
  pieces.emplace_back();
  for (std::size_t begin = 0, end = 1; begin < rest.size(); begin = end++) {
    if (ascii::is_space(rest[begin])) {
      pieces.back().gap += rest[begin];
      continue;
    }
    if (begin >= damaged.begin) end = std::max(end, damaged.end);
    while (end < rest.size() &&
           (utf8::is_continuation(rest[end]) ||
            (ascii::is_in_name(rest[begin]) && ascii::is_in_name(rest[end])))) {
      ++end;
    }
    Piece& piece = pieces.back();
    piece.text = rest.substr(begin, end - begin);
    if (begin >= damaged.end) {
      const Reading alone = reproducer_.case_builder().read(piece.text);
      if (!alone.error && alone.terminals.size() == 1) piece.terminal = alone.terminals[0];
    }
    pieces.emplace_back();
  }
}

std::string TextShrinker::text_of(const Pieces& pieces) {
  std::string text;
  for (const Piece& piece : pieces) text.append(piece.gap).append(piece.text);
  return text;
}

bool TextShrinker::has_odd_gap(const Pieces& pieces, std::size_t index) {
  const bool is_apart = index == 0 || index + 1 == pieces.size() ||
                        pieces[index - 1].text.ends_with('\n') || pieces[index].text[0] == '\n';
  return pieces[index].gap != (is_apart ? "" : " ");
}

bool TextShrinker::has_odd_text(const Piece& piece) const {
  if (piece.terminal == no_symbol) return !piece.text.empty();
  return std::ranges::none_of(book_.word_table().words_of(piece.terminal), [&](WordId word) {
    return book_.word_table().text_of(word) == piece.text;
  });
}

std::optional<std::string> TextShrinker::plain_text(const Piece& piece) const {
  if (piece.terminal == no_symbol || book_.word_table().words_of(piece.terminal).empty())
    return std::nullopt;
  return std::string(book_.word_table().text_of(book_.plain_word(piece.terminal)));
}

const FailedCase* TextShrinker::plain_failure(const FailedCase& raw) {
  return reproducer_.failure_like(reproducer_.case_builder().plain_form(raw), raw);
}

/// A candidate whose tokens fail anyway would lead from this fault to another.
const FailedCase* TextShrinker::failure_of(const Pieces& pieces, const FailedCase& original) {
  if (reproducer_.is_late()) return nullptr;
  const FailedCase* const failure =
      reproducer_.failure_like(reproducer_.case_builder().prepare_text(text_of(pieces)), original);
  return failure != nullptr && failure->raw && plain_failure(*failure) == nullptr ? failure
                                                                                  : nullptr;
}

bool TextShrinker::adopt(const Pieces& pieces, FailedCase& failure) {
  const FailedCase* const simpler = failure_of(pieces, failure);
  if (simpler != nullptr) failure = *simpler;
  return simpler != nullptr;
}

void TextShrinker::shrink(FailedCase& failure) {
  constexpr std::size_t most_steps = 200;
  drop_pieces(failure);
  if (failure.input.size() > most_pieces) return;
  for (std::size_t step = 0; step < most_steps && (make_plain(failure) || shorten(failure));)
    ++step;
  drop_pieces(failure);
}

void TextShrinker::drop_pieces(FailedCase& failure) {
  const Pieces pieces = pieces_of(*failure.raw);
  Sentence terminals;
  for (const Piece& piece : std::span(pieces).first(pieces.size() - 1))
    terminals.push_back(piece.terminal);
  shrinker_.drop_pieces(terminals, [&](const Input& candidate) {
    Pieces chosen;
    WordId last = no_symbol;
    for (const WordId word : candidate) {
      if (word >= Shrinker::first_piece) {
        Piece& piece = chosen.emplace_back(pieces[word - Shrinker::first_piece]);
        if (piece.gap.empty() && word != last + 1 && last != no_symbol) piece.gap = " ";
      } else {
        chosen.push_back(
            {last == no_symbol ? "" : " ", std::string(book_.word_table().text_of(word))});
      }
      last = word;
    }
    chosen.push_back(pieces.back());
    return adopt(chosen, failure);
  });
}

/// A spelling stays unless the plain one is shorter, so that `.5` is not shown as `.1`.
bool TextShrinker::make_plain(FailedCase& failure) {
  const Pieces pieces = pieces_of(*failure.raw);
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    if (has_odd_gap(pieces, index)) {
      Pieces plainer = pieces;
      plainer[index].gap = " ";
      if (has_odd_gap(plainer, index)) plainer[index].gap.clear();
      if (adopt(plainer, failure)) return true;
    }
    if (const auto plain = plain_text(pieces[index]);
        plain && plain->size() < pieces[index].text.size()) {
      Pieces plainer = pieces;
      plainer[index].text = *plain;
      if (adopt(plainer, failure)) return true;
    }
  }
  return false;
}

bool TextShrinker::shorten(FailedCase& failure) {
  Pieces pieces = pieces_of(*failure.raw);
  const auto shortens = [&](std::string& part) {
    const std::string whole = part;
    for (std::string& shorter : shorter_texts(whole)) {
      part = std::move(shorter);
      if (!part.empty() && adopt(pieces, failure)) return true;
    }
    part = whole;
    return false;
  };
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    if (has_odd_gap(pieces, index) && shortens(pieces[index].gap)) return true;
    if (has_odd_text(pieces[index]) && shortens(pieces[index].text)) return true;
  }
  return false;
}

/// The text of a piece with the simplest characters that fail alike. So `0x.8` and `0x.F` are one
/// cause, `0x.1`, while each finding keeps the input that was found.
std::string TextShrinker::simplest_text(Pieces pieces, std::size_t index,
                                        const FailedCase& failure) {
  constexpr std::size_t longest = 32;
  std::string& text = pieces[index].text;
  const auto becomes = [&](std::string simpler) {
    if (simpler == text) return true;
    std::swap(text, simpler);
    const FailedCase* const alike = failure_of(pieces, failure);
    if (alike != nullptr && alike->input == failure.input) return true;
    text = std::move(simpler);
    return false;
  };
  becomes(replace_all(text, "'", "\""));
  for (std::size_t at = 0; at < text.size() && text.size() <= longest; ++at) {
    const bool is_letter = ascii::is_letter(text[at]);
    if (!is_letter && !ascii::is_digit(text[at])) continue;
    const auto with = [&](std::string_view byte) { return std::string(text).replace(at, 1, byte); };
    if (!becomes(with("1")) && is_letter && !becomes(with("a")))
      becomes(with(utf8::ascii_lower_case(text.substr(at, 1))));
  }
  return text;
}

std::string TextShrinker::describe_gap(const Pieces& pieces, std::size_t index) const {
  const std::string gap = name_of_gap(pieces[index].gap);
  if (index + 1 == pieces.size()) return gap + " at the end";
  if (index == 0) return gap + " at the start";
  return fmt::format("{} between {} and {}", gap, name_of(pieces[index - 1]),
                     name_of(pieces[index]));
}

/// Whether the odd text of a token passes in the plainest sentence that has its terminal.
bool TextShrinker::passes_elsewhere(const Piece& piece, const FailedCase& failure) {
  if (!failure.is_valid || !plain_text(piece)) return false;
  const std::vector<Context> contexts = book_.contexts_of(piece.terminal);
  if (contexts.empty()) return false;
  Pieces pieces;
  for (const WordId word : contexts[0].around(Input{book_.plain_word(piece.terminal)}))
    pieces.push_back({pieces.empty() ? "" : " ", std::string(book_.word_table().text_of(word))});
  pieces[contexts[0].hole.begin].text = piece.text;
  const std::optional<Case> tried = reproducer_.case_builder().prepare_text(text_of(pieces));
  const Outcome* const outcome = reproducer_.outcome_of(tried, failure.symptom);
  return outcome != nullptr && tried->is_valid && outcome->passes();
}

std::string TextShrinker::name_of(const Piece& piece) const {
  return piece.terminal == no_symbol ? quoted_shape(piece.text)
                                     : workbench::describe_symbol(book_.grammar(), piece.terminal);
}

/// Adds the neighbour of the one odd text, if that text is no fault by itself.
void TextShrinker::add_context(const Pieces& pieces, std::size_t index, const FailedCase& failure,
                               Cause& cause) {
  if (pieces.size() < 3 || !passes_elsewhere(pieces[index], failure)) return;
  cause.wider = {cause.text + " in several places"};
  cause.text +=
      index == 0 ? " before " + name_of(pieces[1]) : " after " + name_of(pieces[index - 1]);
}

Cause TextShrinker::cause_of(const FailedCase& failure, bool experiments) {
  constexpr std::size_t most_named = 6;
  const Pieces pieces = pieces_of(*failure.raw);
  std::vector<std::string> oddities;
  std::vector<std::size_t> odd_gaps;
  std::vector<std::size_t> odd_texts;
  for (std::size_t index = 0; index < pieces.size() && oddities.size() < most_named; ++index) {
    const Piece& piece = pieces[index];
    if (has_odd_gap(pieces, index)) {
      odd_gaps.push_back(index);
      oddities.push_back(describe_gap(pieces, index));
    }
    if (!has_odd_text(piece)) continue;
    if (const auto plain = plain_text(piece);
        plain && experiments && pieces.size() <= most_pieces) {
      Pieces plainer = pieces;
      plainer[index].text = *plain;
      if (failure_of(plainer, failure) != nullptr) continue;
    }
    odd_texts.push_back(index);
    const bool may_vary = experiments && pieces.size() <= most_pieces;
    const std::string shape =
        quoted_shape(may_vary ? simplest_text(pieces, index, failure) : piece.text);
    oddities.push_back(
        piece.terminal == no_symbol
            ? shape + " is no token"
            : fmt::format("{} written like {}", book_.grammar().name(piece.terminal), shape));
  }
  Cause cause{oddities.empty() ? "the way in which it is written" : joined(oddities, "; ")};
  if (odd_texts.empty() && !odd_gaps.empty()) {
    cause.wider = {name_of_gap(pieces[odd_gaps[0]].gap) + " in several places"};
    cause.prepend("only the blanks matter: ");
  } else if (odd_gaps.empty() && odd_texts.size() == 1 &&
             pieces[odd_texts[0]].terminal == no_symbol &&
             utf8::count_characters(pieces[odd_texts[0]].text) == 1) {
    cause.wider = {"several characters that are no token"};
  } else if (odd_gaps.empty() && odd_texts.size() == 1 && experiments) {
    add_context(pieces, odd_texts[0], failure, cause);
  }
  cause.prepend(who_is_meant(failure.symptom));
  return cause;
}

}  // namespace twinparse::crosscheck
