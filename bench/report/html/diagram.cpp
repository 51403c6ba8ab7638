#include "report/html/diagram.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/units.hpp"
#include "report/connector.hpp"
#include "report/html/escape.hpp"
#include "report/html/excerpt.hpp"
#include "report/screen/text.hpp"

namespace lcdbench {
namespace {

constexpr double kDiagramWidth = 900;
constexpr double kPlotLeft = 70;
constexpr double kPlotWidth = 820;
constexpr double kLanesTop = 62;  ///< Above are the two dimension lines.
constexpr double kLanePitch = 36;
constexpr double kLaneHeight = 22;
constexpr double kSlope = 2.5;  ///< Half the width of an edge.
constexpr double kLetterWidth = 7.2;

/// A stretch of a lane with one value.
struct Plateau {
  double left;
  double right;
  std::optional<Pins> pins;
};

double x_of(double place) { return kPlotLeft + place * kPlotWidth; }

class DiagramWriter {
 public:
  DiagramWriter(const Outcome& outcome, const Finding& finding)
      : finding_(finding), excerpt_(outcome, finding) {
    for (const Pin pin : control_pins(outcome)) {
      const bool seldom = pin == Pin::fs || (pin == Pin::rst && finding.rule != Rule::reset);
      if (!seldom || (finding.pins & mask_of(pin)) != 0) lanes_.push_back(mask_of(pin));
    }
    lanes_.push_back(data_pins(outcome));
    bottom_ = kLanesTop + kLanePitch * static_cast<double>(lanes_.size());
  }

  std::string write() {
    add(R"(<svg class="diagram" viewBox="0 0 {} {}" role="img" aria-label="{}">)", kDiagramWidth,
        bottom_ + 30, html_text("Timing diagram: " + finding_.message));
    if (finding_.limit) draw_window(*finding_.limit);
    double top = kLanesTop;
    for (const PinMask lane : lanes_) {
      draw_lane(lane, top);
      top += kLanePitch;
    }
    draw_axis();
    draw_span();
    return svg_ + "</svg>\n";
  }

 private:
  template <typename... Args>
  void add(fmt::format_string<Args...> format, Args&&... args) {
    svg_ += fmt::format(format, std::forward<Args>(args)...);
  }

  /// Centred on `x`, as far as the picture's sides allow.
  void label(const char* look, double x, double y, const std::string& text) {
    const double half = columns_of(text) * kLetterWidth / 2;
    add(R"(<text class="{}" x="{:.1f}" y="{:.1f}">{}</text>)", look,
        std::max(half, std::min(x, kDiagramWidth - half)), y, html_text(text));
  }

  void label_if_it_fits(const char* look, double left, double right, double y,
                        const std::string& text) {
    if (columns_of(text) * kLetterWidth + 4 < right - left)
      label(look, (left + right) / 2, y, text);
  }

  std::vector<Plateau> plateaus(PinMask lane) const {
    std::vector<Plateau> list;
    for (const Stretch& stretch : excerpt_.stretches()) {
      const std::optional<Pins> before = list.empty() ? std::nullopt : list.back().pins;
      if (before && stretch.pins && (before->changes(*stretch.pins) & lane) == 0) {
        list.back().right = x_of(stretch.right);
      } else {
        list.push_back({x_of(stretch.left), x_of(stretch.right), stretch.pins});
      }
    }
    return list;
  }

  void draw_lane(PinMask lane, double top) {
    add(R"(<text class="pin{}" x="{}" y="{}">{}</text>)", (finding_.pins & lane) != 0 ? " hot" : "",
        kPlotLeft - 10, top + 16, label_of(lane));
    const bool bus = (lane & kDataPins) != 0;
    std::string path;
    bool joined = false;
    for (const Plateau& plateau : plateaus(lane)) {
      if (!plateau.pins) {
        joined = false;
        continue;
      }
      const Pins& pins = *plateau.pins;
      const double slope = std::min(kSlope, (plateau.right - plateau.left) / 2);
      const bool floating = (pins.floating() & lane) == lane;
      if (!floating && (bus || (pins.unknown & lane) != 0)) {
        draw_value(plateau, pins, lane, top, slope);
        joined = false;
        continue;
      }
      const double y = top + (floating                   ? kLaneHeight / 2
                              : (pins.value & lane) != 0 ? 0
                                                         : kLaneHeight);
      const double inset = bus ? 0 : slope;
      path += fmt::format("{}{:.1f} {}H{:.1f}", joined ? 'L' : 'M', plateau.left + inset, y,
                          plateau.right - inset);
      joined = true;
    }
    add(R"(<path class="wave" d="{}"/>)", path);
  }

  /// A byte or nibble in a long hexagon, hatched if any of it is unknown.
  void draw_value(const Plateau& plateau, Pins pins, PinMask lane, double top, double slope) {
    const bool known = (pins.unknown & lane) == 0;
    add(R"(<path class="wave{0}" d="M{1:.1f} {2}L{3:.1f} {4}H{5:.1f}L{6:.1f} {2}L{5:.1f} {7}H{3:.1f}Z"/>)",
        known ? "" : " unknown", plateau.left, top + kLaneHeight / 2, plateau.left + slope, top,
        plateau.right - slope, plateau.right, top + kLaneHeight);
    if (!known) return;
    label_if_it_fits("value", plateau.left, plateau.right, top + 16,
                     lane == kDataPins ? fmt::format("0x{:02X}", pins.value & lane)
                                       : fmt::format("0x{:X}", (pins.value & lane) >> 4));
  }

  /// The length of each stretch, with a break mark on those that are not to scale.
  void draw_axis() {
    add(R"(<path class="axis" d="M{} {}h{}"/>)", kPlotLeft, bottom_, kPlotWidth);
    const std::vector<Stretch>& stretches = excerpt_.stretches();
    for (const Stretch& stretch : stretches) {
      const double left = x_of(stretch.left);
      const double right = x_of(stretch.right);
      if (stretch.shortened) {
        add(R"(<path class="wave" d="M{:.1f} {}l5 -12m-1 12l5 -12"/>)", (left + right) / 2 - 4,
            bottom_ + 6);
      }
      if (stretch.omitted > 0) {
        add(R"(<rect class="omitted" x="{:.1f}" y="{}" width="{:.1f}" height="{}"/>)", left,
            kLanesTop, right - left, bottom_ - kLanesTop - kLanePitch + kLaneHeight);
        label_if_it_fits("scale", left, right, (kLanesTop + bottom_) / 2,
                         counted(stretch.omitted, "change"));
      }
      if (&stretch == &stretches.front()) continue;
      add(R"(<path class="axis" d="M{:.1f} {}v8"/>)", left, bottom_ - 4);
      if (&stretch == &stretches.back()) continue;
      label_if_it_fits("scale", left, right, bottom_ + 22,
                       to_string(stretch.span.to - stretch.span.from));
    }
  }

  /// A dimension line, with its extension lines down to the axis.
  void draw_dimension(const char* look, TimeSpan span, double y, const std::string& text) {
    const double left = x_of(excerpt_.place(span.from));
    const double right = x_of(excerpt_.place(span.to));
    add(R"(<path class="{0} guide" d="M{1:.1f} {3}V{4}M{2:.1f} {3}V{4}"/>)", look, left, right,
        y - 4, bottom_);
    // Arrows that have no room between the lines point in from outside.
    const double head = right - left > 18 ? 7 : -7;
    add(R"(<path class="{0}" d="M{1:.1f} {3}H{2:.1f}M{1:.1f} {3}l{4} -3v6zM{2:.1f} {3}l{5} -3v6z"/>)",
        look, left, right, y, head, -head);
    label(look, (left + right) / 2, y - 7, text);
  }

  void draw_window(Time limit) {
    const TimeSpan window = required_window(finding_);
    const double left = x_of(excerpt_.place(window.from));
    add(R"(<rect class="window" x="{:.1f}" y="20" width="{:.1f}" height="{}"/>)", left,
        x_of(excerpt_.place(window.to)) - left, bottom_ - 20);
    std::string text = fmt::format("{} {} {}", finding_.symbol.empty() ? "needs" : finding_.symbol,
                                   finding_.limit_is_maximum ? "≤" : "≥", to_string(limit));
    if (const Time board = window.to - window.from - limit; board > Time{}) {
      text += " + " + to_string(board) + " for the board";
    }
    draw_dimension("required", window, 20, text);
  }

  void draw_span() {
    const Time length = finding_.time - finding_.from;
    std::string text = finding_.limit || length > Time{} ? to_string(length) : "here";
    if (finding_.limit_is_maximum && finding_.measured) text = to_string(*finding_.measured);
    draw_dimension("actual", {finding_.from, finding_.time}, 48, text);
  }

  const Finding& finding_;
  Excerpt excerpt_;
  std::vector<PinMask> lanes_;
  double bottom_ = 0;
  std::string svg_;
};

}  // namespace

std::string timing_diagram(const Outcome& outcome, const Finding& finding) {
  return DiagramWriter(outcome, finding).write();
}

}  // namespace lcdbench
