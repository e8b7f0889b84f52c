#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace twinparse::playground {

struct PageFile {
  std::string media_type;
  std::string bytes;
};

/// By the path of their addresses, such as `/views/tree.js`. All are read at the start, so that the
/// path of a request is only ever a key.
using PageFiles = std::map<std::string, PageFile>;

/// Throws std::runtime_error if the folder does not hold the page.
PageFiles read_page_files(const std::filesystem::path& folder);

}  // namespace twinparse::playground
