// The rest of flex_glue.h, which needs what Flex declares further down. Each unit includes this
// file after its scanner.
#pragma once

namespace twinparse::bison::TWINPARSE_LANGUAGE {

/// `yyrestart` alone would keep the start condition in which the last input was left.
static void restart(void* yyscanner) {
  auto* const yyg = static_cast<yyguts_t*>(yyscanner);
  yyrestart(nullptr, yyscanner);
  BEGIN(INITIAL);
  yyg->yy_init = 0;  // YY_USER_INIT may choose another.
}

extern const FlexFunctions flex{yylex_init_extra, yylex_destroy, restart, scan};

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE
