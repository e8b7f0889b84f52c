/* Classes, flags, counts and escapes.
   Pieces: a|A|e|b|B|1|]|-|^|\n| |z|_|if|If */
%option noyywrap
%%
[[:DIGIT:]]{2,3}            return NUM;
(?i:if)                     return IF;
([a-z]{-}[aeiou]){2}        return A;
[]^-]+                      return B;
(?x: "_" /* any */ (?s:.) ) return C;
\x41\102?(?# a comment)     return D;
[^[:^alpha:]]{+}[1]         return ID;
.|\n                        ;
