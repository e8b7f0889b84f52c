#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::crosscheck {

enum class Kind : std::uint8_t {
  accepts_invalid,
  rejects_valid,
  grouping,
  differs,
  crash,
  hang,
  error_place
};

/// The plainer name. It is the alias, since Clang 14 takes none in `using enum`.
using FindingKind = Kind;

/// "accepts-invalid", and so on.
std::string_view name_of(FindingKind kind);

/// All failing inputs that have one cause, shown by the shortest.
struct Finding {
  FindingKind kind = FindingKind::differs;
  std::string input{};  ///< Without the template and without added brackets.
  std::size_t tokens = 0;
  std::size_t count = 0;       ///< The inputs of the run that are put down to this cause.
  std::size_t first_seen = 0;  ///< The number of the first of them, from 1.
  std::string cause{};         ///< The rules or the declaration involved.
  std::string grammar_says{};
  /// One entry for each parser; for `grouping`, one without the brackets and one with them.
  std::vector<std::string> parser_says{};
  std::vector<std::string> reproduce{};  ///< Shell lines; none for a parser in process.
  std::string wrapped{};                 ///< The input in its template; empty without one.
};

/// A rule that no accepted input used and no finding blames.
struct UntestedRule {
  std::string rule{};
  std::string reason{};
};

/// The valid inputs that the parser refused with one message, names and numbers aside.
struct RefusalGroup {
  std::string message{};  ///< The first of them.
  std::size_t count = 0;
  std::string pattern{};  ///< For `--ignore-pattern`; empty if this looks like a syntax error.
  bool varies = false;    ///< Some have other names or numbers than the first.
};

struct Report {
  std::string grammar{};
  std::uint64_t seed = 0;
  std::size_t inputs = 0;
  std::size_t rules_covered = 0;    ///< Those in valid inputs that the parser was given.
  std::size_t rules_total = 0;      ///< Those that some sentence can use.
  std::vector<Finding> findings{};  ///< The new ones, shortest first.
  std::vector<Finding> known{};     ///< Those that the file of known differences lists.
  std::vector<std::string> notes{};
  bool interrupted = false;
  std::size_t rules_accepted = 0;  ///< Those in valid inputs that the parser accepted.
  std::vector<UntestedRule> untested{};
  std::size_t ignored = 0;      ///< Inputs that were refused, but not for their syntax.
  std::size_t passed_over = 0;  ///< Inputs that were not run, since they might mean other tokens.
  std::vector<RefusalGroup> refusals{};  ///< The most frequent first.
  bool requires_coverage = false;

  bool lacks_coverage() const { return requires_coverage && !untested.empty(); }
  /// Whether the run came to its end with no new finding, and with the coverage that was required.
  bool passes() const { return findings.empty() && !interrupted && !lacks_coverage(); }
};

std::string to_text(const Report& report);
/// One finding, as `to_text` shows it.
std::string to_text(const Finding& finding);
/// One object on one line.
std::string to_json(const Report& report);
std::string to_junit(const Report& report);

}  // namespace twinparse::crosscheck
