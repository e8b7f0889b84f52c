#pragma once

#include <httplib.h>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace twinparse::playground {

inline constexpr std::size_t max_request_bytes = std::size_t{4} << 20U;

struct Refusal {
  int status;
  std::string reason;
};

/// Decides from its headers alone whether a request may go on. Any page on the web can make a
/// browser send requests to this machine. `Origin` gives those away, and `Host` those that come by
/// a name which was pointed here. The token keeps out the machine's other users.
class Guard {
 public:
  /// Draws the token.
  explicit Guard(int port);

  /// Where the page is, with the token.
  std::string address() const;

  std::optional<Refusal> check(const httplib::Request& request) const;

 private:
  bool is_own(std::string_view host) const;

  std::string port_;
  std::string token_;
};

/// For every response: the page may load and run only what this server gives it.
httplib::Headers protective_headers();

}  // namespace twinparse::playground
