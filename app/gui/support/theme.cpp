#include "support/theme.h"

#include "support/words.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPainter>
#include <QProxyStyle>
#include <QSvgRenderer>
#include <QToolTip>

namespace switchplane {

namespace {

/// Fusion without its icons on the buttons of dialogs, which match neither ours nor the dark theme.
class PlainStyle : public QProxyStyle {
public:
    PlainStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

const Theme& darkTheme() {
    static const Theme dark{
        true,      "#1b1e24",
        "#252930", "#414854",
        "#2b3038", "#e4e7ec",
        "#9ba4b2", "#6aa9ff",
        "#5fd08f", "#ff7f78",
        "#f0bd55", "#d59bff",
        "#8fd6cf", {"#56b4e9", "#f0a830", "#2cc79c", "#e393c0", "#8f9dff", "#ff7d3d", "#e8dc52", "#b7b0a4"}};
    return dark;
}

const Theme* themeInUse = nullptr;

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.isDark ? colours.panel.lighter(135) : colours.panel.lighter(102), colours.panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.ink);
        palette.setColor(QPalette::Disabled, role, faded(colours.faint, 0.7));
    }
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase, QPalette::HighlightedText})
        palette.setColor(role, colours.paper);
    palette.setColor(QPalette::AlternateBase, colours.panel);
    palette.setColor(QPalette::Mid, colours.line);
    palette.setColor(QPalette::PlaceholderText, faded(colours.faint, 0.8));
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

} // namespace

const Theme& lightTheme() {
    static const Theme light{
        false,     "#ffffff",
        "#f3f4f7", "#ccd1d9",
        "#e9ebef", "#1f2530",
        "#626b79", "#1f66d0",
        "#13793f", "#c5281c",
        "#946200", "#7b2fbe",
        "#1d6a68", {"#0072b2", "#dd8500", "#009e73", "#cc5f9c", "#45a6dd", "#d55e00", "#a39800", "#6f665a"}};
    return light;
}

const Theme& theme() {
    return themeInUse != nullptr ? *themeInUse : lightTheme();
}

void useTheme(const QString& name) {
    static const bool isDesktopDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    themeInUse = name == "dark" || (name.isEmpty() && isDesktopDark) ? &darkTheme() : &lightTheme();
    QApplication::setStyle(new PlainStyle);
    QApplication::setPalette(paletteOf(theme()));
    QToolTip::setPalette(paletteOf(theme()));
}

std::vector<QColor> modeColours(const Model& model, const System& system, const Theme& theme) {
    const size_t count = theme.modes.size();
    std::vector<QColor> colours(system.modes.size());
    std::vector<size_t> uses(count);
    for (size_t i = 0; i < colours.size(); ++i) {
        const std::string& name = system.modes[i].name;
        const bool isFirstPiece = i == 0 || system.modes[i - 1].source != system.modes[i].source;
        if (const QColor own(qt(model.modes[system.modes[i].source].colour)); own.isValid() && isFirstPiece) {
            colours[i] = own;
        } else if (const auto letter = static_cast<size_t>(name[0] - 'A'); name.size() == 1 && letter < count) {
            colours[i] = theme.modes[letter];
            ++uses[letter];
        }
    }
    for (QColor& colour : colours) {
        if (colour.isValid())
            continue;
        const auto rarest = std::ranges::min_element(uses);
        colour = theme.modes[static_cast<size_t>(rarest - uses.begin())];
        ++*rarest;
    }
    return colours;
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QIcon icon(const QString& name, const QColor& colour) {
    static QHash<QString, QIcon> made;
    const QString ink = (colour.isValid() ? colour : theme().ink).name();
    QIcon& result = made[name + ink];
    QFile file(":/icons/" + name + ".svg");
    if (result.isNull() && file.open(QIODevice::ReadOnly)) {
        QSvgRenderer renderer(file.readAll().replace("currentColor", ink.toLatin1()));
        for (const int size : {16, 20, 32, 40}) {
            for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
                QPixmap pixmap(size, size);
                pixmap.fill(Qt::transparent);
                QPainter painter(&pixmap);
                renderer.render(&painter);
                painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
                painter.fillRect(pixmap.rect(), faded(Qt::black, mode == QIcon::Normal ? 1 : 0.3));
                painter.end();
                result.addPixmap(pixmap, mode);
            }
        }
    }
    return result;
}

QIcon swatch(const QColor& colour) {
    QPixmap pixmap(32, 32);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(2, 2, 28, 28, 7, 7);
    return pixmap;
}

QFont formulaFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

} // namespace switchplane
