#pragma once

#include <map>
#include <utility>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/model/report.h"

namespace twinparse::crosscheck {

/// The differences that a team has accepted. Each line of the file has a kind, an input and a
/// cause, separated by tabs.
class KnownDifferences {
 public:
  /// Reads `options.known`, if that is given. It may be missing only if it is to be written.
  explicit KnownDifferences(const Options& options);

  /// Whether a line has this kind, and this cause or this input.
  bool lists(FindingKind kind, const std::string& cause, const std::string& input) const;
  bool lists(FindingKind kind, const std::string& cause) const {
    return !cause.empty() && inputs_.contains({kind, cause});
  }

  /// Replaces the file in one step. A run that was not whole cannot say that a difference is
  /// gone, so then the old lines stay.
  void write(const std::vector<Finding>& findings, bool keeps_old_lines);

 private:
  void read_line(std::string_view line, const std::string& place);

  std::string path_;
  std::map<std::pair<FindingKind, std::string>, std::string> inputs_;  ///< By kind and cause.
};

}  // namespace twinparse::crosscheck
