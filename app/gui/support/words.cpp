#include "support/words.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace switchplane {

QString translated(const std::string& english) {
    return QCoreApplication::translate("Switchplane", english.c_str());
}

QString words(const Message& message) {
    return qt(render(message, [](const std::string& pattern) { return translated(pattern).toStdString(); }));
}

QString capitalised(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

QString describe(const InputError& error) {
    return error.line == 0 ? capitalised(words(error.message))
                           : words("Line %1, column %2: %3", error.line, error.column, error.message);
}

QString plainTip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

void useLanguage(const QString& code) {
    qDeleteAll(qApp->findChildren<QTranslator*>());
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    for (const auto& [name, folder] : {std::pair<QString, QString>("switchplane", ":/translations"),
                                       {"qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath)}}) {
        auto* translator = new QTranslator(qApp);
        if (translator->load(name + "_" + (locale.language() == QLocale::Chinese ? "zh_CN" : locale.name()), folder))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace switchplane
