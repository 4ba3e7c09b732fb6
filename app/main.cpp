#include "app/command_line.h"
#include "app/commands.h"
#include "core/base/message.h"
#include "core/base/parallel.h"

#include <csignal>
#include <iostream>

int main(int argc, char** argv) {
    // A limit on files' sizes is then met as a full disk is, and does not kill.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        const int status = throng::runCommandLine(argc, argv);
        if (!std::cout.flush()) {
            throw throng::Failure("Standard output cannot be written. Is its disk full?");
        }
        return status;
    } catch (const throng::InputError& error) {
        std::cerr << error.what() << '\n';
        return throng::statusBadInput;
    } catch (const throng::Cancelled&) {
        std::cerr << "Interrupted before there was anything to keep.\n";
    } catch (const std::exception& error) {
        std::cerr << throng::messageOf(error).text() << '\n';
    }
    return throng::statusFailed;
}
