#include "playground/server/guard.h"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace twinparse::playground {
namespace {

std::string random_token() {
  std::array<unsigned char, 16> bytes{};
  if (getentropy(bytes.data(), bytes.size()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot draw a token");
  }
  std::string token;
  for (const unsigned char byte : bytes) token += fmt::format("{:02x}", byte);
  return token;
}

/// Its time does not tell where the two differ.
bool are_same_secret(std::string_view given, std::string_view right) {
  if (given.size() != right.size()) return false;
  int difference = 0;
  for (std::size_t i = 0; i < right.size(); ++i) difference |= given[i] ^ right[i];
  return difference == 0;
}

}  // namespace

Guard::Guard(int port) : port_(std::to_string(port)), token_(random_token()) {}

std::string Guard::address() const {
  return fmt::format("http://127.0.0.1:{}/?token={}", port_, token_);
}

bool Guard::is_own(std::string_view host) const {
  const std::size_t colon = host.find(':');
  const std::string_view name = host.substr(0, colon);
  const std::string_view port = colon == std::string_view::npos ? "80" : host.substr(colon + 1);
  return (name == "127.0.0.1" || name == "localhost") && port == port_;
}

std::optional<Refusal> Guard::check(const httplib::Request& request) const {
  const std::string host = request.get_header_value("Host");
  if (request.get_header_value_count("Host") != 1 || !is_own(host)) {
    return Refusal{403, "the request is for a foreign host"};
  }
  if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host) {
    return Refusal{403, "the request comes from a foreign page"};
  }
  const bool only_reads = request.method == "GET" || request.method == "HEAD";
  if (!request.path.starts_with("/api/")) {
    return only_reads ? std::nullopt : std::optional(Refusal{405, "the page can only be read"});
  }
  if (!are_same_secret(request.get_header_value("Authorization"), "Bearer " + token_)) {
    return Refusal{403, "the token is wrong: open the address that 'twinparse serve' printed"};
  }
  // The limit on size holds only for a body that states its true length.
  if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding") ||
      (!only_reads && !request.has_header("Content-Length"))) {
    return Refusal{411, "a request must have a plain body of a stated length"};
  }
  return std::nullopt;
}

httplib::Headers protective_headers() {
  return {{"Content-Security-Policy",
           "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
           "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
          {"Cross-Origin-Opener-Policy", "same-origin"},
          {"Cross-Origin-Resource-Policy", "same-origin"},
          {"Referrer-Policy", "same-origin"},
          {"X-Content-Type-Options", "nosniff"},
          {"Cache-Control", "no-store"}};
}

}  // namespace twinparse::playground
