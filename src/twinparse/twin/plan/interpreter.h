#pragma once

#include <span>
#include <string>
#include <vector>

#include "twinparse/twin/plan/plan.h"

namespace twinparse::twin {

/// A token or a phrase, in post-order. Helpers and the end of input get no node.
struct Node {
  SymbolId symbol = no_symbol;
  std::uint32_t size = 1;  ///< The nodes of its subtree, itself included.

  bool operator==(const Node&) const = default;
};

struct Run {
  enum class Outcome : std::uint8_t {
    accepted,
    refused,
    too_deep,
    endless,  ///< It goes round without taking a token, as conflicts in a cyclic grammar can ask.
  };

  Outcome outcome = Outcome::accepted;
  std::vector<Node> nodes{};  ///< After a refusal, those made so far.
  std::size_t position = 0;   ///< Of the token that is refused. The end of input is the last.
  FunctionId function = 0;    ///< Where it stopped.
};

/// Why a choice or a loop went the way it did.
struct Reason {
  Means means = Means::next_token;
  const Step* step = nullptr;
  const Term* term = nullptr;  ///< The one that held. Null if none did.
  std::string text{};          ///< `the next token is "+", and it binds tightly enough`
};

/// Is told each move of a run. What happens inside a trial is not told. A position is that of the
/// next token.
class Observer {
 public:
  virtual ~Observer() = default;

  virtual void enter(FunctionId /*function*/, std::size_t /*position*/) {}
  virtual void leave(FunctionId /*function*/, std::size_t /*position*/) {}
  virtual void take(SymbolId /*token*/, std::size_t /*position*/) {}
  /// A node for a phrase. Its children are among the `node.size - 1` tokens and nodes before it.
  virtual void make_node(Node /*node*/, std::size_t /*position*/) {}
  virtual void choose(const Reason& /*reason*/, std::size_t /*position*/) {}
  /// The phrase read last is held, for a later call to resume.
  virtual void hold(SymbolId /*phrase*/, std::size_t /*position*/) {}
  virtual void try_ahead(const Trial& /*trial*/, bool /*passed*/, std::size_t /*position*/) {}
};

/// The calls that may be open at once in the interpreter. A written twin allows more.
inline constexpr std::size_t max_interpreted_depth = 500;

/// Does what the written twin does. `tokens` does not hold the end of input.
Run interpret(const Plan& plan, std::span<const SymbolId> tokens, Observer* observer = nullptr);

}  // namespace twinparse::twin
