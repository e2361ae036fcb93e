#include "jobs/faults.h"

#include "algebra/polynomial.h"

#include <flint/flint.h>

#include <cstdio>
#include <cstdlib>
#include <mutex>

namespace switchplane {

namespace {

const char* endingProgram = "";
bool endsWithJson = false;

/// Allocates nothing.
[[noreturn]] void endWithoutMemory() {
    // Several threads may come here at once. The first one speaks.
    static std::mutex speaking;
    speaking.lock();
    std::fprintf(stderr, "%s: there is not enough memory for this\n", endingProgram);
    if (endsWithJson)
        std::puts(R"({"error":{"message":"there is not enough memory for this"}})");
    std::fflush(stdout);
    std::_Exit(2);
}

void* granted(void* memory, size_t size) {
    if (memory == nullptr && size > 0)
        endWithoutMemory();
    return memory;
}

void* allocateOrEnd(size_t size) {
    return granted(std::malloc(size), size);
}

void* reallocateOrEnd(void* memory, size_t size) {
    return granted(std::realloc(memory, size), size);
}

} // namespace

InputError asInputError(const std::exception& exception) {
    if (const auto* error = dynamic_cast<const InputError*>(&exception))
        return *error;
    if (dynamic_cast<const TooLarge*>(&exception) != nullptr)
        return InputError(say("a term is too large to expand"));
    if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr)
        return InputError(say("there is not enough memory for this"));
    return InputError(say("Switchplane failed at this (%1)", exception.what()));
}

void endPolitelyWithoutMemory(const char* program, bool asJson) {
    endingProgram = program;
    endsWithJson = asJson;
    std::set_new_handler(endWithoutMemory);
    mp_set_memory_functions(
        allocateOrEnd, [](void* memory, size_t, size_t size) { return reallocateOrEnd(memory, size); }, nullptr);
    __flint_set_memory_functions(
        allocateOrEnd, [](size_t count, size_t size) { return granted(std::calloc(count, size), count * size); },
        reallocateOrEnd, std::free);
}

} // namespace switchplane
