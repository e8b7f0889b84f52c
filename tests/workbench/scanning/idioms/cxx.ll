/* Strings, a map, a lambda, templates, casts and an exception.
   Pieces: if|then|else|x|$|1|!|+| */
%option noyywrap
%{
#include <map>
#include <string>
namespace {
const std::map<std::string, int> words{{"if", IF}, {"then", THEN}};
std::string last;
const struct { const char *word; int token; } rows[] = {"$if", C, "$x", D};
int find(std::string word) {
  for (const auto& [text, token] : rows) if (word == text) return token;
  return word != "$else" ? A : ELSE;
}
template <class T> void keep(const T&) {}
}
%}
%%
[a-z]+ {
  if (auto found = words.find(yytext); found != words.end()) return found->second;
  const std::string word(yytext, yyleng);
  keep<int>([&](int more) -> int { return more + int(word.size()); }(1));
  const bool repeats = word == last;
  last = word;
  return repeats ? B : ID;
}
"$"[a-z]+       return find(std::string{yytext});
1               { try { keep(std::stoi(yytext)); } catch (...) { throw; } return NUM; }
"+"             return static_cast<unsigned char>(yytext[0]);
"!"             throw std::string("no");
.               ;
