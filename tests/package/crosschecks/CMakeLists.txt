# No compiler is needed to test a parser that is written in another language.
cmake_minimum_required(VERSION 3.22)
project(crosschecks LANGUAGES NONE)
find_package(twinparse REQUIRED)
enable_testing()

set(parser "${PROJECT_SOURCE_DIR}/ones.sh")
twinparse_add_crosscheck(NAME words GRAMMAR ones.ebnf WORDS ones.words
  COMMAND sh "${parser}" {} OPTIONS --count 30)
twinparse_add_crosscheck(NAME line GRAMMAR ones.ebnf WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMAND "[ -f {} ] || exit 1; sh ones.sh {}" --words ones.words --count 30)
twinparse_add_crosscheck(NAME target GRAMMAR ones.ebnf WORDS ones.words
  COMMAND twinparse::cli parse -l plus --engine reference
  COMMAND "$<TARGET_FILE:twinparse::cli> parse -l plus" --count 30)
twinparse_add_crosscheck(NAME keywords GRAMMAR ones.ebnf SCANNER ones.l KEYWORDS ones.h
  COMMAND sh "${parser}" {} --count 30)
twinparse_add_crosscheck(NAME faulty GRAMMAR ones.ebnf COMMAND true OPTIONS --format json --count 30)
twinparse_add_crosscheck(NAME corpus GRAMMAR ones.y COMMAND sh "${parser}" {}
  --corpus sum.txt sum.txt --count 30)
