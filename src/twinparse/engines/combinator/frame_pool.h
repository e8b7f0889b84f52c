#pragma once

#include <cstddef>

// Memory for the frames of coroutines. A parse makes and frees several for each token, in a handful
// of sizes, so each thread keeps the freed ones for its next use.
namespace twinparse::combinator::frame_pool {

void* take(std::size_t bytes);
void give_back(void* frame, std::size_t bytes) noexcept;

}  // namespace twinparse::combinator::frame_pool
