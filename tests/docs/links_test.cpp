// Follows each relative link of the manual. The installed copy is a part of the repository, laid
// out alike, so a link that works there works in both.
#include <gtest/gtest.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <regex>
#include <set>
#include <string>
#include <vector>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

namespace fs = std::filesystem;
using Texts = std::vector<std::string>;

/// The lines of a page that are outside its fenced blocks.
Texts prose_of(const fs::path& page) {
  Texts prose;
  bool is_fenced = false;
  for (const std::string& line : lines_of(read_file(page))) {
    const std::size_t start = line.find_first_not_of(' ');
    if (start != std::string::npos && line.compare(start, 3, "```") == 0) {
      is_fenced = !is_fenced;
    } else if (!is_fenced) {
      prose.push_back(line);
    }
  }
  return prose;
}

/// As GitHub makes it: "In C++ and CMake" becomes "in-c-and-cmake".
std::string anchor_of(std::string_view title) {
  std::string anchor;
  for (const char character : title) {
    const auto byte = static_cast<unsigned char>(character);
    if (character == ' ') {
      anchor += '-';
    } else if (std::isalnum(byte) != 0 || character == '-' || character == '_') {
      anchor += static_cast<char>(std::tolower(byte));
    }
  }
  return anchor;
}

std::set<std::string> anchors_of(const fs::path& page) {
  std::set<std::string> anchors;
  for (const std::string& line : prose_of(page)) {
    const std::size_t level = line.find_first_not_of('#');
    if (level == 0 || level == std::string::npos || line[level] != ' ') continue;
    const std::string anchor = anchor_of(line.substr(level + 1));
    std::string unique = anchor;
    for (int repeat = 1; !anchors.insert(unique).second; ++repeat) {
      unique = anchor + "-" + std::to_string(repeat);
    }
  }
  return anchors;
}

/// The targets of `[text](target)` and `[label]: target`, but not those with a scheme.
Texts relative_links_of(const fs::path& page) {
  static const std::regex code_or_link(R"(`[^`]*`|(?:\]\(|^\[[^\]]+\]: +)([^) ]+))");
  Texts links;
  for (const std::string& line : prose_of(page)) {
    if (!contains(line, "](") && !contains(line, "]:")) continue;
    for (std::sregex_iterator match(line.begin(), line.end(), code_or_link), end; match != end;
         ++match) {
      const std::string target = match->str(1);
      if (!target.empty() && !contains(target, ":")) links.push_back(target);
    }
  }
  return links;
}

bool leads_somewhere(const fs::path& root, const fs::path& page, const std::string& link) {
  const std::size_t hash = link.find('#');
  const fs::path target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
  const bool is_outside = *target.lexically_normal().lexically_relative(root).begin() == "..";
  if (is_outside || !fs::exists(target)) return false;
  if (hash == std::string::npos) return true;
  return target.extension() == ".md" && anchors_of(target).contains(link.substr(hash + 1));
}

std::set<fs::path> pages_in(const fs::path& root) {
  std::set<fs::path> pages;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
    if (entry.path().extension() == ".md") pages.insert(entry.path());
  }
  return pages;
}

/// Of the pages in `folder`, each as "page: link". A link may not leave `root`.
Texts dead_links_in(const fs::path& root, const fs::path& folder = {}) {
  Texts dead;
  for (const fs::path& page : pages_in(root / folder)) {
    for (const std::string& link : relative_links_of(page)) {
      if (leads_somewhere(root, page, link)) continue;
      dead.push_back(page.lexically_relative(root).string() + ": " + link);
    }
  }
  return dead;
}

/// Installs the manual by the project's own rules, into the subfolder "manual".
Outcome install_manual(const TemporaryFolder& folder) {
  folder.write("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.22)\n"
               "project(manual LANGUAGES NONE)\n"
               "set(CMAKE_INSTALL_DOCDIR manual)\n"
               "include(\"${RULES}\")\n");
  const std::string cmake = shell_quoted(TWINPARSE_CMAKE);
  return run_shell("cd " + shell_quoted(folder.path()) + " && " + cmake +
                   " -B build -DRULES=" + shell_quoted(project_file("cmake/InstallManual.cmake")) +
                   " && " + cmake + " --install build --prefix .");
}

TEST(Links, NoticesThoseThatAreDead) {
  const TemporaryFolder folder;
  fs::create_directory(folder.path() + "/manual");
  folder.write("outside.md", "");
  folder.write("manual/b.md", "# In C++ and `CMake`\n## Limits\n## Limits\n```sh\n# fenced\n```\n");
  folder.write("manual/a.md",
               "# Top\n"
               "[1](b.md) [`2`](b.md#in-c-and-cmake) [3](#top) [4](b.md#limits-1) [5](.)\n"
               "[6](https://example.org/c.md) `[code](c.md)`\n"
               "```\n[fenced](c.md)\n```\n"
               "[`7`](c.md) ![8](c.svg) [9](#limits) [10](b.md#fenced) [11](../outside.md)\n"
               "[12]: d.md\n");
  EXPECT_EQ(dead_links_in(folder.path() + "/manual"),
            (Texts{"a.md: c.md", "a.md: c.svg", "a.md: #limits", "a.md: b.md#fenced",
                   "a.md: ../outside.md", "a.md: d.md"}));
}

TEST(Links, AllWorkInTheInstalledManual) {
  const TemporaryFolder folder;
  const Outcome installed = install_manual(folder);
  ASSERT_EQ(installed.status, 0) << installed.err;
  const fs::path root = fs::path(folder.path()) / "manual";
  ASSERT_FALSE(relative_links_of(root / "README.md").empty());
  ASSERT_TRUE(fs::exists(root / "docs/reference/cli.md"));
  EXPECT_EQ(dead_links_in(root), Texts());
}

TEST(Links, AllWorkBesideTheBenchmarks) {
  ASSERT_FALSE(pages_in(project_file("tests/benchmarks")).empty());
  EXPECT_EQ(dead_links_in(fs::canonical(project_file("")), "tests/benchmarks"), Texts());
}

TEST(Links, TheReadmeListsEveryPage) {
  const fs::path root = fs::canonical(project_file(""));
  const Texts listed = relative_links_of(root / "README.md");
  for (const char* part : {"docs/guides", "docs/reference", "docs/design"}) {
    for (const fs::path& page : pages_in(root / part)) {
      const std::string link = page.lexically_relative(root).string();
      EXPECT_NE(std::ranges::find(listed, link), listed.end()) << "README.md lacks " << link;
    }
  }
}

}  // namespace
}  // namespace twinparse::testing
