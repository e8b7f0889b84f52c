#pragma once

// The fixed C++ of an embedded plain scanner. It does for Flex's scanner what `Machine` does around
// its matches: the span of a token that ends an exclusive start condition, and the end of the
// input.

#include <string_view>

namespace twinparse::workbench::embedded_text {

inline constexpr std::string_view top = R"(%top{
#include <cstddef>
#include <deque>
#include <stdexcept>
#include <string>
#include <vector>

#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}
)";

/// It follows `plain_is_exclusive` and `struct plain_state`, in an unnamed namespace.
inline constexpr std::string_view declarations = R"(
// Thrown where Flex's scanner would never end.
struct plain_stall {
  size_t offset;
};

struct plain_scanner {
  struct Entry {
    int condition;
    const char* at;
  };
  // What an <<EOF>> action may change.
  struct Moment {
    plain_state state;
    int condition = -1;
    int depth = 0;
  };

  void* flex = nullptr;
  std::vector<char> buffer;
  char* first = nullptr;  // There is room before it, for unput.
  char* last = nullptr;
  plain_state state;
  std::deque<std::string> copies;

  const char* match = nullptr;
  int condition = 0;           // when the last action began
  std::vector<Entry> entries;  // the start conditions entered since the last token
  Moment at_end;
  bool is_at_end = false;
  bool is_over = false;

  const char* newest = nullptr;  // the furthest start of a match
  const char* reach = nullptr;   // the furthest end
  const char* match_end = nullptr;
  long long idle_work = 0;  // of the matches since `newest` moved
  long long rounds = 0;     // of the loops in this action

  [[noreturn]] void stall() const {
    throw plain_stall{match > first ? static_cast<size_t>(match - first) : 0};
  }

  // Text that was given back may be matched again, but not for ever.
  void count_match(const char* begin, const char* end) {
    rounds = 0;
    if (end > reach) reach = end;
    // REJECT goes on to a shorter match without reading it again.
    idle_work += 100 + (end < match_end ? 0 : end - begin);
    match_end = end;
    if (begin > newest) {
      newest = begin;
      idle_work = 0;
    } else if (idle_work > 100000000 + 200LL * (reach - begin)) {
      stall();
    }
  }

  void count_round(const char* position) {
    if (++rounds > 10000000 + 100LL * (position - match)) stall();
  }

  char* copy(const char* text, size_t most = std::string::npos) {
    return &copies.emplace_back(text, strnlen(text, most))[0];
  }

  // Where a token begins, if the last action returned it and left the scanner in `now`.
  const char* note(int now) {
    if (now == condition) return match;
    if (entries.empty()) entries.push_back({condition, match});
    condition = now;
    size_t same = 0;
    while (same < entries.size() && entries[same].condition != now) ++same;
    const bool is_back = same < entries.size();
    const char* begin = match;
    for (size_t i = entries.size() - 1; i > (is_back ? same : 0); --i) {
      if (!plain_is_exclusive[entries[i].condition]) break;
      begin = entries[i].at;
    }
    if (is_back) entries.resize(same + 1); else entries.push_back({now, match});
    return begin;
  }

  bool is_as_at_end(int now, int depth) const {
    return is_at_end && now == at_end.condition && depth == at_end.depth &&
           memcmp(&state, &at_end.state, sizeof state) == 0;
  }

  // False if the last action was an <<EOF>> action too, and changed nothing.
  bool begin_end_action(int now, int depth) {
    if (is_as_at_end(now, depth)) return false;
    note(now);
    match = last;
    count_match(last, last);
    memcpy(static_cast<void*>(&at_end.state), &state, sizeof state);
    at_end.condition = now;
    at_end.depth = depth;
    return is_at_end = true;
  }
};
}  // namespace

#define PLAIN static_cast<plain_scanner*>(yyget_extra(yyscanner))
#define YY_DECL static int plain_lex(yyscan_t yyscanner)
#define YY_USER_ACTION \
  { PLAIN->note(YY_START); PLAIN->match = yytext; PLAIN->is_at_end = false; \
    PLAIN->count_match(yy_bp, yy_cp); }
#define PLAIN_ROUND() PLAIN->count_round(yyg->yy_c_buf_p)
#define ECHO
// REJECT and some trailing contexts keep a state for each byte of a match.
#undef YY_BUF_SIZE
#define YY_BUF_SIZE static_cast<int>(PLAIN->buffer.size())
#define PLAIN_AT_END() \
  if (!PLAIN->begin_end_action(YY_START, yyg->yy_start_stack_ptr)) return plain_failure
#define PLAIN_POP() \
  do { if (yyg->yy_start_stack_ptr == 0) return plain_failure; yy_pop_state(yyscanner); } while (0)
#define PLAIN_TOP() (yyg->yy_start_stack_ptr == 0 ? YY_START : yy_top_state(yyscanner))
#define PLAIN_INPUT() (yyg->yy_c_buf_p >= PLAIN->last ? 0 : yyinput(yyscanner))
#define PLAIN_UNPUT(byte) \
  do { if ((byte) > 0 || yyg->yy_c_buf_p < PLAIN->last) unput(byte); } while (0)
)";

/// It follows `plain_token`, which gives the constant for a code and a text.
inline constexpr std::string_view functions = R"(
static void plain_close(plain_scanner* scanner) {
  static_cast<void>(yy_fatal_error);
  yylex_destroy(scanner->flex);
  delete scanner;
}

static plain_scanner* plain_open(const char* text, size_t size) {
  constexpr size_t room = 4096;
  auto* const scanner = new plain_scanner();
  scanner->buffer.assign(room + size + 2, '\0');
  scanner->match = scanner->first = scanner->buffer.data() + room;
  scanner->newest = scanner->reach = scanner->match_end = scanner->first;
  scanner->last = scanner->first + size;
  if (size > 0) memcpy(scanner->first, text, size);
  if (yylex_init_extra(scanner, &scanner->flex) != 0) throw std::bad_alloc();
  yy_scan_buffer(scanner->buffer.data(), scanner->buffer.size(), scanner->flex)->yy_buf_pos =
      scanner->first;
  return scanner;
}

static int plain_next(plain_scanner* scanner, size_t* begin, size_t* end) {
  *begin = *end = static_cast<size_t>(scanner->last - scanner->first);
  if (scanner->is_over) return 0;
  auto* const yyg = static_cast<yyguts_t*>(scanner->flex);
  scanner->match = yyg->yy_c_buf_p;
  const int code = plain_lex(scanner->flex);
  const char* const from = scanner->note(YY_START);
  scanner->entries.clear();
  scanner->is_over = code == 0 || code == -1 ||
                     (scanner->is_as_at_end(YY_START, yyg->yy_start_stack_ptr) &&
                      yyg->yy_c_buf_p >= scanner->last);
  if (code == 0 || code == -1) return 0;
  const char* const to = yyg->yy_c_buf_p < scanner->last ? yyg->yy_c_buf_p : scanner->last;
  *begin = from > scanner->first ? static_cast<size_t>(from - scanner->first) : 0;
  *end = to > scanner->first + *begin ? static_cast<size_t>(to - scanner->first) : *begin;
  return plain_token(code, scanner->first + *begin, *end - *begin);
}
)";

}  // namespace twinparse::workbench::embedded_text
