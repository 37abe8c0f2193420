// Writes past the cache. An ordinary store first reads its cache line from memory, only to overwrite it.
#pragma once

#include "plan.h"

namespace ndkit {

// In a shorter row, the partial lines at its ends cost more than streaming saves.
constexpr int64_t kShortestStreamed = 1024;

// Sends each whole cache line straight to memory. If `repeats`, the source is two lines of one element over and over.
inline void stream(char* to, const char* from, int64_t bytes, bool repeats = false) {
  const int64_t head = std::min(bytes, bytesToNextLine(to));
  std::memmove(to, from, head);
  int64_t at = head;
  for (; at + kCacheLineBytes <= bytes; at += kCacheLineBytes) {
    const char* line = from + (repeats ? head : at);
#if NDKIT_X86
    for (int i = 0; i < 4; i++) _mm_stream_si128(reinterpret_cast<__m128i*>(to + at) + i, _mm_loadu_si128(reinterpret_cast<const __m128i*>(line) + i));
#else
    std::memmove(to + at, line, kCacheLineBytes);
#endif
  }
  std::memmove(to + at, from + (repeats ? head : at), bytes - at);
}

// Other threads must see streamed stores before any that follow.
inline void finishStreaming() {
#if NDKIT_X86
  _mm_sfence();
#endif
}

}  // namespace ndkit
