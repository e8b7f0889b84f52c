#include <gtest/gtest.h>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse::testing {
namespace {

/// The program on a terminal of its own, in the plainest locale.
class Terminal {
 public:
  explicit Terminal(const std::string& arguments) {
    const std::string line = "exec env LC_ALL=C TERM=vt100 NO_COLOR=1 EDITRC=/dev/null " +
                             shell_quoted(program_path()) + " " + arguments;
    child_ = forkpty(&descriptor_, nullptr, nullptr, nullptr);
    if (child_ != 0) return;
    execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
    _exit(127);
  }
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() {
    if (child_ > 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
    close(descriptor_);
  }

  /// Types the keys, and waits until `expected` appears after what was expected before.
  ::testing::AssertionResult answers(std::string_view keys, std::string_view expected) {
    wait_until_idle();
    if (write(descriptor_, keys.data(), keys.size()) < 0) return ::testing::AssertionFailure();
    while (!contains(screen_, expected)) {
      if (!read_more(20'000)) return ::testing::AssertionFailure() << "it shows: " << screen_;
    }
    screen_.erase(0, screen_.find(expected) + expected.size());
    return ::testing::AssertionSuccess();
  }

 private:
  // A Ctrl-C that comes between the prompt and the wait for a key does not end that wait.
  void wait_until_idle() {
    while (read_more(50)) {
    }
  }

  bool read_more(int milliseconds) {
    pollfd waiting{descriptor_, POLLIN, 0};
    if (poll(&waiting, 1, milliseconds) != 1) return false;
    std::array<char, 4096> bytes{};
    const ssize_t count = read(descriptor_, bytes.data(), bytes.size());
    if (count > 0) screen_.append(bytes.data(), static_cast<std::size_t>(count));
    return count > 0;
  }

  int descriptor_ = -1;
  pid_t child_;
  std::string screen_;
};

TEST(Repl, ContinuesUnfinishedInputAndSurvivesErrors) {
  const Outcome outcome = run_twinparse({"repl", "-l", "calc", "-D", "n=4"},
                                        "1 +\n\n2\n# nothing\n1 1\n1/0\n9^9^9\nn\n(5");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "3\n4\n");
  for (const char* error :
       {"found integer '1'", "division by zero", "limit", "found end of input"}) {
    EXPECT_TRUE(contains(outcome.err, error)) << outcome.err;
  }
}

TEST(Repl, GivesPascalTheLinesAfterItsProgram) {
  const std::string program = "program p; { a\ncomment }\nbegin read(a, b); write(a * b) end.\n";
  EXPECT_EQ(run_twinparse({"repl", "-l", "pascal"}, program + "2\n3\n" + program + "4 5\n").out,
            "6\n20\n");
}

TEST(Repl, PrintsTheTreesOfADrill) {
  EXPECT_EQ(run_twinparse({"repl", "-l", "ty"}, "int ->\nbool\n").out, "(-> int bool)\n");
}

TEST(Repl, EditsCompletesAndRemembers) {
  Terminal terminal("repl -l calc");
  ASSERT_TRUE(terminal.answers("", "calc> "));
  ASSERT_TRUE(terminal.answers("le\t", "t "));
  ASSERT_TRUE(terminal.answers("\t", "<name>"));
  ASSERT_TRUE(terminal.answers("x\t", "= "));
  ASSERT_TRUE(terminal.answers("6\r", "... "));
  ASSERT_TRUE(terminal.answers("\t", "  in"));
  ASSERT_TRUE(terminal.answers("in\tx\u00D77\r", "\n42\r\ncalc> "));
  ASSERT_TRUE(terminal.answers("2^8\r", "\n256\r\ncalc> "));
  ASSERT_TRUE(terminal.answers("\033[A+1\r", "\n257\r\ncalc> "));
}

TEST(Repl, ControlCDropsAnInputAndStopsARun) {
  Terminal terminal("repl -l pascal");
  ASSERT_TRUE(terminal.answers("", "pascal> "));
  ASSERT_TRUE(terminal.answers("program dropped;\r", "... "));
  ASSERT_TRUE(terminal.answers("\x03", "pascal> "));
  ASSERT_TRUE(terminal.answers("program p; begin write(6 * 7); while true do end.\r", "42"));
  ASSERT_TRUE(terminal.answers("\x03", "error: interrupted"));
  ASSERT_TRUE(terminal.answers("", "pascal> "));
}

TEST(Run, PromptsOnATerminal) {
  Terminal terminal("run " + shell_quoted(project_file("docs/examples/gcd.pas")));
  ASSERT_TRUE(terminal.answers("", "a: "));
  ASSERT_TRUE(terminal.answers("8\r", "b: "));
  ASSERT_TRUE(terminal.answers("12\r", "gcd = 4"));
}

}  // namespace
}  // namespace twinparse::testing
