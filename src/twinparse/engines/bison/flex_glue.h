// The part of every scanner that is not about its language. Only a .l file includes it. The
// build compiles each scanner directly after its parser, whose tokens it therefore knows.
#pragma once

#include <climits>
#include <new>

#define YY_EXTRA_TYPE twinparse::bison::Driver*
#define YY_DECL int twinparse::bison::TWINPARSE_LANGUAGE::scan(Driver& driver, void* yyscanner)
#define YY_USER_ACTION driver.advance(yyleng);
#define YY_INPUT(buffer, count, room) ((count) = yyextra->fill(buffer, room))

// Flex scans a token again after each refill. If each refill may take all the room, and the room
// doubles, that stays linear. 56 KiB doubles to 1.75 GiB, which holds any text and fits an int.
#undef YY_BUF_SIZE
#define YY_BUF_SIZE (56 << 10)
#define YY_READ_BUF_SIZE INT_MAX

// Flex would call exit(). With no default rule and no file, all that can fail is an allocation.
#define YY_FATAL_ERROR(message) throw std::bad_alloc()

/// Ends an action whose text is no token. No rule takes YYUNDEF, so the parser reports it.
#define FAULT(kind) return driver.set_fault(Token::kind), token::YYUNDEF

// Flex declares these further down, under the names that its prefix gives them.
int yylex_init_extra(YY_EXTRA_TYPE driver, void** state);
int yylex_destroy(void* state);

namespace twinparse::bison::TWINPARSE_LANGUAGE {

using token = parser::token;

extern const FlexFunctions flex{yylex_init_extra, yylex_destroy, yyrestart, scan};

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE
