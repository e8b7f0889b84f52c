#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include "twinparse/support/text.h"

namespace twinparse {

/// The version, if `line` is the header `FORMAT VERSION` of a stored file. Throws an
/// `Error` that starts with `place` if the version is not 1 to `newest`.
template <class Error>
std::optional<int> format_version(std::string_view line, std::string_view format, int newest,
                                  const std::string& place) {
  if (line.substr(0, line.find_first_of(blanks)) != format) return std::nullopt;
  const std::string_view number = trim(line.substr(format.size()));
  int version = 0;
  const char* end = number.data() + number.size();
  if (std::from_chars(number.data(), end, version).ptr != end || version < 1) {
    throw Error(place + ": expected a version number after '" + std::string(format) + "'");
  }
  if (version > newest) {
    throw Error(place + ": this file has format version " + std::to_string(version) +
                ", and this twinparse reads version " + std::to_string(newest) +
                ": it needs a newer twinparse");
  }
  return version;
}

}  // namespace twinparse
