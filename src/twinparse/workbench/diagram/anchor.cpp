#include "twinparse/workbench/diagram/anchor.h"

#include <fmt/format.h>

#include "twinparse/support/ascii.h"

namespace twinparse::workbench {

std::string anchor_of(std::string_view name) {
  std::string anchor;
  for (const char byte : name) {
    const bool is_plain = ascii::is_in_name(byte) || byte == '-';
    anchor +=
        is_plain ? std::string(1, byte) : fmt::format(".{:02X}", static_cast<unsigned char>(byte));
  }
  return anchor;
}

}  // namespace twinparse::workbench
