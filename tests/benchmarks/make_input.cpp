// make_input SHAPE DIALECT BYTES SEED writes one benchmark input to standard output.
//
//   expressions, keywords   as `pascal`, or the same statements as `lua`
//   calc                    as `lines`, or the same expressions `joined` into one call
//
// BYTES is the size in the first dialect. The second has the same content at its own size.

#include <algorithm>
#include <array>
#include <cstdio>
#include <random>
#include <string>
#include <string_view>

namespace {

/// One piece of text in the two dialects.
using Twin = std::array<std::string_view, 2>;

class Generator {
 public:
  Generator(std::size_t dialect, unsigned long seed) : dialect_(dialect), random_(seed) {}

  void program(bool is_keyword_heavy, std::size_t bytes) {
    // Lua allows a function 32,767 local variables, and each `for` takes four.
    constexpr int statements_in_a_part = 1000;
    put(Twin{"program benchmark;\nbegin\n", ""});
    while (size_ < bytes) {
      put(Twin{"begin\n", "function part()\n"});
      for (int i = 0; i < statements_in_a_part && size_ < bytes; ++i) {
        put("  ");
        is_keyword_heavy ? statement(3) : assignment(2 + below(10));
        put(Twin{";\n", "\n"});
      }
      put(Twin{"end;\n", "end\n"});
    }
    put(Twin{"end.\n", ""});
  }

  void calc_lines(std::size_t bytes) {
    put(Twin{"", "max("});
    while (size_ < bytes) {
      formula(2 + below(10));
      put(Twin{"\n", ",\n"});
    }
    put(Twin{"", "0)\n"});
  }

 private:
  void statement(std::size_t depth) {
    switch (depth == 0 ? below(2) : below(7)) {
      case 0: return assignment(1);
      case 1: put(Twin{"writeln(", "print("}).variable().put(")"); return;
      case 2: return put("if ").condition().put(" then ").body(depth, false);
      case 3: return put("if ").condition().put(" then ").body(depth, true);
      case 4: return put("while ").condition().put(" do ").body(depth, false);
      default:
        put("for ").variable().put(Twin{" := ", " = "}).operand().put(Twin{" to ", ", "}).operand();
        return put(" do ").body(depth, false);
    }
  }

  void body(std::size_t depth, bool has_else) {
    put(Twin{"begin ", ""});
    statement(depth - 1);
    if (has_else) {
      put(Twin{" end else begin ", " else "});
      statement(depth - 1);
    }
    put(" end");
  }

  Generator& condition() {
    static constexpr std::array<Twin, 4> comparisons{
        {{" < ", " < "}, {" >= ", " >= "}, {" = ", " == "}, {" <> ", " ~= "}}};
    if (below(2) == 0) return variable().put(pick(comparisons)).operand();
    put("not (")
        .variable()
        .put(pick(comparisons))
        .operand()
        .put(below(2) == 0 ? ") and (" : ") or (");
    return variable().put(pick(comparisons)).operand().put(")");
  }

  void assignment(std::size_t operands) {
    variable().put(Twin{" := ", " = "});
    expression(operands);
  }

  void expression(std::size_t operands) {
    static constexpr std::array<Twin, 7> operators{{{" + ", " + "},
                                                    {" + ", " + "},
                                                    {" - ", " - "},
                                                    {" * ", " * "},
                                                    {" * ", " * "},
                                                    {" div ", " // "},
                                                    {" mod ", " % "}}};
    if (operands == 1) {
      put(below(16) == 0 ? "-" : "").operand();
      return;
    }
    const bool has_parentheses = below(4) == 0;
    const std::size_t left = 1 + below(operands - 1);
    put(has_parentheses ? "(" : "").expression(left);
    put(pick(operators)).expression(operands - left);
    put(has_parentheses ? ")" : "");
  }

  void formula(std::size_t operands) {
    static constexpr std::array<std::string_view, 7> operators{" + ", " + ", " - ", "*",
                                                               "*",   "/",   "^"};
    static constexpr std::array<std::string_view, 4> openers{"(", "(", "sin(", "sqrt("};
    if (operands == 1) {
      below(4) == 0 ? number(100).put(".").number(100) : operand();
      return;
    }
    const bool has_parentheses = below(3) == 0;
    const std::size_t left = 1 + below(operands - 1);
    put(has_parentheses ? pick(openers) : "").formula(left);
    put(pick(operators)).formula(operands - left);
    put(has_parentheses ? ")" : "");
  }

  Generator& operand() { return below(3) == 0 ? number(1000) : variable(); }
  Generator& number(std::size_t bound) { return put(std::to_string(below(bound))); }

  Generator& variable() {
    static constexpr std::array<std::string_view, 12> names{
        "a", "b", "i", "n", "x", "y", "x1", "low", "step", "count", "total", "offset"};
    return put(pick(names));
  }

  /// The standard fixes what the engine gives, but not what a distribution makes of it.
  std::size_t below(std::size_t bound) { return random_() % bound; }

  template <class T, std::size_t N>
  const T& pick(const std::array<T, N>& choices) {
    return choices[below(N)];
  }

  Generator& put(std::string_view text) { return put(Twin{text, text}); }
  Generator& put(const Twin& twin) {
    size_ += twin[0].size();
    std::fwrite(twin[dialect_].data(), 1, twin[dialect_].size(), stdout);
    return *this;
  }

  std::size_t dialect_;
  std::mt19937_64 random_;
  std::size_t size_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  const std::string input = argc == 5 ? std::string(argv[1]) + " " + argv[2] : "";
  constexpr std::array<std::string_view, 6> inputs{"expressions pascal", "expressions lua",
                                                   "keywords pascal",    "keywords lua",
                                                   "calc lines",         "calc joined"};
  const std::size_t index = std::find(inputs.begin(), inputs.end(), input) - inputs.begin();
  if (index == inputs.size()) {
    std::fputs("usage: make_input SHAPE DIALECT BYTES SEED\n", stderr);
    return 2;
  }
  Generator generator(index % 2, std::stoul(argv[4]));
  if (input.starts_with("calc")) {
    generator.calc_lines(std::stoul(argv[3]));
  } else {
    generator.program(input.starts_with("keywords"), std::stoul(argv[3]));
  }
  return std::fflush(stdout) == 0 && std::ferror(stdout) == 0 ? 0 : 2;
}
