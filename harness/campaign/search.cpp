#include "harness/campaign/search.hpp"

#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <exception>
#include <limits>
#include <map>
#include <mutex>
#include <stdexcept>
#include <thread>
#include <vector>

#include "harness/campaign/crash_note.hpp"
#include "harness/interrupt.hpp"
#include "harness/terminal.hpp"

namespace soundcheck {
namespace {

using Clock = std::chrono::steady_clock;

/// Consecutive positions that one thread tested.
struct Batch {
  std::uint64_t end = 0;
  Statistics statistics;
  std::optional<Finding> finding;
  double seconds = 0;
};

class Search {
 public:
  Search(const Setup& setup, const Plan& plan, std::string_view title)
      : setup_(setup), plan_(plan), title_(title), end_(plan.positions()) {}

  SearchResult run() {
    {
      std::vector<std::jthread> threads;
      for (unsigned job = 1; job < plan_.jobs; ++job) threads.emplace_back([this] { work(); });
      work();
    }
    if (error_) std::rethrow_exception(error_);
    if (!result_.finding) result_.seconds = elapsed();
    result_.interrupted = interrupted() && !result_.finding && merged_ < plan_.positions();
    return result_;
  }

 private:
  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
  }

  void work() {
    std::uint64_t position = 0;
    const std::string before = fmt::format("on {} program ", setup_.language->name());
    const std::string after =
        fmt::format(" of seed {}{}{}", plan_.seed, setup_.rules.repaired() ? "" : ", with ",
                    fmt::join(setup_.rules.switch_names(), ", "));
    try {
      CrashNote note("\nerror: a crash " + before, after + "\n");
      double now = elapsed();
      Trials trials(setup_);
      // A batch grows until it takes a few milliseconds, which makes the lock and the clock cheap.
      std::uint64_t length = 1;
      while (!interrupted() && (!plan_.seconds || now < *plan_.seconds)) {
        const std::uint64_t begin = next_.fetch_add(length);
        if (begin >= end_) break;
        Batch batch;
        for (position = begin; position < begin + length && position < end_ && !batch.finding; ++position) {
          const std::uint64_t number = plan_.program_at(position);
          note.set_number(number);
          batch.finding = trials.run(plan_.seed, number);
        }
        batch.end = position;
        batch.statistics = trials.take_statistics();
        batch.seconds = elapsed();
        length = batch.seconds - now < 0.004 ? length * 2 : (length + 1) / 2;
        now = batch.seconds;
        hand_in(begin, std::move(batch));
      }
    } catch (const std::exception& error) {
      const std::scoped_lock lock(mutex_);
      end_ = 0;
      error_ = std::make_exception_ptr(std::runtime_error(
          fmt::format("{}{}{}: {}", before, plan_.program_at(position), after, error.what())));
    }
  }

  /// Merges batches in order, up to the first finding.
  void hand_in(std::uint64_t begin, Batch batch) {
    const std::scoped_lock lock(mutex_);
    if (batch.finding && batch.end < end_) end_ = batch.end;
    waiting_.emplace(begin, std::move(batch));
    while (!result_.finding && !waiting_.empty() && waiting_.begin()->first == merged_) {
      const Batch next = std::move(waiting_.extract(waiting_.begin()).mapped());
      merged_ = next.end;
      result_.statistics += next.statistics;
      result_.finding = next.finding;
      result_.seconds = next.seconds;
    }
    const double by_count = static_cast<double>(merged_) / static_cast<double>(plan_.positions());
    progress_.update(std::max(by_count, plan_.seconds ? result_.seconds / *plan_.seconds : 0),
                     fmt::format("{}: {}", title_, counted(result_.statistics.programs, "program")));
  }

  const Setup& setup_;
  const Plan& plan_;
  std::string_view title_;
  Clock::time_point start_ = Clock::now();
  std::atomic<std::uint64_t> next_ = 0;
  std::atomic<std::uint64_t> end_;

  std::mutex mutex_;  // Guards the rest.
  std::map<std::uint64_t, Batch> waiting_;
  std::uint64_t merged_ = 0;
  SearchResult result_;
  std::exception_ptr error_;
  ProgressLine progress_;
};

}  // namespace

std::uint64_t Plan::positions() const {
  if (!count) return std::numeric_limits<std::uint64_t>::max();
  const std::uint64_t skipped = first_of_shard() - from;
  return *count > skipped ? (*count - skipped - 1) / shard.count + 1 : 0;
}

SearchResult search(const Setup& setup, const Plan& plan, std::string_view title) {
  return Search(setup, plan, title).run();
}

}  // namespace soundcheck
