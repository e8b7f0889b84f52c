#pragma once

#include <exception>
#include <span>
#include <string>
#include <vector>

#include "twinparse/syntax/parser.h"

namespace twinparse::reference {

/// Tells a descent as it goes: one line for each call, token, new node and return.
///
/// Each event comes with the nodes so far and the place of the next token. What was taken and built
/// since the last event follows from these, so the parser need not report it.
class DescentTrace {
 public:
  using Nodes = std::span<const Node>;

  DescentTrace(const Source& source, std::vector<Lexeme> lexemes, const TraceSink& sink);

  void call(Nodes nodes, Span next, std::string_view rule) noexcept;
  void leave(Nodes nodes, Span next) noexcept;
  void fail(Nodes nodes, Span next, const std::string& message) noexcept;

  /// Throws what the sink has thrown. The events cannot: a return is told from a destructor.
  void finish(bool is_accepted);

 private:
  struct Call {
    std::string_view rule;
    std::size_t nodes_before;
  };

  template <class Tell>
  void event(Nodes nodes, Span next, Tell tell) noexcept;
  void take_tokens_before(std::uint32_t offset);
  std::string tree_at(const Node& node) const;
  void step(const std::string& action);

  const Source& source_;
  std::vector<Lexeme> lexemes_;
  std::span<const Lexeme> input_ = lexemes_;
  const TraceSink& sink_;
  std::vector<Call> calls_;
  std::size_t told_nodes_ = 0;
  std::exception_ptr thrown_;
};

}  // namespace twinparse::reference
