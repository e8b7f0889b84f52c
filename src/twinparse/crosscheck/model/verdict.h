#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace twinparse::crosscheck {

/// What the parser under test did with one input.
struct Verdict {
  enum class Status : std::uint8_t { accepted, rejected, crashed, hung, skipped };

  Status status = Status::rejected;
  /// Of an acceptance: the value or tree, by which groupings and two parsers are compared.
  std::string output{};
  /// Whatever else the parser said. It is shown in reports and never compared.
  std::string message{};
  /// Of a rejection: the byte of the text, from 0, at which the parser reports the error.
  std::optional<std::size_t> offset{};

  static Verdict accept(std::string output = {}) {
    return {Status::accepted, std::move(output), {}};
  }
  static Verdict reject(std::string message = {}) {
    return {Status::rejected, {}, std::move(message)};
  }
  /// A rejection whose place is held against the token that the grammar refuses.
  static Verdict reject_at(std::size_t offset, std::string message = {}) {
    return {Status::rejected, {}, std::move(message), offset};
  }
  /// Refused, but not for its syntax: the input is counted, and is no finding.
  static Verdict skip(std::string message = {}) {
    return {Status::skipped, {}, std::move(message)};
  }

  [[nodiscard]] bool accepted() const { return status == Status::accepted; }
  [[nodiscard]] bool rejected() const { return status == Status::rejected; }
};

/// A parser to test in process. An exception that escapes from it counts as a crash.
using ParserUnderTest = std::function<Verdict(std::string_view text)>;

using Parser = ParserUnderTest;  ///< Its name in version 0.1.

}  // namespace twinparse::crosscheck
