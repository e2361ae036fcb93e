#include "support/bundled.h"

#include "support/words.h"

#include <QFile>

namespace switchplane {

std::string bundledText(const QString& path) {
    QFile file(":/" + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

const std::vector<std::string>& paperExamples() {
    static const std::vector<std::string> names{
        "sliding",         "sliding-added",     "hysteresis",        "jump",         "crossing",
        "common-lyapunov", "spirals-arbitrary", "spirals-quadrants", "spirals-slow", "three-modes-slow",
        "blow-up"};
    return names;
}

const std::vector<std::string>& appliedExamples() {
    static const std::vector<std::string> names{"thermostat",
                                                "buck",
                                                "dry-friction",
                                                "relay-3d",
                                                "bang-bang",
                                                "fuller",
                                                "two-tanks",
                                                "gene-network",
                                                "sliding-controller",
                                                "sampled-thermostat",
                                                "periodic-fast",
                                                "pendulum",
                                                "saturated-controller",
                                                "pwm"};
    return names;
}

const std::vector<std::string>& graphExamples() {
    static const std::vector<std::string> names{"timed-thermostat", "bouncing-ball", "neuron", "sampled-feedback"};
    return names;
}

std::string exampleText(const std::string& name) {
    return bundledText("examples/" + qt(name) + ".toml");
}

} // namespace switchplane
