// The part of every scanner that is not about its language. Only a .l file includes it. The
// build compiles each scanner directly after its quick parser, whose tokens it therefore knows.
#pragma once

#include <climits>
#include <new>

#include "twinparse/engines/bison/shortcuts.h"

#define YY_EXTRA_TYPE twinparse::bison::Driver*
#define YY_DECL int twinparse::bison::TWINPARSE_LANGUAGE::scan(Driver& driver, void* yyscanner)
#define YY_USER_ACTION driver.advance(yyleng);

// A scanner defines this if none of its patterns tells a NUL from other control characters.
#ifdef NUL_IS_LIKE_OTHER_CONTROLS
#define YY_INPUT(buffer, count, room) ((count) = yyextra->fill_without_nuls(buffer, room))
#else
#define YY_INPUT(buffer, count, room) ((count) = yyextra->fill(buffer, room))
#endif

// Flex scans a token again after each refill. If each refill may take all the room, and the room
// doubles, that stays linear. 56 KiB doubles to 1.75 GiB, which holds any text and fits an int.
#undef YY_BUF_SIZE
#define YY_BUF_SIZE (56 << 10)
#define YY_READ_BUF_SIZE INT_MAX

// Flex would call exit(). With no default rule and no file, all that can fail is an allocation.
#define YY_FATAL_ERROR(message) throw std::bad_alloc()

/// Makes the next match start where a function of shortcuts.h says.
#define SHORTCUT(skip)                                        \
  do {                                                        \
    char* const next = shortcuts::skip(yyg->yy_c_buf_p);      \
    driver.advance(static_cast<int>(next - yyg->yy_c_buf_p)); \
    yyg->yy_c_buf_p = next;                                   \
    yyg->yy_hold_char = *next;                                \
  } while (false)

// Flex's own version also puts a NUL after `yytext`, which a shortcut would have to take away
// again. No action reads `yytext` as a string.
#undef YY_DO_BEFORE_ACTION
#define YY_DO_BEFORE_ACTION                 \
  yyg->yytext_ptr = yy_bp;                  \
  yyleng = static_cast<int>(yy_cp - yy_bp); \
  yyg->yy_hold_char = *yy_cp;               \
  yyg->yy_c_buf_p = yy_cp;

// Flex's own version would not tell the driver.
#undef yyless
#define yyless(count)        \
  do {                       \
    yy_cp = yy_bp + (count); \
    YY_DO_BEFORE_ACTION      \
    driver.shorten(yyleng);  \
  } while (false)

/// Ends an action whose text is no token. No rule takes YYUNDEF, so the parser reports it.
#define FAULT(kind) return driver.set_fault(Token::kind), token::YYUNDEF

namespace twinparse::bison::TWINPARSE_LANGUAGE {

using token = yytokentype;

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE
