#include "base/collections.h"
#include "base/text.h"
#include "document/run_actions.h"
#include "portrait/equilibria.h"
#include "support/widgets.h"
#include "tabs/table.h"
#include "tabs/tabs.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

std::string numberList(const Vector& values, size_t first, size_t count) {
    std::vector<std::string> parts;
    for (size_t i = first; i < first + count; ++i)
        parts.push_back(fmt::format("{:.4g}", values[i] + 0.0));
    return joined(parts, ", ");
}

std::string eigenvalueList(const std::vector<Eigenpair>& pairs) {
    std::vector<std::string> parts;
    for (const Eigenpair& pair : pairs) {
        const double real = std::abs(pair.value.real()) < 1e-12 * std::abs(pair.value) ? 0 : pair.value.real();
        if (pair.value.imag() >= 0)
            parts.push_back(pair.value.imag() == 0 ? fmt::format("{:.4g}", real)
                                                   : fmt::format("{:.4g} ± {:.4g}i", real, pair.value.imag()));
    }
    return joined(parts, ", ");
}

QStringList rowOf(const Equilibrium& point, const Snapshot& snapshot) {
    std::vector<std::string> rows;
    for (size_t row = 0; row < point.jacobian.rows; ++row)
        rows.push_back(numberList(point.jacobian.entries, row * point.jacobian.columns, point.jacobian.columns));
    const QString type = words(describe(point.type));
    const auto& against = point.motion.slidingAgainst;
    return {qt(snapshot.modeNames[point.motion.mode] + (against ? " | " + snapshot.modeNames[*against] : "")),
            qt("(" + numberList(point.state, 0, snapshot.system.variables.size()) + ")"),
            point.place == Equilibrium::Place::Real      ? type
            : point.place == Equilibrium::Place::Virtual ? words("%1, virtual", type)
                                                         : words("%1, sliding", type),
            qt(eigenvalueList(point.eigenpairs)), qt("[" + joined(rows, "; ") + "]")};
}

class EquilibriaTab : public QWidget {
public:
    explicit EquilibriaTab(Workspace& workspace) : workspace_(workspace) {
        find_ = button("find-orbit-button", words("Find the periodic orbit"),
                       [&workspace] { findPeriodicOrbit(workspace); });
        find_->setToolTip(words("Find the orbit that the selected run approaches"));
        orbit_->setObjectName("orbit");
        orbit_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        QWidget* top = row({find_, orbit_});
        top->layout()->setContentsMargins(6, 3, 6, 3);
        QVBoxLayout* layout = column(this, 0, 0);
        layout->addWidget(top);
        layout->addWidget(table_, 1);
        Refresher* refresher =
            refresherWhileShown(this, [this] { refresh(); })->following(workspace.document, workspace.focus);
        connect(&workspace.document, &Document::viewChanged, refresher, &Refresher::schedule);
    }

private:
    void refresh() {
        find_->setEnabled(workspace_.focus->run.has_value());
        orbit_->setText(workspace_.focus->orbit ? words(describe(*workspace_.focus->orbit)) : QString());
        background_.start(
            [this, shown = workspace_.document.shown(),
             plane = workspace_.plane()](const std::stop_token&) -> Background::Delivery {
                std::vector<QStringList> rows;
                if (const auto& portrait = shown->portrait)
                    rows = mapped(equilibriaOf(*portrait, plane, stretchesOf(*portrait, plane)),
                                  [&](const Equilibrium& point) { return rowOf(point, *shown); });
                return [this, rows] {
                    table_->fill(
                        {words("Mode"), words("State"), words("Type"), words("Eigenvalues"), words("Jacobian")},
                        rows.size(), [rows](size_t row, size_t column, int role) {
                            return role == Qt::DisplayRole ? rows[row][asInt(column)] : QVariant();
                        });
                };
            },
            1000);
    }

    Workspace& workspace_;
    QPushButton* find_;
    QLabel* orbit_ = paragraph();
    Table* table_ = new Table("equilibria-table", words("The equilibria in view"));
    Background background_;
};

} // namespace

QWidget* equilibriaTab(Workspace& workspace) {
    return new EquilibriaTab(workspace);
}

} // namespace switchplane
