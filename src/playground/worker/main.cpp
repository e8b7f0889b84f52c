// playground-worker TOPIC SECONDS: answers the one question on standard input. Each question has a
// process of its own, so that one which explodes can be ended without harm to the next.

#include <sys/resource.h>

#include <cstdio>
#include <cstdlib>
#include <string>

#include "playground/answers/answer.h"
#include "twinparse/syntax/input_file.h"

namespace twinparse::playground {
namespace {

void lower_limit(int resource, rlim_t most) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur <= most) return;
  limit = {most, most};
  setrlimit(resource, &limit);
}

/// Bison and Graphviz inherit these.
void limit_resources(rlim_t seconds) {
  constexpr rlim_t mebibyte = rlim_t{1} << 20U;
  // A sanitizer's shadow memory would pass any limit.
  if (!TWINPARSE_IS_SANITIZED) lower_limit(RLIMIT_AS, 2048 * mebibyte);
  lower_limit(RLIMIT_FSIZE, 512 * mebibyte);
  lower_limit(RLIMIT_CORE, 0);
  // The server keeps the time. This one still holds if the server is killed.
  lower_limit(RLIMIT_CPU, seconds + 1);
}

std::string read_standard_input() {
  InputFile file("-");
  std::string text;
  for (std::string_view bytes; !(bytes = file.read_some()).empty();) text += bytes;
  return text;
}

}  // namespace
}  // namespace twinparse::playground

int main(int count, char** arguments) {
  using namespace twinparse::playground;
  if (count != 3) {
    std::fputs("This program is a part of 'twinparse serve'.\n", stderr);
    return 2;
  }
  limit_resources(std::strtoul(arguments[2], nullptr, 10));
  const std::string json = answer(arguments[1], read_standard_input());
  return std::fwrite(json.data(), 1, json.size(), stdout) == json.size() ? 0 : 2;
}
