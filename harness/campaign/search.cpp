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
#include "syntax/errors.hpp"

namespace soundcheck {
namespace {

using Clock = std::chrono::steady_clock;

/// Consecutive positions that one thread tested. Only the last may have failed.
struct Batch {
  std::uint64_t begin = 0, end = 0;
  Statistics statistics{};
  std::optional<Finding> finding{};
  double seconds = 0;
};

class Search {
 public:
  Search(const Setup& setup, const Plan& plan, std::string_view title,
         std::function<News(const Finding&)> sift)
      : setup_(setup),
        plan_(plan),
        title_(title),
        sift_(std::move(sift)),
        end_(plan.positions()),
        deadline_(plan.seconds.value_or(std::numeric_limits<double>::infinity())) {}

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
      while (!interrupted() && now < deadline_) {
        const std::uint64_t begin = next_.fetch_add(length);
        if (begin >= end_) break;
        std::vector<Batch> batches;
        position = begin;
        const auto more = [&] { return position < begin + length && position < end_; };
        do {
          Batch& batch = batches.emplace_back(Batch{.begin = position});
          for (; more() && !batch.finding; ++position) {
            const std::uint64_t number = plan_.program_at(position);
            note.set_number(number);
            batch.finding = trials.run(plan_.seed, number);
          }
          batch.end = position;
          batch.statistics = trials.take_statistics();
          batch.seconds = elapsed();
        } while (sift_ && more());
        length = batches.back().seconds - now < 0.004 ? length * 2 : (length + 1) / 2;
        hand_in(std::move(batches));
        now = elapsed();
      }
    } catch (const std::exception& error) {
      const std::scoped_lock lock(mutex_);
      end_ = 0;
      // A user's definition may turn out not to be runnable. With a built-in language, the fault is ours.
      const bool theirs = setup_.language->from_files() && dynamic_cast<const InputError*>(&error) != nullptr;
      error_ = theirs ? std::current_exception()
                      : std::make_exception_ptr(std::runtime_error(fmt::format(
                            "{}{}{}: {}", before, plan_.program_at(position), after, error.what())));
    }
  }

  /// Whether the finding ends the search.
  bool is_enough(const Finding& finding) {
    if (!sift_) return true;
    // Sifting takes time. Once that is up, only a search that would otherwise seem to have held goes on with
    // it.
    if (result_.seconds_to_first && (elapsed() >= deadline_ || interrupted())) return false;
    progress_.clear();
    const News news = sift_(finding);
    if (news != News::none && !result_.seconds_to_first) result_.seconds_to_first = result_.seconds;
    if (news == News::some && plan_.quiet_seconds) {
      const double quiet = elapsed() + *plan_.quiet_seconds;
      deadline_ = std::min(quiet, plan_.seconds.value_or(quiet));
    }
    return news == News::enough;
  }

  /// Merges batches in order, up to the finding that is enough.
  void hand_in(std::vector<Batch> batches) {
    const std::scoped_lock lock(mutex_);
    for (Batch& batch : batches) {
      if (!sift_ && batch.finding && batch.end < end_) end_ = batch.end;
      waiting_.emplace(batch.begin, std::move(batch));
    }
    while (!result_.finding && !error_ && !waiting_.empty() && waiting_.begin()->first == merged_) {
      const Batch next = std::move(waiting_.extract(waiting_.begin()).mapped());
      merged_ = next.end;
      result_.statistics += next.statistics;
      result_.seconds = next.seconds;
      if (next.finding && is_enough(*next.finding)) {
        result_.finding = next.finding;
        end_ = merged_;
      }
    }
    const double by_count = static_cast<double>(merged_) / static_cast<double>(plan_.positions());
    progress_.update(std::max(by_count, plan_.seconds ? result_.seconds / *plan_.seconds : 0),
                     fmt::format("{}: {}", title_, counted(result_.statistics.programs, "program")));
  }

  const Setup& setup_;
  const Plan& plan_;
  std::string_view title_;
  std::function<News(const Finding&)> sift_;  ///< Empty if the first finding is enough.
  Clock::time_point start_ = Clock::now();
  std::atomic<std::uint64_t> next_ = 0;
  std::atomic<std::uint64_t> end_;
  std::atomic<double> deadline_;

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
  return Search(setup, plan, title, {}).run();
}

SearchResult search(const Setup& setup, const Plan& plan, std::string_view title,
                    const std::function<News(const Finding&)>& sift) {
  return Search(setup, plan, title, sift).run();
}

}  // namespace soundcheck
