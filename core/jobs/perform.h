#pragma once

#include "jobs/job.h"

namespace switchplane {

using ReplyListener = std::function<void(const Reply&)>;

/// Does a job in this process. `onTheWay` gets each Progress and Interim.
Reply perform(const Job& job, const ReplyListener& onTheWay);

} // namespace switchplane
