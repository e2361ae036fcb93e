// The process in which solvers run, so that a hard query can be ended without harm.
#include "jobs/faults.h"
#include "jobs/perform.h"
#include "platform/channel.h"
#include "platform/this_process.h"

#include <cstdlib>
#include <iostream>

int main(int argc, char** argv) {
    using namespace switchplane;
    if (argc != 2 || std::string_view(argv[1]) != "--serve") {
        std::cerr << "This program is started by switchplane and switchplane-cli.\n";
        return 2;
    }
    adaptToLimits();
    prepareForSolving();
    endOnHangUp(workerDescriptor);
    // An empty message says that the start has succeeded.
    sendMessage(workerDescriptor, {});
    const auto answer = [](const Reply& reply) { sendMessage(workerDescriptor, encodeReply(reply)); };
    while (const auto message = receiveMessage(workerDescriptor)) {
        try {
            answer(perform(decodeJob(*message), answer));
        } catch (const std::exception& exception) {
            answer(Unanswered{say("The model cannot be checked: %1.", asInputError(exception).message)});
        }
    }
    std::_Exit(0);
}
