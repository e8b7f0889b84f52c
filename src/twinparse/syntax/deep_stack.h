#pragma once

#include <functional>

namespace twinparse {

/// Runs `work` on a stack of 256 MiB and waits for it; what it throws is thrown here. This lets a
/// recursive parser keep its stated depth whatever stack its caller has. It starts a thread, so
/// parsers turn to it only for an input that has proved deep.
void run_on_deep_stack(const std::function<void()>& work);

}  // namespace twinparse
