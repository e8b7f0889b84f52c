#include "twinparse/crosscheck/judging/wrapper.h"

#include <algorithm>
#include <filesystem>

#include "twinparse/workbench/reading/load.h"

namespace twinparse::crosscheck {

Wrapper::Wrapper(const Phrasebook& book, const Options& options) : parts_(1) {
  for (std::string_view rest = options.input_template; !rest.empty();
       rest.remove_prefix(rest.starts_with("%%") ? 2 : 1)) {
    if (rest.starts_with('%') && !rest.starts_with("%%")) {
      parts_.emplace_back();
    } else {
      parts_.back() += rest.front();
    }
  }
  if (parts_.size() == 1) throw Error("--template needs a '%' where the input goes");
  // A grammar that came through a pipe cannot be read a second time.
  if (!options.start.empty() && !is_blank() && std::filesystem::is_regular_file(options.grammar))
    load_whole_grammar(book, options);
}

void Wrapper::load_whole_grammar(const Phrasebook& book, const Options& options) {
  try {
    whole_ = workbench::load_grammar_file(options.grammar, {.letters = options.letters});
  } catch (const workbench::GrammarError&) {
    return;  // Only the part below `--start` need be sound.
  }
  reader_.emplace(whole_, options);
  const bool fits = std::ranges::any_of(book.examples(), [&](const Example& example) {
    return reader_->read(wrap(book.word_table().show(example.sentence()))).is_valid;
  });
  if (!fits) reader_.reset();
}

std::optional<Reading> Wrapper::read_whole(const std::string& wrapped) {
  if (!reader_) return std::nullopt;
  Reading reading = reader_->read(wrapped);
  if (reading.error || reading.is_doubtful) return std::nullopt;
  return reading;
}

}  // namespace twinparse::crosscheck
