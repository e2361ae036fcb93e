#pragma once

#include <QString>

#include <filesystem>

namespace switchplane {

// A file's name is bytes, and Qt drops those that are not UTF-8. In our strings each of them is a private character,
// so such a string must pass through `nativePath` to reach the disk, and never through QFile.

QString pathText(const std::filesystem::path& path);
std::filesystem::path nativePath(const QString& path);

/// For a person, with those bytes read as Latin-1.
QString shownPath(QString path);
/// The same without the folder.
QString shownName(const QString& path);

} // namespace switchplane
