#include "twinparse/syntax/page_vector.h"

#include <sys/mman.h>

#include <cstdlib>
#include <cstring>
#include <new>

namespace twinparse {
namespace {

constexpr std::size_t smallest_block = 256;

void resize_on_heap(PageBlock& block, std::size_t bytes) {
  void* data = std::realloc(block.data, bytes);
  if (data == nullptr) throw std::bad_alloc();
  block = {data, bytes};
}

// ThreadSanitizer does not follow mremap, and would see races on addresses that get reused.
#if defined(__linux__) && !defined(__SANITIZE_THREAD__)

constexpr std::size_t huge_page = std::size_t{2} << 20;

// From here on, one huge page costs less than the faults of the small pages that it replaces.
bool is_mapped(std::size_t bytes) { return bytes >= huge_page / 8; }

void resize_mapping(PageBlock& block, std::size_t bytes) {
  bytes = (bytes + huge_page - 1) / huge_page * huge_page;
  const bool was_mapped = is_mapped(block.bytes);
  void* data =
      was_mapped ? mremap(block.data, block.bytes, bytes, MREMAP_MAYMOVE)
                 : mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (data == MAP_FAILED) throw std::bad_alloc();
  if (!was_mapped) {
    madvise(data, bytes, MADV_HUGEPAGE);  // Only advice, and mremap carries it along.
    if (block.data != nullptr) std::memcpy(data, block.data, block.bytes);
    std::free(block.data);
  }
  block = {data, bytes};
}

#else

bool is_mapped(std::size_t /*bytes*/) { return false; }
void resize_mapping(PageBlock& block, std::size_t bytes) { resize_on_heap(block, bytes); }

#endif

}  // namespace

void PageBlock::grow(std::size_t needed) {
  // Remapping is cheap, so a mapping grows in small steps and stays close under any memory cap.
  const std::size_t step = is_mapped(bytes) ? bytes / 8 : bytes;
  const std::size_t wanted = std::max({needed, bytes + step, smallest_block});
  if (is_mapped(wanted)) {
    resize_mapping(*this, wanted);
  } else {
    resize_on_heap(*this, wanted);
  }
}

void PageBlock::release() noexcept {
  if (is_mapped(bytes)) {
    munmap(data, bytes);
  } else {
    std::free(data);
  }
  *this = {};
}

}  // namespace twinparse
