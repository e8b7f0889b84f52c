#include "workbench/scanning/flex_oracle.h"

#include <stdexcept>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/scanning/plain_scanner.h"

namespace twinparse::workbench::testing {
namespace {

// Each input gets a process of its own, since a scanner keeps its state and may exit.
constexpr std::string_view flex_driver = R"(
#include "lex.yy.c"
#include <sys/wait.h>
int main(void) {
  for (unsigned i = 0; i < sizeof inputs / sizeof *inputs; ++i) {
    int status = 0;
    fflush(stdout);
    if (fork() == 0) {
      setvbuf(stdout, NULL, _IONBF, 0);
      yyin = tmpfile();
      yyout = tmpfile();
      fputs(inputs[i], yyin);
      rewind(yyin);
      for (int code; (code = yylex()) > 0;) {
        if (code == 257) exit(1);
        if (code < 256) printf("%c", code); else printf("%s", names[code - 258]);
        if (WITH_TEXTS) printf("<");
        for (int at = 0; WITH_TEXTS && at < (int)yyleng && yytext[at]; ++at) {
          if (yytext[at] == '\n') printf("\\n"); else printf("%c", yytext[at]);
        }
        printf(WITH_TEXTS ? "> " : " ");
      }
      exit(0);
    }
    wait(&status);
    puts(status == 0 ? "" : "fails");
  }
}
)";

constexpr std::string_view embedded_driver = R"(
int main() {
  for (const char* input : inputs) {
    plain_scanner* const scanner = plain_open(input, strlen(input));
    size_t begin = 0, end = 0;
    int code = 0;
    while ((code = plain_next(scanner, &begin, &end)) > 0) {
      if (code < 256) printf("%c", code); else printf("%s", names[code - 258]);
      printf("<%zu,%zu> ", begin, end);
    }
    puts(code == 0 ? "" : "fails");
    plain_close(scanner);
  }
}
)";

std::string c_tables(const std::vector<std::string>& inputs) {
  std::string text = "static const char *const names[] = {";
  for (const SymbolId id : idiom_grammar().terminals()) {
    const std::string& name = idiom_grammar().symbol(id).declared_name;
    if (!name.empty()) text += quote_literal(name) + ',';
  }
  text += "};\nstatic const char *const inputs[] = {";
  for (const std::string& input : inputs) text += quote_literal(input) + ",\n";
  return text + "};\n";
}

std::vector<std::string> build_and_run(const twinparse::testing::TemporaryFolder& folder,
                                       const std::string& compile) {
  using namespace twinparse::testing;
  const Outcome outcome = run_shell("cd " + shell_quoted(folder.path()) + " && flex x.l && " +
                                    compile + " -o scanner && ./scanner 2>errors");
  if (outcome.status != 0)
    throw std::runtime_error(outcome.err + read_file(folder.path() + "/x.l"));
  std::vector<std::string> lines = lines_of(outcome.out);
  for (std::string& line : lines) line = std::string(trim(line));
  return lines;
}

}  // namespace

std::vector<std::string> tokens_by_flex(const std::string& flex_file, bool is_cxx,
                                        const std::vector<std::string>& inputs, Detail detail) {
  const twinparse::testing::TemporaryFolder folder;
  std::string tokens = "#define YYTOKENTYPE\nenum { UNDEFINED = 257";
  for (const SymbolId id : idiom_grammar().terminals()) {
    const std::string& name = idiom_grammar().symbol(id).declared_name;
    if (!name.empty()) tokens += ", " + name;
  }
  folder.write("x.l", flex_file);
  folder.write("main.c", tokens + "};\n" + c_tables(inputs) + std::string(flex_driver));
  return build_and_run(folder, std::string(is_cxx ? "c++ -x c++" : "cc") +
                                   " main.c -DWITH_TEXTS=" + (detail == Detail::texts ? "1" : "0"));
}

std::vector<std::string> tokens_by_embedded(const Scanner& scanner,
                                            const std::vector<std::string>& inputs) {
  const twinparse::testing::TemporaryFolder folder;
  const PlainScannerStyle style{.epilogue = c_tables(inputs) + std::string(embedded_driver),
                                .failure = "-1",
                                .is_embedded = true};
  folder.write("x.l", write_plain_scanner(scanner, style).text);
  return build_and_run(folder, "c++ -std=c++17 -Wall -Werror -x c++ lex.yy.c");
}

}  // namespace twinparse::workbench::testing
