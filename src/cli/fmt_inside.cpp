// Compiles fmt's few out-of-line functions into the program. The shared library would bring the
// shared C++ runtime along, and loading that is a quarter of a short run. See QuickStart.cmake.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

namespace twinparse::cli {

std::string (*format_at_run_time)(fmt::string_view, fmt::format_args) = fmt::vformat;

}  // namespace twinparse::cli
