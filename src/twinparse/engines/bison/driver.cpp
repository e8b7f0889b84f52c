#include "twinparse/engines/bison/driver.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <utility>

namespace twinparse::bison {

Driver::Driver(const FlexFunctions& flex, ScanOptions options) : flex_(flex), options_(options) {
  if (flex_.create(this, &flex_state_) != 0) throw std::bad_alloc();
}

void Driver::start(const Source& source) {
  text_ = source.text();
  filled_ = 0;
  word_end_ = 0;
  match_ = token_ = {};
  flex_.restart(flex_state_);
}

int Driver::fill(char* buffer, int room) {
  const std::size_t count = text_.copy(buffer, static_cast<std::size_t>(room), filled_);
  filled_ += count;
  return static_cast<int>(count);
}

int Driver::fill_without_nuls(char* buffer, int room) {
  const int count = fill(buffer, room);
  if (std::memchr(buffer, '\0', static_cast<std::size_t>(count)) != nullptr) {
    std::replace(buffer, buffer + count, '\0', '\1');
  }
  return count;
}

bool Driver::lacks_blank() {
  const std::uint32_t last_word_end = std::exchange(word_end_, match_.end);
  return options_.spaced_words && match_.begin != 0 && match_.begin == last_word_end;
}

}  // namespace twinparse::bison
