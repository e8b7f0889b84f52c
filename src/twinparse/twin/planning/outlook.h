#pragma once

// The *outlook* of a fork says which way the automaton goes, for all that can come next. It is a
// tree over the next few tokens. Where they do not tell, a leaf names a phrase to read ahead, or
// the ways between which a trial must choose.

#include <map>
#include <optional>
#include <vector>

#include "twinparse/twin/planning/model.h"

namespace twinparse::twin {

struct Outlook {
  enum class Kind : std::uint8_t { way, look, read, trial };

  Kind kind = Kind::way;
  Ways ways{};                      ///< Those that are alive here.
  FamilyId family = no_family;      ///< To read ahead.
  std::vector<Outlook> children{};  ///< Of `look`, by the next token.
  Symbols tokens{};                 ///< Those that lead from the parent to this child.
  bool must_bind = false;           ///< They do so only if the floor lets them.

  bool operator==(const Outlook&) const = default;
};

/// By held phrase, with `no_symbol` for none. `helds` are those that callers may hand in. Nothing
/// if the automaton acts so differently in `states` that one function cannot serve them all.
std::optional<std::map<SymbolId, Outlook>> find_outlooks(Model& model, ForkId fork,
                                                         const States& states,
                                                         const Symbols& helds);

/// A quick part of the same test: whether the states agree as far as one token shows.
bool agree_on_next_token(Model& model, ForkId fork, const States& states);

/// Whether the grammar allows this way before `token`, but it has lost a conflict in `state`.
bool has_lost(const Model& model, const Way& way, StateId state, SymbolId token);

}  // namespace twinparse::twin
