#pragma once

#include <set>
#include <utility>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/model/report.h"

namespace twinparse::crosscheck {

/// One line of the file: three fields with tabs between them.
struct KnownEntry {
  FindingKind kind = FindingKind::differs;
  std::string input{};
  std::string cause{};
};

/// The differences that a team has accepted. The causes of version 1 could be far too wide, so
/// they cover nothing: there the cause of each input is worked out afresh.
class KnownDifferences {
 public:
  /// Reads `options.known`, if that is given. It may be missing only if it is to be written.
  explicit KnownDifferences(const Options& options);

  const std::vector<KnownEntry>& entries() const { return entries_; }
  bool is_in_use() const { return !path_.empty(); }
  bool has_old_causes() const { return version_ == 1; }

  bool covers(FindingKind kind, const std::string& cause) const {
    return causes_.contains({kind, cause});
  }
  /// Lets a cause of version 1 count, once it has proved right.
  void trust(const KnownEntry& entry) { causes_.emplace(entry.kind, entry.cause); }

  /// Replaces the file in one step, and returns its number of entries. A run that was not whole
  /// cannot say that a difference is gone, so then the old entries stay.
  std::size_t write(std::vector<KnownEntry> entries, bool keeps_old_entries) const;

 private:
  void read_line(std::string_view line, const std::string& place);

  std::string path_;
  int version_ = 0;
  std::vector<KnownEntry> entries_;
  std::set<std::pair<FindingKind, std::string>> causes_;
};

}  // namespace twinparse::crosscheck
