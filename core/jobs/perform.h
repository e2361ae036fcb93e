#pragma once

#include "jobs/job.h"

namespace switchplane {

/// Does a job in this process.
Reply perform(const Job& job, const ProgressListener& progress);

} // namespace switchplane
