/* Strings, a map, a lambda, templates, casts and an exception.
   Pieces: if|then|else|x|IF|X|$|1|!|+| */
%option noyywrap
%{
#include <algorithm>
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
[A-Z]+ {
  std::string word = yytext;
  std::transform(word.begin(), word.end(), word.begin(), [](char c) { return std::tolower(c); });
  return word == "if" ? IF : C;
}
"$"[a-z]+       return find(std::string{yytext});
1               { try { keep(std::stoi(yytext)); } catch (...) { throw; } return NUM; }
"+"             return static_cast<unsigned char>(yytext[0]);
"!"             throw std::string("no");
.               ;
