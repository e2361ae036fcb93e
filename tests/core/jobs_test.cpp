#include "formats/files.h"
#include "jobs/worker_pool.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

Job coverageJob() {
    return {.model = writeModel(exampleModel("sliding")), .seconds = 0.5};
}

/// A worker that misbehaves the first time that it is started.
std::string faultyWorker(const ScratchFolder& folder, const std::string& fault) {
    writeFileAtomically(folder / "worker", "#!/bin/sh\n[ -e $0.pid ] && exec " BIN_DIR "/switchplane-worker \"$@\"\n"
                                           "echo $$ > $0.pid\n" +
                                               fault + "\n");
    shell("chmod +x " + folder / "worker");
    return folder / "worker";
}

TEST(Workers, OneThatHangsOrDiesCostsOneUnknown) {
    for (const char* fault : {"exec sleep 600", "exit 1"}) {
        const ScratchFolder folder;
        WorkerPool pool(1, faultyWorker(folder, fault));
        const auto first = resultIn<CheckResult>(pool.submit(coverageJob()).get());
        EXPECT_EQ(first.verdict, Verdict::Unknown);
        EXPECT_FALSE(first.explanation.empty());
        EXPECT_NE(shell("test -e /proc/$(cat " + folder / "worker.pid" + ")").status, 0);
        Job patient = coverageJob();
        patient.seconds = 30;
        EXPECT_EQ(resultIn<CheckResult>(pool.submit(patient).get()).verdict, Verdict::Proved);
    }
}

TEST(Workers, ACancelledOrderGetsNoReply) {
    WorkerPool pool(1);
    const std::stop_source source;
    source.request_stop();
    std::atomic<bool> replied = false;
    pool.submit({coverageJob(), [&](const Reply&) { replied = true; }, {}, source.get_token()});
    pool.submit(coverageJob()).get();
    EXPECT_FALSE(replied);
}

} // namespace

} // namespace switchplane
