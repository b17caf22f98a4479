#include "solver/parallel/mpi/mpi_transport.hpp"

#include <mpi.h>

#include <array>
#include <cstdlib>
#include <limits>
#include <map>

#include "solver/parallel/team.hpp"

namespace facet::parallel {
namespace {

void require_success(int code) {
  if (code == MPI_SUCCESS) return;
  std::array<char, MPI_MAX_ERROR_STRING> text{};
  int length = 0;
  MPI_Error_string(code, text.data(), &length);
  throw ProcessError("MPI has failed: " + std::string(text.data(), length));
}

class MpiTransport final : public Transport {
 public:
  MpiTransport() {
    int provided = 0;
    int rank = 0;
    int size = 0;
    require_success(MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided));
    // By default an error aborts, and the best solution would be lost.
    require_success(MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN));
    require_success(MPI_Comm_rank(MPI_COMM_WORLD, &rank));
    require_success(MPI_Comm_size(MPI_COMM_WORLD, &size));
    place_ = {static_cast<std::size_t>(rank), static_cast<std::size_t>(size)};
  }

  Place place() const override { return place_; }

  bool is_ready_for(std::size_t rank) override { return sends_[rank].is_done(); }

  /// A synchronous send ends only once it is received, so nothing piles up inside MPI.
  void send(std::size_t rank, std::string bytes) override {
    if (bytes.size() > std::numeric_limits<int>::max())
      throw ProcessError("the model takes over 2 GiB, which is too much to send");
    Transfer& transfer = sends_[rank];
    transfer.bytes = std::move(bytes);
    require_success(MPI_Issend(transfer.bytes.data(), static_cast<int>(transfer.bytes.size()),
                               MPI_BYTE, static_cast<int>(rank), 0, MPI_COMM_WORLD,
                               &transfer.request));
  }

  std::optional<std::string> receive(std::size_t rank) override {
    Transfer& transfer = receipts_[rank];
    if (transfer.request == MPI_REQUEST_NULL) {
      int has_come = 0;
      int size = 0;
      MPI_Status status;
      // A probe that finds nothing only then looks at the network.
      for (int tries = 0; tries < 2 && has_come == 0; ++tries)
        require_success(MPI_Iprobe(static_cast<int>(rank), 0, MPI_COMM_WORLD, &has_come, &status));
      if (has_come == 0) return std::nullopt;
      require_success(MPI_Get_count(&status, MPI_BYTE, &size));
      transfer.bytes.resize(size);
      require_success(MPI_Irecv(transfer.bytes.data(), size, MPI_BYTE, static_cast<int>(rank), 0,
                                MPI_COMM_WORLD, &transfer.request));
    }
    return transfer.is_done() ? std::optional(std::move(transfer.bytes)) : std::nullopt;
  }

  void close() override {
    // Finalising sleeps for some 50 ms, and all has been received by now.
    const char* const may_skip = std::getenv("OMPI_MCA_orte_allowed_exit_without_sync");
    if (may_skip == nullptr || *may_skip != '1') require_success(MPI_Finalize());
  }

 private:
  struct Transfer {
    /// A large one moves only while MPI is called, and by a fragment at a time.
    bool is_done() {
      constexpr std::size_t bytes_for_a_call = 1 << 14;
      int done = 0;
      for (std::size_t moved = 0; done == 0 && moved <= bytes.size(); moved += bytes_for_a_call)
        require_success(MPI_Test(&request, &done, MPI_STATUS_IGNORE));
      return done != 0;
    }

    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  Place place_{};
  std::map<std::size_t, Transfer> sends_;
  std::map<std::size_t, Transfer> receipts_;
};

}  // namespace

std::unique_ptr<Transport> join_mpi_world() { return std::make_unique<MpiTransport>(); }

}  // namespace facet::parallel
