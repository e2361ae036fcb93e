// The process in which solvers run, so that a hard query can be ended without harm.
#include "jobs/channel.h"
#include "jobs/perform.h"

#include <malloc.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <iostream>
#include <thread>

namespace {

void limitResources() {
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // The window must stay responsive while all cores are solving.
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
#ifndef __SANITIZE_ADDRESS__
    constexpr rlim_t memory = rlim_t{2} << 30;
    const rlimit bound{memory, memory};
    setrlimit(RLIMIT_AS, &bound);
#endif
}

/// Z3 starts by filling two large tables. On huge pages that takes a few milliseconds instead of fifty.
void prepareHeap() {
#ifndef __SANITIZE_ADDRESS__
    constexpr int size = 24 << 20;
    constexpr uintptr_t page = 4096;
    mallopt(M_MMAP_THRESHOLD, size + (1 << 20));
    mallopt(M_TRIM_THRESHOLD, 4 * size);
    std::vector<char> heap;
    heap.reserve(size);
    madvise(heap.data() + (page - reinterpret_cast<uintptr_t>(heap.data()) % page), size - page, MADV_HUGEPAGE);
#endif
}

/// Ends the process as soon as the program that started it is gone, even in the middle of a query.
void watchForHangUp() {
    pollfd channel{switchplane::workerDescriptor, POLLRDHUP, 0};
    while (poll(&channel, 1, -1) <= 0) {
    }
    _exit(0);
}

} // namespace

int main(int argc, char** argv) {
    using namespace switchplane;
    if (argc != 2 || std::string_view(argv[1]) != "--serve") {
        std::cerr << "This program is started by switchplane and switchplane-cli.\n";
        return 2;
    }
    limitResources();
    prepareHeap();
    std::thread(watchForHangUp).detach();
    const auto answer = [](const Reply& reply) { sendMessage(workerDescriptor, encodeReply(reply)); };
    while (const auto message = receiveMessage(workerDescriptor))
        answer(perform(decodeJob(*message), answer));
    _exit(0);
}
