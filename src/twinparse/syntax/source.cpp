#include "twinparse/syntax/source.h"

#include "twinparse/syntax/decoder.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse {

Source Source::from_bytes(std::string_view bytes, std::string name) {
  Source source(std::move(name));
  Decoder decoder;
  decoder.feed(bytes, source.text_);
  decoder.finish(source.text_);
  source.seal();
  return source;
}

void Source::check_size(std::size_t bytes) const {
  if (bytes > max_text_bytes) {
    throw LimitExceeded(name_ + " passes the input size limit of 1.5 GiB of text");
  }
}

void Source::seal() {
  check_size(text_.size());
  text_.push_back('\0');
}

Source read_source(const std::string& path) {
  InputFile file(path);
  Source source(file.name());
  std::string_view bytes = file.read_some();
  if (const auto size = file.size()) {
    const std::size_t likely_text = Decoder::is_utf16(bytes) ? *size / 2 : *size;
    constexpr std::size_t mark_and_control_z = 4;
    source.check_size(likely_text - std::min(likely_text, mark_and_control_z));
    source.text_.reserve(likely_text + 1);
  }
  Decoder decoder;
  for (; !bytes.empty(); bytes = file.read_some()) {
    source.check_size(source.text_.size());
    decoder.feed(bytes, source.text_);
  }
  decoder.finish(source.text_);
  source.seal();
  return source;
}

}  // namespace twinparse
