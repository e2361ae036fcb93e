#pragma once

#include "canvas/figure.h"

namespace switchplane {

/// A kind of file that the File menu writes.
struct Export {
    QString id;
    QString title;
    QString ending;
    /// Gives the file's bytes to `done`, at once or when a solver has answered. May throw InputError.
    std::function<void(Workspace&, const std::function<void(const std::string&)>& done)> make;
};

std::vector<Export> allExports();

enum class FigureOf { Plane, Time, Graph };

/// On white.
Picture pictureOf(const Workspace& workspace, FigureOf subject, bool hasLegend);
/// The model, its portrait, its verdicts and its certificates, as a PDF.
std::string reportOf(const Workspace& workspace);

} // namespace switchplane
