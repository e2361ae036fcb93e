#include "fields/vocabulary.h"

#include "base/collections.h"
#include "language/notations.h"
#include "model/model_scope.h"
#include "support/words.h"

#include <QRegularExpression>

namespace switchplane {

QStringList vocabularyOf(const Workspace& workspace) {
    const Model& model = workspace.document.model();
    const System& system = workspace.document.system();
    std::vector<std::string> entries = system.stateNames();
    append(entries, mapped(system.parameters, &System::Parameter::name));
    append(entries, mapped(system.surfaces, &System::Surface::name));
    append(entries, mapped(model.definitions, &Model::Definition::name));
    append(entries, mapped(scopeOf(model, workspace.focus->mode).helpers, [](const auto& line) { return line.first; }));
    if (!system.flag.empty())
        append(entries, mapped(system.modes, &System::Mode::name));
    append(entries,
           mapped(wordsOfTerms(), [](const std::string& word) { return formOf(word).empty() ? word : formOf(word); }));
    append(entries, {"true", "false"});

    QStringList list;
    QSet<QString> seen;
    for (const std::string& entry : entries) {
        if (!seen.contains(wordOf(qt(entry))))
            list.append(qt(entry));
        seen.insert(wordOf(qt(entry)));
    }
    return list;
}

QString wordOf(const QString& entry) {
    static const QRegularExpression end("[( ]");
    return entry.left(entry.indexOf(end));
}

QString openCallIn(const QString& text, const Workspace& workspace) {
    const std::vector<Token> tokens = tokenize(text.toStdString());
    std::vector<std::string> open;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is("("))
            open.push_back(i > 0 && tokens[i - 1].kind == Token::Kind::Name ? tokens[i - 1].text : "");
        else if (tokens[i].is(")") && !open.empty())
            open.pop_back();
    }
    std::erase(open, "");
    if (open.empty())
        return {};
    for (const QString& entry : vocabularyOf(workspace))
        if (wordOf(entry) == qt(open.back()))
            return entry == wordOf(entry) ? QString() : entry;
    return qt(formOf(open.back()));
}

} // namespace switchplane
