#include "twinparse/syntax/input_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace twinparse {
namespace {

// Most inputs are tiny, so the buffer starts small. It stays within the processor's cache.
constexpr std::size_t first_piece = 4096;
constexpr std::size_t largest_piece = 131072;

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? "<stdin>" : path),
      is_standard_input_(path == "-"),
      descriptor_(is_standard_input_ ? STDIN_FILENO : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) fail();
}

InputFile::~InputFile() {
  if (!is_standard_input_) close(descriptor_);
}

std::optional<std::size_t> InputFile::size() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return static_cast<std::size_t>(status.st_size);
}

std::string_view InputFile::read_some() {
  buffer_.resize(std::clamp(buffer_.size() * 2, first_piece, largest_piece));
  while (true) {
    const ssize_t count = read(descriptor_, buffer_.data(), buffer_.size());
    if (count >= 0) return {buffer_.data(), static_cast<std::size_t>(count)};
    if (errno != EINTR) fail();
  }
}

void InputFile::fail() const {
  const int cause = errno;
  throw std::system_error(cause, std::generic_category(), "cannot read " + name_);
}

}  // namespace twinparse
