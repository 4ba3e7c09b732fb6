#pragma once

#include <QColor>
#include <QPalette>

namespace throng {

/// The colours of everything that Throng draws itself.
struct Theme {
    /// The one that suits the application's palette.
    static const Theme& current();
    static const Theme& light();
    static const Theme& dark();

    /// An exit has one colour everywhere, told apart by the colour-blind too.
    QColor exit(std::size_t index) const;
    /// The perceptually uniform colour of a value from 0 to 1, starting nearest to the floor's.
    QColor heat(double value) const;

    bool isDark;
    QColor surface, window, ink, muted, rule, accent, onAccent;
    QColor floor, solid, wall, warning, error;
};

enum class Appearance : std::uint8_t { System, Light, Dark };

void applyAppearance(Appearance appearance);

QColor withAlpha(QColor colour, double alpha);
QColor mixed(const QColor& from, const QColor& to, double share);

} // namespace throng
