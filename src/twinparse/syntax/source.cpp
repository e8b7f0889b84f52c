#include "twinparse/syntax/source.h"

#include <algorithm>
#include <array>

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/decoder.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse {

Source Source::from_bytes(std::string_view bytes, std::string name) {
  Source source(std::move(name));
  Decoder decoder;
  decoder.feed(bytes, source.text_);
  source.finish(decoder);
  return source;
}

std::string Source::original_bytes(Span span) const {
  std::string bytes;
  for (auto place = std::ranges::lower_bound(recoded_, span.begin);
       place != recoded_.end() && *place < span.end; ++place) {
    const std::string_view rest = text().substr(*place);
    bytes += text({span.begin, *place});
    bytes += Decoder::original_byte(utf8::first_code_point(rest));
    span.begin = std::min(span.end, *place + static_cast<std::uint32_t>(utf8::valid_length(rest)));
  }
  return bytes += text(span);
}

void Source::check_size(std::size_t bytes) const {
  if (bytes > max_text_bytes) {
    throw LimitExceeded(name_ + " passes the input size limit of 1.5 GiB of text");
  }
}

void Source::finish(Decoder& decoder) {
  ended_in_control_z_ = decoder.finish(text_);
  was_utf16_ = decoder.has_found_utf16();
  recoded_ = decoder.take_recoded();
  seal();
}

void Source::seal() {
  check_size(text_.size());
  text_.append(std::array<char, padding>{});
}

Source read_source(const std::string& path) {
  InputFile file(path);
  Source source(file.name());
  std::string_view bytes = file.read_some();
  if (const auto size = file.size()) {
    const std::size_t likely_text = Decoder::is_utf16(bytes) ? *size / 2 : *size;
    constexpr std::size_t mark_and_control_z = 4;
    source.check_size(likely_text - std::min(likely_text, mark_and_control_z));
    source.text_.reserve(likely_text + Source::padding);
  }
  Decoder decoder;
  for (; !bytes.empty(); bytes = file.read_some()) {
    source.check_size(source.text_.size());
    decoder.feed(bytes, source.text_);
  }
  source.finish(decoder);
  return source;
}

}  // namespace twinparse
