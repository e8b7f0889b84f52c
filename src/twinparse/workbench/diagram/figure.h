#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::workbench {

/// A piece of railroad. Its track enters at (0, 0) and leaves at (width, drop), in pixels.
struct Figure {
  int width = 0;
  int above = 0;  ///< Room taken above the entry.
  int drop = 0;   ///< How far the exit lies below the entry; not zero once a line has wrapped.
  int below = 0;  ///< Room taken below the exit.
  std::string svg;

  [[nodiscard]] int height() const { return above + drop + below; }
};

/// A round box.
Figure terminal_figure(std::string_view label);

/// A square box that leads to `link`, unless that is empty.
Figure nonterminal_figure(std::string_view label, std::string_view link);

/// The parts one after another, on as many lines as it takes to stay within `max_width`.
Figure sequence_figure(const std::vector<Figure>& parts, int max_width);

/// The branches one below another. An empty `Figure` is a way round the others.
Figure choice_figure(const std::vector<Figure>& branches);

/// `body` once or more, with `between` on the way back.
Figure loop_figure(const Figure& body, const Figure& between);

/// The whole of a rule: `figure` between its two end marks.
Figure with_end_marks(const Figure& figure);

}  // namespace twinparse::workbench
