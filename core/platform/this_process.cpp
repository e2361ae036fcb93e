#include "platform/this_process.h"

#include <dlfcn.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <string_view>
#include <vector>

namespace switchplane {

namespace {

// The sanitizer has a heap of its own, and reserves terabytes for it.
#ifdef __SANITIZE_ADDRESS__
constexpr bool ownsItsHeap = false;
#else
constexpr bool ownsItsHeap = true;
#endif

/// Z3 starts by filling two large tables. On huge pages that takes a few milliseconds instead of fifty.
void useHugePages() {
    constexpr int size = 24 << 20;
    constexpr uintptr_t page = 4096;
    mallopt(M_MMAP_THRESHOLD, size + (1 << 20));
    mallopt(M_TRIM_THRESHOLD, 4 * size);
    std::vector<char> heap;
    heap.reserve(size);
    madvise(heap.data() + (page - reinterpret_cast<uintptr_t>(heap.data()) % page), size - page, MADV_HUGEPAGE);
}

/// FLINT 3 can bring OpenBLAS, whose threads start as it is loaded, and under a cap on memory try for ever to get their
/// buffers. Only the environment stops them. So a program under a cap starts again with that setting, before any
/// library has been set up.
void restartUnderACap(int /*count*/, char** arguments, char** environment) {
    rlimit cap{RLIM_INFINITY, RLIM_INFINITY};
    if (getrlimit(RLIMIT_AS, &cap) != 0 || cap.rlim_cur == RLIM_INFINITY)
        return;
    // Even its one thread waits for ever for a buffer of 128 MB.
    constexpr size_t roomForBuffer = size_t{192} << 20;
    if (dlsym(RTLD_DEFAULT, "openblas_get_num_threads") != nullptr) {
        void* room = mmap(nullptr, roomForBuffer, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (room == MAP_FAILED) {
            constexpr std::string_view message = "error: the cap on memory leaves too little for OpenBLAS\n";
            [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
            _exit(2);
        }
        munmap(room, roomForBuffer);
    }
    // There is no heap yet.
    constexpr size_t mostSettings = 4096;
    std::array oneThread = std::to_array("OPENBLAS_NUM_THREADS=1");
    std::array<char*, mostSettings> settings{oneThread.data()};
    for (size_t i = 0; environment[i] != nullptr; ++i) {
        if (std::strcmp(environment[i], oneThread.data()) == 0 || i + 2 == mostSettings)
            return;
        settings.at(i + 1) = environment[i];
    }
    execve("/proc/self/exe", arguments, settings.data());
}

[[gnu::used, gnu::section(".preinit_array")]] const auto beforeLibraries = &restartUnderACap;

} // namespace

std::filesystem::path programFolder() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

size_t memoryCap() {
    rlimit cap{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &cap);
    return cap.rlim_cur;
}

void adaptToLimits() {
    std::signal(SIGXFSZ, SIG_IGN);
    // Each thread would reserve 64 MB for a heap of its own, and all of that counts against the cap.
    if (memoryCap() != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1);
}

void prepareForSolving() {
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // The window must stay responsive while all cores are solving.
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
    if (!ownsItsHeap)
        return;
    const rlim_t memory = std::min(memoryCap(), size_t{2} << 30);
    const rlimit cap{memory, memory};
    setrlimit(RLIMIT_AS, &cap);
    useHugePages();
}

} // namespace switchplane
