#pragma once

#include <QString>

#include <string>
#include <vector>

namespace switchplane {

// What is compiled into the program from resources/ and docs/.

/// Empty if there is no such file.
std::string bundledText(const QString& path);

/// In the order of the gallery.
const std::vector<std::string>& paperExamples();
const std::vector<std::string>& appliedExamples();
const std::vector<std::string>& graphExamples();
std::string exampleText(const std::string& name);

} // namespace switchplane
