#include "twinparse/workbench/reading/recognition.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/abnf/reader.h"
#include "twinparse/workbench/notations/ebnf/reader.h"
#include "twinparse/workbench/notations/happy/reader.h"
#include "twinparse/workbench/notations/iso/reader.h"
#include "twinparse/workbench/notations/w3c/reader.h"
#include "twinparse/workbench/reading/signs.h"

namespace twinparse::workbench {
namespace {

using Degree = Resemblance::Degree;

struct Candidate {
  Notation notation;
  std::string_view option;
  std::string_view title;
  Resemblance resemblance;
};

// Of equals the first wins: `a = 3*"x";` is ISO's rule, and not ABNF's with an empty comment.
Candidate closest_dialect(const Source& source) {
  const Candidate all[] = {{Notation::iso, "iso", "ISO's EBNF", resemblance_to_iso(source)},
                           {Notation::w3c, "w3c", "W3C's EBNF", resemblance_to_w3c(source)},
                           {Notation::abnf, "abnf", "ABNF", resemblance_to_abnf(source)}};
  return *std::ranges::max_element(all, {},
                                   [](const Candidate& each) { return each.resemblance.degree; });
}

bool shows_happy(const std::set<Sign>& signs) {
  return signs.contains(Sign::sections) &&
         (signs.contains(Sign::happy) || signs.contains(Sign::name_directive));
}

void refuse_other_generators(const Source& source, const std::set<Sign>& signs) {
  const bool has_sections = signs.contains(Sign::sections);
  if (has_sections && signs.contains(Sign::menhir)) refuse_foreign_file(source, "Menhir");
  if (has_sections) return;
  if (signs.contains(Sign::antlr)) refuse_foreign_file(source, "ANTLR");
  if (signs.contains(Sign::lark)) refuse_foreign_file(source, "Lark");
  if (signs.contains(Sign::lemon) || signs.contains(Sign::name_directive))
    refuse_foreign_file(source, "Lemon");
}

/// For a text that plain EBNF reads.
Reading reconsider(Reading plain, const Source& source, bool letters) {
  if (!plain.is_settled) refuse_other_generators(source, find_signs(source.text()));
  const Candidate dialect = closest_dialect(source);
  const bool is_blackboard = plain.grammar.notation() == Notation::blackboard;
  if (dialect.resemblance.degree < Degree::possible || (letters && is_blackboard)) return plain;
  if (dialect.resemblance.degree == Degree::certain && !plain.is_settled)
    return read_as(dialect.notation, source, letters);
  plain.remarks.warnings.push_back(
      {dialect.resemblance.sign,
       fmt::format(
           "the file is read as plain EBNF, but this looks like {}; --notation {} chooses the "
           "first reading, and --notation {} the second",
           dialect.title, is_blackboard ? "blackboard" : "ebnf", dialect.option)});
  return plain;
}

/// For a text that plain EBNF refuses. Nothing if no other notation claims it.
std::optional<Reading> read_otherwise(const Source& source) {
  const std::set<Sign> signs = find_signs(source.text());
  if (shows_happy(signs)) return read_happy(source);
  const Candidate dialect = closest_dialect(source);
  if (dialect.resemblance.degree == Degree::certain)
    return read_as(dialect.notation, source, false);
  refuse_other_generators(source, signs);
  if (dialect.resemblance.degree != Degree::none) {
    Reading reading = read_as(dialect.notation, source, false);
    reading.remarks.notes.push_back(
        {dialect.resemblance.sign,
         fmt::format("this is no plain EBNF, so the file is read as {}", dialect.title)});
    return reading;
  }
  const bool has_ordered_choice = signs.contains(Sign::slash) && !signs.contains(Sign::bar);
  if (signs.contains(Sign::peg_arrow) ||
      (has_ordered_choice && signs.contains(Sign::peg_operator))) {
    refuse_foreign_file(source, "PEG");
  }
  return std::nullopt;
}

}  // namespace

Reading read_as(Notation notation, const Source& source, bool letters) {
  switch (notation) {
    case Notation::iso: return read_iso(source);
    case Notation::w3c: return read_w3c(source);
    case Notation::abnf: return read_abnf(source);
    case Notation::happy: return read_happy(source);
    default: return read_ebnf(source, letters, notation);
  }
}

Reading read_by_content(const Source& source, bool letters) {
  Reading plain;
  try {
    plain = read_ebnf(source, letters);
  } catch (const GrammarError&) {
    if (std::optional<Reading> other = read_otherwise(source)) return std::move(*other);
    throw;
  }
  return reconsider(std::move(plain), source, letters);
}

bool is_happy_file(const Source& source) {
  const std::set<Sign> signs = find_signs(source.text());
  if (shows_happy(signs)) return true;
  refuse_other_generators(source, signs);
  return false;
}

void refuse_foreign_file(const Source& source, std::string_view tool) {
  throw GrammarError(fmt::format("{}: error: this is {} {} grammar, and that notation is not read",
                                 source.name(), tool.starts_with('A') ? "an" : "a", tool));
}

}  // namespace twinparse::workbench
