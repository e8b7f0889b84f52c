#include "playground/server/page_files.h"

#include <stdexcept>

#include "twinparse/syntax/source.h"

namespace twinparse::playground {
namespace {

std::string media_type_of(const std::filesystem::path& extension) {
  if (extension == ".html") return "text/html";
  if (extension == ".css") return "text/css";
  if (extension == ".js") return "text/javascript";
  return extension == ".svg" ? "image/svg+xml" : "text/plain";
}

}  // namespace

PageFiles read_page_files(const std::filesystem::path& folder) {
  if (!exists(folder / "index.html")) {
    throw std::runtime_error("the playground's page is missing from " + folder.string());
  }
  PageFiles files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.is_regular_file()) continue;
    files["/" + entry.path().lexically_relative(folder).generic_string()] = {
        media_type_of(entry.path().extension()) + "; charset=utf-8",
        std::string(read_source(entry.path().string()).text())};
  }
  files["/"] = files.at("/index.html");
  return files;
}

}  // namespace twinparse::playground
