#include "twinparse/print/output.h"

#include <utility>

namespace twinparse {

Output::Output(Sink sink)
    : sink_(std::move(sink)),
      buffer_(std::make_unique_for_overwrite<Buffer>()),
      next_(buffer_->data()),
      limit_(next_ + buffer_->size()) {}

void Output::flush() {
  const std::string_view text(buffer_->data(), std::exchange(next_, buffer_->data()));
  if (!text.empty()) sink_(text);
}

Output& Output::write_long(std::string_view text) {
  flush();
  if (text.size() <= buffer_->size()) return *this << text;
  sink_(text);
  return *this;
}

std::string printed(const std::function<void(Output&)>& print) {
  std::string text;
  Output out([&](std::string_view piece) { text += piece; });
  print(out);
  out.flush();
  return text;
}

}  // namespace twinparse
