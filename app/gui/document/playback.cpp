#include "document/playback.h"

namespace switchplane {

Playback::Playback(Document& document, Runs& runs, Focus& focus) : runs_(runs), focus_(focus) {
    timer_.setInterval(20);
    connect(&timer_, &QTimer::timeout, this, &Playback::advance);
    connect(&document, &Document::replaced, this, [this] {
        timer_.stop();
        seek(std::nullopt);
    });
}

double Playback::length() const {
    if (const RunPointer selected = runs_.at(focus_->run))
        return std::abs(selected->run.time);
    double longest = 0;
    for (const RunPointer& shown : runs_.all())
        longest = shown ? std::max(longest, std::abs(shown->run.time)) : longest;
    return longest;
}

void Playback::play() {
    clock_.start();
    timer_.start();
    seek(elapsed_ < length() ? elapsed_.value_or(0) : 0);
}

void Playback::pause() {
    timer_.stop();
    emit changed();
}

void Playback::seek(std::optional<double> elapsed) {
    elapsed_ = elapsed;
    emit changed();
}

void Playback::advance() {
    const double seconds = static_cast<double>(clock_.restart()) / 1000;
    if (runs_.pending() > 0 && !runs_.at(focus_->run))
        return;
    // In real time where that is watchable.
    const double pace = length() / std::clamp(length(), 2.0, 12.0);
    const double next = elapsed_.value_or(0) + seconds * pace;
    if (next >= length())
        timer_.stop();
    seek(std::min(next, length()));
}

} // namespace switchplane
