#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twinparse::playground {

/// The text of an editor. Its name labels messages and tells the notation, and is never opened.
struct Document {
  std::string name{};
  std::string text{};
};

/// All that the page may send. Each topic reads the members that it needs.
struct Question {
  Document grammar{};
  Document scanner{};  ///< There is none if its text is blank.
  std::string input{};
  bool compact = false;                  ///< Of a tree.
  std::string kind{};                    ///< Of a table, an automaton or a rewrite.
  std::vector<std::string> terminals{};  ///< To spell.
  std::uint64_t seed = 0;                ///< Of a sample.
  std::optional<std::uint64_t> state{};  ///< Of an automaton: the only one to draw.
};

/// Throws std::invalid_argument unless `json` is an object with members of the right types.
Question read_question(std::string_view json);

}  // namespace twinparse::playground
