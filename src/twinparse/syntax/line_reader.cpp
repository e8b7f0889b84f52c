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
  ++line_.first_line_;
  while (taken_ < decoded_.size() || refill()) {
    if (std::exchange(after_carriage_return_, false) && decoded_.begin()[taken_] == '\n') ++taken_;
    char* const start = decoded_.begin() + taken_;
    char* const stop =
        std::find_if(start, decoded_.end(), [](char c) { return c == '\n' || c == '\r'; });
    line_.check_size(text.size());
    text.append({start, stop});
    taken_ += static_cast<std::size_t>(stop - start);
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
  return !decoded_.empty();
}

}  // namespace twinparse
