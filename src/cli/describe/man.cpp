#include "cli/describe/describe.h"

namespace twinparse::cli {
namespace {

constexpr std::string_view man_page_start =
    R"(.TH TWINPARSE 1 "" "twinparse )" TWINPARSE_VERSION R"("
.nh
.ad l
.SH NAME
twinparse \- two parsers for one language, and the evidence that they agree
.SH SYNOPSIS
.B twinparse
.I COMMAND
.RI [ OPTIONS ]
.RI [ FILE ...]
.br
.B twinparse
.BR \-\-help " | " \-\-version
.SH DESCRIPTION
.B twinparse
parses its built-in languages with Flex and Bison and by hand, and compares the results.
It also analyses, rewrites and draws your own grammars,
and finds where a parser of yours departs from its grammar.
.PP
Results go to standard output, diagnostics and progress to standard error.
.SH COMMANDS
)";

constexpr std::string_view man_page_end = R"(.SH EXIT STATUS
.TP
.B 0
Done: accepted, agreed, nothing found.
.TP
.B 1
The answer is no: an error in the input or its run, a disagreement, a finding.
.TP
.B 2
Could not try: wrong usage, an unreadable file, a missing tool, a grammar that does not load.
.TP
.B 3
A stated limit was passed.
.SH ENVIRONMENT
.TP
.B BISON
The Bison that reads your grammars, in place of the one on the path.
.TP
.B NO_COLOR
Turns colour off.
.SH SEE ALSO
.BR bison (1),
.BR flex (1),
and the manual in
.I share/doc/twinparse
under the installation's prefix.
)";

/// Text that roff shows as it is, so that an example can be pasted into a shell.
std::string roff_text(std::string_view text) {
  std::string result = text.starts_with('.') ? "\\&" : "";
  for (const char character : text) {
    switch (character) {
      case '\\': result += "\\e"; break;
      case '-': result += "\\-"; break;
      case '\'': result += "\\(aq"; break;
      case '`': result += "\\(ga"; break;
      case '^': result += "\\(ha"; break;
      case '~': result += "\\(ti"; break;
      default: result += character;
    }
  }
  return result;
}

void write_man_option(Output& out, const Option& option) {
  out << ".TP\n";
  std::string_view separator;
  if (!option.is_operand()) {
    for (const std::string_view name : split_at(option.names, ",")) {
      out << separator << "\\fB" << roff_text(name) << "\\fR";
      separator = ", ";
    }
    separator = " ";
  }
  if (!option.value_name.empty())
    out << separator << "\\fI" << roff_text(option.value_name) << "\\fR";
  out << '\n' << roff_text(option.help);
  separator = ": ";
  for (const std::string& choice : option.choices) {
    out << separator << "\\fB" << roff_text(choice) << "\\fR";
    separator = ", ";
  }
  out << ".\n";
}

void write_man_command(Output& out, const CommandDescription& command) {
  out << ".SS twinparse " << roff_text(command.info.name) << '\n'
      << roff_text(command.info.summary) << ".\n";
  for (const Option& option : command.options) write_man_option(out, option);
  out << ".PP\n.EX\n";
  for (const std::string_view line : split_at(command.info.examples, "\n"))
    out << roff_text(line) << '\n';
  out << ".EE\n";
}

}  // namespace

void write_man_page(Output& out, const Descriptions& commands) {
  out << man_page_start;
  for (const CommandDescription& command : commands) write_man_command(out, command);
  out << man_page_end;
}

}  // namespace twinparse::cli
