#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace twinparse::crosscheck {

/// What the parser under test did with one input.
struct Verdict {
  enum class Status : std::uint8_t { accepted, rejected, crashed, hung };

  Status status = Status::rejected;
  /// Of an acceptance: the value or tree, by which groupings and two parsers are compared.
  std::string output{};
  /// Whatever else the parser said. It is shown in reports and never compared.
  std::string message{};

  static Verdict accept(std::string output = {}) {
    return {Status::accepted, std::move(output), {}};
  }
  static Verdict reject(std::string message = {}) {
    return {Status::rejected, {}, std::move(message)};
  }

  [[nodiscard]] bool accepted() const { return status == Status::accepted; }
  [[nodiscard]] bool rejected() const { return status == Status::rejected; }
};

/// A parser to test in process. An exception that escapes from it counts as a crash.
using ParserUnderTest = std::function<Verdict(std::string_view text)>;

using Parser = ParserUnderTest;  ///< Its name in version 0.1.

}  // namespace twinparse::crosscheck
