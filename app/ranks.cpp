#include "app/ranks.h"

#include "core/base/message.h"
#include "core/base/parallel.h"

#ifdef THRONG_HAS_MPI
#include <mpi.h>
#endif

#include <climits>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <numeric>
#include <thread>

namespace throng {
namespace {

bool isUnderMpirun() {
    const char* ranks = std::getenv("OMPI_COMM_WORLD_SIZE");
    return ranks ? ranks != std::string_view("1") : std::getenv("PMIX_RANK") != nullptr;
}

} // namespace

#ifdef THRONG_HAS_MPI

namespace {

/// MPI's own wait would keep a core busy, and would never end if a rank were lost.
void await(MPI_Request& request, const std::stop_token& stop) {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    for (int isDone = 0;
         MPI_Test(&request, &isDone, MPI_STATUS_IGNORE) == MPI_SUCCESS && isDone == 0;) {
        throwIfStopped(stop);
        const std::chrono::nanoseconds waited = std::chrono::steady_clock::now() - start;
        waited < 1ms
            ? std::this_thread::yield()
            : std::this_thread::sleep_for(std::min<std::chrono::nanoseconds>(waited / 50, 5ms));
    }
}

std::vector<std::string> exchange(const std::string& own, int rank, int ranks,
                                  const std::stop_token& stop) {
    // After a stop, MPI may yet write to these.
    static std::vector<int> sizes;
    static std::string bytes;
    throwIfStopped(stop);
    sizes.assign(ranks, static_cast<int>(std::min<std::size_t>(own.size(), INT_MAX)));
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallgather(MPI_IN_PLACE, 1, MPI_INT, sizes.data(), 1, MPI_INT, MPI_COMM_WORLD, &request);
    await(request, stop);
    if (std::accumulate(sizes.begin(), sizes.end(), 0.0) >= INT_MAX) {
        throw Failure("The ranks would exchange over 2 GB at once. Use fewer particles.");
    }
    static std::vector<int> starts;
    starts.resize(ranks);
    std::exclusive_scan(sizes.begin(), sizes.end(), starts.begin(), 0);
    bytes.resize(starts.back() + sizes.back());
    bytes.replace(starts[rank], own.size(), own);
    MPI_Iallgatherv(MPI_IN_PLACE, 0, MPI_BYTE, bytes.data(), sizes.data(), starts.data(), MPI_BYTE,
                    MPI_COMM_WORLD, &request);
    await(request, stop);
    std::vector<std::string> all(ranks);
    for (int sender = 0; sender < ranks; ++sender) {
        all[sender] = bytes.substr(starts[sender], sizes[sender]);
    }
    return all;
}

} // namespace

Ranks::Ranks(std::stop_token stop) : stop_(std::move(stop)) {
    if (!isUnderMpirun()) {
        return;
    }
    int threading = 0;
    int rank = 0;
    int ranks = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &threading);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    cluster_.rank = rank;
    cluster_.ranks = ranks;
    cluster_.exchange = [ranks, rank, stop = stop_](const std::string& own) {
        return exchange(own, rank, ranks, stop);
    };
}

Ranks::~Ranks() {
    // A rank that fails must not wait for the others. Ending without this makes mpirun end them.
    if (cluster_.exchange && stop_.stop_requested() && cluster_.rank == 0) {
        std::cerr << "A rank was lost, or mpirun was stopped. What was finished is kept.\n";
    } else if (cluster_.exchange && !stop_.stop_requested() && std::uncaught_exceptions() == 0) {
        MPI_Finalize();
    }
}

#else

Ranks::Ranks(std::stop_token stop) : stop_(std::move(stop)) {
    if (isUnderMpirun()) {
        throw InputError("This Throng was built without MPI. Install libopenmpi-dev and build it "
                         "again, or run it without mpirun.");
    }
}

Ranks::~Ranks() = default;

#endif

} // namespace throng
