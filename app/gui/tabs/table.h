#pragma once

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QTableView>

namespace switchplane {

/// A table whose cells are asked for as they come into view.
class Table : public QTableView {
public:
    using Cell = std::function<QVariant(size_t row, size_t column, int role)>;

    Table(const QString& id, const QString& name) {
        setObjectName(id);
        setAccessibleName(name);
        setModel(&content_);
        setFrameShape(QFrame::NoFrame);
        setSelectionBehavior(SelectRows);
        setSelectionMode(SingleSelection);
        setTabKeyNavigation(false);
        setShowGrid(false);
        setWordWrap(false);
        setAlternatingRowColors(true);
        verticalHeader()->hide();
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
        horizontalHeader()->setHighlightSections(false);
        horizontalHeader()->setResizeContentsPrecision(20);
        horizontalHeader()->setMinimumSectionSize(60);
        horizontalHeader()->setStretchLastSection(true);
    }

    void fill(const QStringList& titles, size_t rows, const Cell& cell) {
        content_.replace(titles, rows, cell);
        resizeColumnsToContents();
    }

private:
    class Content : public QAbstractTableModel {
    public:
        void replace(const QStringList& titles, size_t rows, const Cell& cell) {
            beginResetModel();
            titles_ = titles;
            rows_ = static_cast<int>(rows);
            cell_ = cell;
            endResetModel();
        }

        [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return rows_; }
        [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
            return static_cast<int>(titles_.size());
        }
        [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
            return cell_(static_cast<size_t>(index.row()), static_cast<size_t>(index.column()), role);
        }
        [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
            return role == Qt::DisplayRole && orientation == Qt::Horizontal ? titles_.value(column) : QVariant();
        }

    private:
        QStringList titles_;
        int rows_ = 0;
        Cell cell_;
    };

    Content content_;
};

} // namespace switchplane
