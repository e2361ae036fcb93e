#pragma once

#include "decide/decide.h"
#include "model/model.h"

namespace switchplane {

struct RepairRequest {
    bool closeDomains = false;
    bool addSliding = false;
    /// The width of the hysteresis, as a constant term; empty for none.
    std::string hysteresis;
};

struct Repair {
    Model model;
    /// Whether the conditions that the repair is for are now proved.
    bool succeeded = false;
    std::vector<Message> changes;
    /// What is still wrong with ①, ② and ③.
    std::vector<Message> remaining;
};

/// Runs the solver, so it belongs in a worker process. Throws InputError unless the model switches by state.
Repair repair(const Model& model, const RepairRequest& request, const Effort& effort);

} // namespace switchplane
