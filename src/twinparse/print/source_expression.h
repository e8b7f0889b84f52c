#pragma once

#include <vector>

#include "twinparse/print/source_forms.h"

namespace twinparse {

/// Writes trees on one line by a language's forms, with only the parentheses that they need.
class ExpressionPrinter {
 public:
  ExpressionPrinter(Output& out, SourceStyle notation)
      : out_(out), notation_(notation), forms_(forms_of(notation)) {}

  void print(NodeView root);

 private:
  /// All that decides whether a node needs parentheses where it stands.
  struct Context {
    Level minimum = Level::any;
    bool is_followed = false;  ///< Next comes something that a greedy form would swallow.
  };

  struct Ancestor {
    const Node* node;
    std::uint8_t next_text;  ///< Which of its form's texts goes before the next child.
    bool is_followed;
    bool has_parentheses;
  };

  void enter(NodeView node);
  void leave(NodeView node);
  Context begin_child(Ancestor& parent, const Node& child);
  const Form& form_of(Kind kind) const;

  Output& out_;
  SourceStyle notation_;
  const Forms& forms_;
  std::vector<Ancestor> ancestors_;
};

}  // namespace twinparse
