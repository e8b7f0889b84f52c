#include "playground/server/watched_file.h"

#include <fmt/core.h>

#include <stdexcept>

#include "playground/server/guard.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {

WatchedFile::WatchedFile(const std::string& path)
    : path_(path),
      text_(read()),
      is_stream_(path == "-" || !std::filesystem::is_regular_file(path)) {}

std::string WatchedFile::read() const {
  constexpr std::size_t most = max_request_bytes / 2;
  InputFile file(path_);
  std::string bytes;
  for (std::string_view more; !(more = file.read_some()).empty();) {
    bytes += more;
    if (bytes.size() > most) {
      throw LimitExceeded(
          fmt::format("{} passes the playground's limit of {} MiB", file.name(), most >> 20U));
    }
  }
  return std::string(Source::from_bytes(bytes).text());
}

// The text is compared, because two saves can have one time stamp.
std::uint64_t WatchedFile::refresh() {
  const std::lock_guard lock(mutex_);
  if (is_stream_) return version_;
  std::string text = text_;
  std::string trouble;
  try {
    text = read();
  } catch (const std::runtime_error& error) {
    trouble = error.what();
  }
  if (text != text_ || trouble != trouble_) ++version_;
  text_ = std::move(text);
  trouble_ = std::move(trouble);
  return version_;
}

void WatchedFile::write(JsonWriter& json) {
  const std::lock_guard lock(mutex_);
  const std::filesystem::path path = std::filesystem::absolute(path_).lexically_normal();
  json.member("path", path.string()).member("name", path.filename().string());
  json.member("text", text_);
  if (!trouble_.empty()) json.member("trouble", trouble_);
}

}  // namespace twinparse::playground
