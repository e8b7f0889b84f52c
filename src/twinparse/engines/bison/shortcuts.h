#pragma once

#include <cstring>

// Each function steps over text that a scanner's own rules would skip, to spare Flex a match. So
// the patterns alone give the same tokens. A NUL ends Flex's buffer, and stops each of them.
namespace twinparse::bison::shortcuts {

inline char* past_blanks(char* place) {
  while (*place == ' ' || *place == '\n' || *place == '\t' || *place == '\r') ++place;
  return place;
}

/// Also "--" up to the end of the line, unless a "[" follows it or the buffer ends first.
inline char* past_blanks_and_dash_comments(char* place) {
  for (;;) {
    place = past_blanks(place);
    if (place[0] != '-' || place[1] != '-' || place[2] == '[') return place;
    char* const line_end = place + std::strcspn(place, "\r\n");
    if (*line_end == '\0') return place;
    place = line_end;
  }
}

inline char* to_closing_bracket(char* place) { return place + std::strcspn(place, "]"); }

}  // namespace twinparse::bison::shortcuts
