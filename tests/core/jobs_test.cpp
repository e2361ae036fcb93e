#include "base/parallel.h"
#include "formats/files.h"
#include "jobs/worker_pool.h"
#include "platform/channel.h"
#include "support/models.h"

#include <gmock/gmock.h>
#include <sys/socket.h>
#include <unistd.h>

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

TEST(Workers, WhatWasProvedOutlivesAWorkerThatHangs) {
    std::array<int, 2> ends{};
    ASSERT_EQ(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()), 0);
    sendMessage(ends[0], encodeReply(Interim{encodeReply(DwellResult{.stableAbove = 3})}));
    std::string sent(1000, 0);
    sent.resize(static_cast<size_t>(read(ends[1], sent.data(), sent.size())));
    std::ranges::for_each(ends, close);

    const ScratchFolder folder;
    writeFileAtomically(folder / "worker.sent", sent);
    WorkerPool pool(1, faultyWorker(folder, "cat $0.sent >&" + std::to_string(workerDescriptor) + "; exec sleep 600"));
    EXPECT_EQ(resultIn<DwellResult>(pool.submit(coverageJob()).get()).stableAbove, 3);
}

TEST(Workers, AFailedStartIsNotBlamedOnMemory) {
    const auto reasonFrom = [](const std::string& program) {
        return render(resultIn<CheckResult>(WorkerPool(1, program).submit(coverageJob()).get()).explanation);
    };
    for (const char* fault : {"exit 127", "kill -9 $$"}) {
        const ScratchFolder folder;
        EXPECT_THAT(reasonFrom(faultyWorker(folder, fault)), testing::EndsWith("ended as soon as it was started."));
    }
    const ScratchFolder folder;
    EXPECT_THAT(reasonFrom(folder / "missing"), testing::HasSubstr("could not be started: No such file"));
}

TEST(Workers, AGarbledAnswerCostsOneUnknown) {
    const ScratchFolder folder;
    WorkerPool pool(1, faultyWorker(folder, R"(printf '\2\0\0\0\0\0\0\0\377\377' >&3; exec sleep 600)"));
    EXPECT_THAT(render(resultIn<CheckResult>(pool.submit(coverageJob()).get()).explanation),
                testing::HasSubstr("could not be read"));
}

TEST(Workers, TheirLinearAlgebraKeepsToOneThread) {
    const ScratchFolder folder;
    WorkerPool(1, faultyWorker(folder, "echo $OPENBLAS_NUM_THREADS > $0.threads; exit")).submit(coverageJob()).get();
    EXPECT_EQ(readTextFile(folder / "worker.threads"), "1\n");
}

TEST(Threads, AnExceptionReachesTheCaller) {
    EXPECT_THROW(parallelFor(100, 4, [](size_t) { throw std::range_error("from every thread"); }), std::range_error);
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
