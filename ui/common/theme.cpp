#include "ui/common/theme.h"

#include <QApplication>
#include <QFile>
#include <QStyle>

#include <array>

namespace throng {
namespace {

bool isDarkPalette(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.isDark ? mixed(theme.surface, theme.ink, 0.08) : theme.surface,
                     theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, mixed(theme.muted, theme.window, 0.35));
    }
    palette.setColor(QPalette::Base, mixed(theme.surface, theme.ink, theme.isDark ? 0.1 : 0));
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    QFile file(":/resources/style.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    for (const auto& [name, colour] : std::initializer_list<std::pair<const char*, QColor>>{
             {"@surface", theme.surface},
             {"@ink", theme.ink},
             {"@muted", theme.muted},
             {"@rule", theme.rule},
             {"@noticeGround", mixed(theme.surface, theme.warning, 0.2)},
             {"@accentGround", mixed(theme.surface, theme.accent, 0.16)},
             {"@accent", theme.accent},
             {"@onAccent", theme.onAccent}}) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{false,    0xffffff, 0xf3f4f6, 0x1b1f27, 0x656d7a, 0xdfe2e7, 0x3d4fc4,
                             0xffffff, 0xffffff, 0xe6e8ec, 0x4a515c, 0xc98200, 0xc62f3a};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{true,     0x22252b, 0x17191d, 0xe8eaee, 0x9aa2af, 0x383d46, 0x8f9dff,
                             0x12142b, 0x101216, 0x30343c, 0x9aa2af, 0xf0b232, 0xff7b83};
    return theme;
}

const Theme& Theme::current() {
    return isDarkPalette(QApplication::palette()) ? dark() : light();
}

QColor Theme::exit(std::size_t index) const {
    // Okabe and Ito's palette; further rounds are darker or lighter.
    constexpr std::array<QRgb, 7> hues{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                       0xe69f00, 0x56b4e9, 0x999933};
    const QColor hue = mixed(hues.at(index % hues.size()), Qt::white, isDark ? 0.22 : 0);
    return mixed(hue, ink, 0.3 * static_cast<double>(index / hues.size() % 3));
}

QColor Theme::heat(double value) const {
    // Even steps along Smith and van der Walt's "magma", without its black end.
    constexpr std::array<QRgb, 8> stops{0x1c1044, 0x4f127b, 0x812581, 0xb5367a,
                                        0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf};
    const double along = std::clamp(isDark ? value : 1 - value, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(along), stops.size() - 2);
    return mixed(stops.at(below), stops.at(below + 1), along - static_cast<double>(below));
}

void applyAppearance(Appearance appearance) {
    static const bool systemIsDark = isDarkPalette(QApplication::palette());
    const bool dark =
        appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark;
    const Theme& theme = dark ? Theme::dark() : Theme::light();
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto between = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()),
            between(from.blue(), to.blue())};
}

} // namespace throng
