#include "twinparse/syntax/line_reader.h"

#include <algorithm>

namespace twinparse {

LineReader::LineReader(std::string name, std::function<std::string_view()> read_some)
    : read_some_(std::move(read_some)), line_(std::move(name)) {
  line_.first_line_ = 0;
}

const Source* LineReader::next() {
  PageVector<char>& text = line_.text_;
  text.truncate(0);
  line_.recoded_.clear();
  ++line_.first_line_;
  while (taken_ < decoded_.size() || refill()) {
    if (std::exchange(after_carriage_return_, false) && decoded_.begin()[taken_] == '\n') ++taken_;
    char* const start = decoded_.begin() + taken_;
    char* const stop =
        std::find_if(start, decoded_.end(), [](char c) { return c == '\n' || c == '\r'; });
    take(static_cast<std::size_t>(stop - start));
    if (stop != decoded_.end()) {
      after_carriage_return_ = *stop == '\r';
      ++taken_;
      line_.seal();
      return &line_;
    }
  }
  decoder_.finish(text);
  if (text.empty()) return nullptr;
  line_.seal();
  return &line_;
}

bool LineReader::refill() {
  decoded_.truncate(0);
  taken_ = 0;
  while (decoded_.empty() && !at_end_) {
    const std::string_view bytes = read_some_();
    at_end_ = bytes.empty();
    if (at_end_) {
      decoder_.flush(decoded_);
    } else {
      decoder_.feed(bytes, decoded_);
    }
  }
  recoded_ = decoder_.take_recoded();
  return !decoded_.empty();
}

/// Moves decoded text to the line.
void LineReader::take(std::size_t count) {
  line_.check_size(line_.text_.size());
  for (auto place = std::ranges::lower_bound(recoded_, taken_);
       place != recoded_.end() && *place < taken_ + count; ++place) {
    line_.recoded_.push_back(static_cast<std::uint32_t>(line_.text_.size() + *place - taken_));
  }
  line_.text_.append({decoded_.begin() + taken_, count});
  taken_ += count;
}

}  // namespace twinparse
