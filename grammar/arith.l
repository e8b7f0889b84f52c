/* The tokens of arith. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%s DIGITS_IN_NAMES
%{
#define YY_USER_INIT if (driver.options().digits_in_names) BEGIN(DIGITS_IN_NAMES)
%}

%%

[ \t\r\n\f]+|\xC2\xA0                  ;

[A-Za-z]+                              return token::NAME;
<DIGITS_IN_NAMES>[A-Za-z][A-Za-z0-9]*  return token::NAME;
"~"?[0-9]+                             return token::INTEGER;

"+"                                    return token::PLUS;
"*"|"∗"|"×"|"·"                        return token::STAR;
"("                                    return token::OPEN;
")"                                    return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+              FAULT(invalid_character);
