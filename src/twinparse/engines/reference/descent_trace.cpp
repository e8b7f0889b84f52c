#include "twinparse/engines/reference/descent_trace.h"

#include "twinparse/support/utf8.h"
#include "twinparse/syntax/trace_text.h"

namespace twinparse::reference {
namespace {

constexpr std::size_t input_width = 26;

}  // namespace

DescentTrace::DescentTrace(const Source& source, std::vector<Lexeme> lexemes, const TraceSink& sink)
    : source_(source), lexemes_(std::move(lexemes)), sink_(sink) {
  sink_(trace_text::column("input", input_width) + "action");
}

template <class Tell>
void DescentTrace::event(Nodes nodes, Span next, Tell tell) noexcept {
  if (thrown_) return;
  try {
    for (; told_nodes_ < nodes.size(); ++told_nodes_) {
      const Node& node = nodes[told_nodes_];
      take_tokens_before(node.span.end);
      if (!is_leaf(node.kind)) step("build " + tree_at(node));
    }
    take_tokens_before(next.begin);
    tell();
  } catch (...) {
    thrown_ = std::current_exception();
  }
}

void DescentTrace::call(Nodes nodes, Span next, std::string_view rule) noexcept {
  event(nodes, next, [&] {
    step("call " + std::string(rule));
    calls_.push_back({rule, nodes.size()});
  });
}

void DescentTrace::leave(Nodes nodes, Span next) noexcept {
  event(nodes, next, [&] {
    const Call call = calls_.back();
    calls_.pop_back();
    const std::size_t added = nodes.size() - call.nodes_before;
    const bool is_one_tree = added > 0 && added == nodes.back().size;
    step("return " + std::string(call.rule) + (is_one_tree ? ": " + tree_at(nodes.back()) : ""));
  });
}

void DescentTrace::fail(Nodes nodes, Span next, const std::string& message) noexcept {
  event(nodes, next, [&] { step("error: " + message); });
}

void DescentTrace::finish(bool is_accepted) {
  if (thrown_) std::rethrow_exception(thrown_);
  if (is_accepted) step("accept");
}

void DescentTrace::take_tokens_before(std::uint32_t offset) {
  while (input_.size() > 1 && input_.front().span.end <= offset) {
    step("take " + utf8::excerpt(source_.text(input_.front().span)));
    input_ = input_.subspan(1);
  }
}

std::string DescentTrace::tree_at(const Node& node) const {
  return trace_text::brief_tree({node, source_.text().data()});
}

void DescentTrace::step(const std::string& action) {
  sink_(trace_text::column(trace_text::remaining(source_, input_), input_width) +
        trace_text::indentation(calls_.size()) + action);
}

}  // namespace twinparse::reference
