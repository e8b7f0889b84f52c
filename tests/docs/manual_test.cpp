// Runs each `$ ` line of the manual's console blocks, and checks the lines below it.
#include <gtest/gtest.h>

#include <span>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

using Lines = std::span<const std::string>;

struct Example {
  std::string command;
  std::vector<std::string> output;
};

std::vector<Example> examples_in(const std::string& page) {
  std::vector<Example> examples;
  bool is_in_block = false;
  for (const std::string& line : lines_of(page)) {
    if (line.starts_with("```")) {
      is_in_block = line == "```console";
    } else if (is_in_block && line.starts_with("$ ")) {
      examples.push_back({line.substr(2)});
    } else if (is_in_block && examples.back().command.ends_with('\\')) {
      examples.back().command += "\n" + line;
    } else if (is_in_block) {
      examples.back().output.push_back(line);
    }
  }
  return examples;
}

/// A shown line "..." stands for any lines.
bool matches(Lines shown, Lines printed) {
  if (shown.empty()) return printed.empty();
  if (shown[0] != "...") {
    return !printed.empty() && shown[0] == printed[0] &&
           matches(shown.subspan(1), printed.subspan(1));
  }
  for (std::size_t skipped = 0; skipped <= printed.size(); ++skipped) {
    if (matches(shown.subspan(1), printed.subspan(skipped))) return true;
  }
  return false;
}

/// The README names the release program, but the test is about the one of its own build.
std::string with_this_program(std::string command) {
  for (const std::string_view name : {"cmake/run", "build/twinparse"}) {
    const std::size_t place = command.find(name);
    if (place != std::string::npos) command.replace(place, name.size(), "twinparse");
  }
  return command;
}

TEST(Manual, NoticesWrongOutput) {
  const std::vector<std::string> printed{"a", "b", "c"};
  EXPECT_TRUE(matches(std::vector<std::string>{"a", "...", "c"}, printed));
  EXPECT_FALSE(matches(std::vector<std::string>{"a", "...", "b"}, printed));
  EXPECT_FALSE(matches(std::vector<std::string>{"a", "b"}, printed));
}

TEST(Manual, SlowShowsWhatTheCommandsPrint) {
  const std::string at_root = "cd " + shell_quoted(project_file("")) + "; exec 2>&1\n";
  std::size_t count = 0;
  for (const std::string& page :
       lines_of(run_shell(at_root + "find README.md docs -name '*.md'").out)) {
    for (const Example& example : examples_in(read_file(project_file(page)))) {
      const std::string printed = run_shell(at_root + with_this_program(example.command)).out;
      EXPECT_TRUE(matches(example.output, lines_of(printed)))
          << page << ": " << example.command << "\n"
          << printed;
      ++count;
    }
  }
  EXPECT_GT(count, 20U);
}

}  // namespace
}  // namespace twinparse::testing
