// faulty_parser NAME [--batch | FILE]: a faulty parser as a program, which really crashes and
// hangs. The name `calc` is the parser without a fault.

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>

#include "crosscheck/faulty/faults.h"

namespace {

using twinparse::crosscheck::Parser;
using twinparse::crosscheck::Verdict;

bool read_line(std::string& line) {
  line.clear();
  for (int next = std::getchar(); next != '\n'; next = std::getchar()) {
    if (next == EOF) return false;
    line += static_cast<char>(next);
  }
  return true;
}

Parser parser_named(std::string_view name) {
  using namespace twinparse::testing;
  const auto all = all_faulty_parsers();
  const auto found = std::ranges::find(all, name, &FaultyParser::name);
  return found == all.end() ? parser_with(name, Fault::none)
                            : parser_with(found->language, found->fault);
}

}  // namespace

int main(int count, char** arguments) {
  const bool is_batch = count == 3 && std::string_view(arguments[2]) == "--batch";
  if (count < 2 || (count == 3 && !is_batch && std::freopen(arguments[2], "r", stdin) == nullptr))
    return 2;
  const Parser parser = parser_named(arguments[1]);
  for (std::string line; read_line(line);) {
    const Verdict verdict = parser(line);
    while (verdict.status == Verdict::Status::hung) pause();
    if (is_batch) std::fputs(verdict.accepted() ? "accept " : "reject ", stdout);
    std::puts((verdict.output + verdict.message).c_str());
    std::fflush(stdout);
    if (!is_batch) return verdict.accepted() ? 0 : 1;
  }
  return is_batch ? 0 : 2;
}
