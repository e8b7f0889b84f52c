#include "twinparse/semantics/core/meaning.h"

#include <new>

#include "twinparse/semantics/core/failure.h"

namespace twinparse::semantics {

Result Meaning::check(const Source& source, const Tree& tree, const Settings& settings) const {
  return attempt(Goal::check, tree.root(source.text()), settings);
}

Result Meaning::run(const Source& source, const Tree& tree, const Settings& settings) const {
  return attempt(Goal::run, tree.root(source.text()), settings);
}

Result Meaning::attempt(Goal goal, NodeView root, const Settings& settings) const {
  Result result;
  try {
    placed_at(root.span(), [&] { interpret(goal, root, settings, result); });
  } catch (const Failure& failure) {
    result.errors.add(failure.diagnostic);
  } catch (const std::bad_alloc&) {
    result.errors.clear();
    result.errors.add(
        limit_error(root.span(), "out of memory: the program passes this process's memory limit"));
  }
  return result;
}

}  // namespace twinparse::semantics
