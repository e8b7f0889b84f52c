#include "twinparse/syntax/locator.h"

#include "twinparse/support/utf8.h"

namespace twinparse {

Position Locator::locate(std::uint32_t offset) {
  if (offset < offset_) {
    offset_ = 0;
    position_ = {source_.first_line(), 1};
  }
  const char* const text = source_.text().data();
  const auto end = std::min(offset, static_cast<std::uint32_t>(source_.text().size()));
  for (; offset_ < end; ++offset_) {
    const char byte = text[offset_];
    if (byte == '\n' || (byte == '\r' && text[offset_ + 1] != '\n')) {
      position_ = {position_.line + 1, 1};
    } else if (!utf8::is_continuation(byte)) {
      ++position_.column;
    }
  }
  return position_;
}

}  // namespace twinparse
