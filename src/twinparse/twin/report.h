#pragma once

#include <array>
#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/twin/twin.h"
#include "twinparse/twin/writing/project.h"

namespace twinparse::twin {

/// What `grammar twin` says at its end.
struct Report {
  struct ScannerChoice {
    std::uint32_t line = 0;
    std::vector<std::string> tokens{};  ///< The written scanner returns the first.
  };

  std::string name{};
  std::string folder{};
  std::vector<std::string> files{};
  std::size_t functions = 0;
  std::array<std::size_t, means_count> choices{};  ///< By `Means`.
  std::vector<std::string> trials{};               ///< The rules that need one.
  std::vector<std::string> error_rules{};
  std::vector<ScannerChoice> scanner_choices{};
  std::vector<std::string> warnings{};
  std::size_t inputs_checked = 0;
};

Report make_report(const Twin& twin, const Project& project, std::string name, std::string folder);

void print_report(Output& out, const Report& report);
void print_json_report(Output& out, const Report& report);

}  // namespace twinparse::twin
