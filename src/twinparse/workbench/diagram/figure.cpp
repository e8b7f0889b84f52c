#include "twinparse/workbench/diagram/figure.h"

#include "twinparse/support/markup.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace twinparse::workbench {
namespace {

constexpr int radius = 10;          // of every bend
constexpr int gap = 10;             // between neighbours, across and down
constexpr int box_reach = 13;       // half the height of a box
constexpr int box_padding = 11;     // left and right of a label
constexpr double cell_width = 8.5;  // of the 14px monospaced font that the style sheet sets

/// Draws track as a turtle walks: straight ahead, or round a quarter circle.
class Pen {
 public:
  Pen(int x, int y, int heading_x = 1) : x_(x), y_(y), heading_x_(heading_x) {
    path_ = fmt::format("M{} {}", x, y);
  }

  Pen& across_to(int x) {
    x_ = x;
    path_ += fmt::format("H{}", x);
    return *this;
  }

  /// Goes up or down to where the next bend ends at height `y`.
  Pen& towards(int y) {
    y_ = y - heading_y_ * radius;
    path_ += fmt::format("V{}", y_);
    return *this;
  }

  Pen& right() { return bend(-heading_y_, heading_x_, true); }
  Pen& left() { return bend(heading_y_, -heading_x_, false); }

  [[nodiscard]] std::string svg() const { return fmt::format(R"(<path d="{}"/>)", path_); }

 private:
  Pen& bend(int heading_x, int heading_y, bool clockwise) {
    x_ += (heading_x_ + heading_x) * radius;
    y_ += (heading_y_ + heading_y) * radius;
    heading_x_ = heading_x;
    heading_y_ = heading_y;
    path_ += fmt::format("A{0} {0} 0 0 {1:d} {2} {3}", radius, clockwise, x_, y_);
    return *this;
  }

  int x_;
  int y_;
  int heading_x_;
  int heading_y_ = 0;
  std::string path_;
};

std::string placed(const Figure& figure, int x, int y) {
  if (figure.svg.empty() || (x == 0 && y == 0)) {
    return figure.svg;
  }
  return fmt::format(R"svg(<g transform="translate({} {})">{}</g>)svg", x, y, figure.svg);
}

Figure box(std::string_view label, std::string_view style, int corner) {
  const int width = static_cast<int>(cell_width * display_width(label)) + 2 * box_padding;
  return {width, box_reach, 0, box_reach,
          fmt::format(R"(<g class="{}"><rect y="{}" width="{}" height="{}" rx="{}"/>)"
                      R"(<text x="{}" y="5">{}</text></g>)",
                      style, -box_reach, width, 2 * box_reach, corner, width / 2,
                      escape_markup(label))};
}

/// Puts `part` after `line`, joined by straight track.
void extend(Figure& line, const Figure& part) {
  if (line.width > 0) {
    line.svg += Pen(line.width, line.drop).across_to(line.width + gap).svg();
    line.width += gap;
  }
  line.svg += placed(part, line.width, line.drop);
  line.width += part.width;
  line.above = std::max(line.above, part.above - line.drop);
  line.below = std::max(line.below - part.drop, part.below);
  line.drop += part.drop;
}

/// The lines one below another, the track swinging back to the left between them.
Figure stacked(std::span<const Figure> lines) {
  Figure stack = lines.front();
  int exit_x = stack.width;
  for (const Figure& line : lines.subspan(1)) {
    const int back = stack.drop + std::max(stack.below + gap, 2 * radius);
    const int entry = back + std::max(line.above + gap, 2 * radius);
    Pen pen(exit_x, stack.drop);
    pen.right().towards(back).right().across_to(2 * radius).left().towards(entry).left();
    stack.svg += pen.svg() + placed(line, 2 * radius, entry);
    stack.width = std::max({stack.width, exit_x + 2 * radius, line.width + 2 * radius});
    stack.drop = entry + line.drop;
    stack.below = line.below;
    exit_x = line.width + 2 * radius;
  }
  stack.svg += Pen(exit_x, stack.drop).across_to(stack.width).svg();
  return stack;
}

/// `figure` with straight track added on the right up to `width`.
Figure widened(Figure figure, int width) {
  if (figure.width < width) {
    figure.svg += Pen(figure.width, figure.drop).across_to(width).svg();
    figure.width = width;
  }
  return figure;
}

/// How far down the track of `next` runs when it is hung under `figure`.
int next_track(const Figure& figure, const Figure& next) {
  return figure.drop + std::max(figure.below + gap + next.above, 2 * radius);
}

/// The main line of a choice or a loop: `figure` with room for a bend on both sides.
Figure main_line(const Figure& figure, int inner_width) {
  Figure line = figure;
  line.svg = Pen(0, 0).across_to(2 * radius).svg() + placed(figure, 2 * radius, 0);
  line.width += 2 * radius;
  return widened(line, inner_width + 4 * radius);
}

}  // namespace

Figure terminal_figure(std::string_view label) { return box(label, "terminal", box_reach); }

Figure nonterminal_figure(std::string_view label, std::string_view link) {
  Figure figure = box(label, "nonterminal", 2);
  if (!link.empty()) {
    figure.svg = fmt::format(R"(<a href="{}">{}</a>)", escape_markup(link), figure.svg);
  }
  return figure;
}

Figure sequence_figure(const std::vector<Figure>& parts, int max_width) {
  std::vector<Figure> lines(1);
  for (const Figure& part : parts) {
    if (lines.back().width > 0 && lines.back().width + gap + part.width > max_width) {
      lines.emplace_back();
    }
    extend(lines.back(), part);
  }
  return stacked(lines);
}

Figure choice_figure(const std::vector<Figure>& branches) {
  if (branches.size() < 2) {
    return branches.empty() ? Figure{} : branches.front();
  }
  const int inner_width = std::ranges::max(branches, {}, &Figure::width).width;
  Figure choice = main_line(branches.front(), inner_width);
  for (const Figure& branch : std::span(branches).subspan(1)) {
    const int entry = next_track(choice, branch);
    const int exit = entry + branch.drop;
    choice.svg += Pen(0, 0).right().towards(entry).left().svg();
    choice.svg += placed(branch, 2 * radius, entry);
    Pen pen(2 * radius + branch.width, exit);
    choice.svg += pen.across_to(2 * radius + inner_width).left().towards(choice.drop).right().svg();
    choice.below = exit + branch.below - choice.drop;
  }
  return choice;
}

Figure loop_figure(const Figure& body, const Figure& between) {
  const int inner_width = std::max(body.width, between.width);
  const int back = next_track(body, between);
  const int between_x = 2 * radius + (inner_width - between.width) / 2;
  Figure loop = main_line(body, inner_width);
  Pen outward(2 * radius + inner_width, body.drop);
  loop.svg += outward.right().towards(back).right().across_to(between_x + between.width).svg();
  loop.svg += placed(between, between_x, back);
  loop.svg += Pen(between_x, back, -1).across_to(2 * radius).right().towards(0).right().svg();
  loop.svg += fmt::format(R"(<path class="arrow" d="M{} {}l4 7h-8z"/>)", radius, back / 2 - 4);
  loop.below = back + between.below - body.drop;
  return loop;
}

Figure with_end_marks(const Figure& figure) {
  constexpr int reach = 8;
  const Figure start{gap, reach, 0, reach, R"(<path d="M0 -8v16m4 -16v16M4 0H10"/>)"};
  const Figure end{gap, reach, 0, reach, R"(<path d="M0 0H6m0 -8v16m4 -16v16"/>)"};
  Figure rule;
  for (const Figure* part : {&start, &figure, &end}) {
    extend(rule, *part);
  }
  return rule;
}

}  // namespace twinparse::workbench
