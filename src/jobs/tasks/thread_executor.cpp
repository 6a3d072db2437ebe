#include "jobs/tasks/thread_executor.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <vector>

namespace toplab {

struct ThreadExecutor::Pool {
  enum class Kind { Progress, Result, Failure };

  struct Ticket {
    Submission submission;
    std::atomic<bool> isCancelled = false;
  };
  using TicketPtr = std::shared_ptr<Ticket>;

  struct Message {
    TicketPtr ticket;
    Kind kind;
    std::string bytes;
  };

  struct Channel : TaskChannel {
    Channel(Pool& owner, TicketPtr running) : pool(owner), ticket(std::move(running)) {}
    void post(std::string progress) override {
      pool.send({ticket, Kind::Progress, std::move(progress)});
    }
    bool isCancelled() const override { return ticket->isCancelled; }

    Pool& pool;
    TicketPtr ticket;
  };

  void send(Message message) {
    const std::lock_guard lock(mutex);
    messages.push_back(std::move(message));
    messageArrived.notify_one();
  }

  TicketPtr nextTicket() {
    std::unique_lock lock(mutex);
    workArrived.wait(lock, [&] { return isClosing || !waiting.empty(); });
    if (isClosing) return nullptr;
    TicketPtr ticket = std::move(waiting.front());
    waiting.pop_front();
    return ticket;
  }

  void work() {
    while (const TicketPtr ticket = nextTicket()) {
      if (ticket->isCancelled) continue;
      Channel channel(*this, ticket);
      Submission& submission = ticket->submission;
      try {
        while (!submission.bulk.isEmpty()) submission.task += submission.bulk.nextSlice();
        send({ticket, Kind::Result, submission.entry(submission.task, channel)});
      } catch (const std::exception& error) {
        send({ticket, Kind::Failure, error.what()});
      }
    }
  }

  std::vector<std::thread> threads;
  std::vector<TicketPtr> unfinished;  // Touched by the submitter's thread alone.
  std::mutex mutex;                   // Guards everything below.
  std::condition_variable workArrived;
  std::condition_variable messageArrived;
  std::deque<TicketPtr> waiting;
  std::deque<Message> messages;
  bool isClosing = false;
};

ThreadExecutor::ThreadExecutor(int threads) : pool_(std::make_unique<Pool>()) {
  if (threads <= 0) threads = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
  for (; threads > 0; --threads) pool_->threads.emplace_back(&Pool::work, pool_.get());
}

ThreadExecutor::~ThreadExecutor() {
  for (const auto& ticket : pool_->unfinished) ticket->isCancelled = true;
  {
    const std::lock_guard lock(pool_->mutex);
    pool_->isClosing = true;
  }
  pool_->workArrived.notify_all();
  for (std::thread& thread : pool_->threads) thread.join();
}

int ThreadExecutor::width() const { return static_cast<int>(pool_->threads.size()); }

void ThreadExecutor::submit(Submission submission) {
  auto ticket = std::make_shared<Pool::Ticket>();
  ticket->submission = std::move(submission);
  pool_->unfinished.push_back(ticket);
  const std::lock_guard lock(pool_->mutex);
  pool_->waiting.push_back(std::move(ticket));
  pool_->workArrived.notify_one();
}

void ThreadExecutor::cancel(const void* owner) {
  std::erase_if(pool_->unfinished, [&](const Pool::TicketPtr& ticket) {
    if (ticket->submission.owner == owner) ticket->isCancelled = true;
    return ticket->isCancelled.load();
  });
}

bool ThreadExecutor::deliverNext() {
  if (pool_->unfinished.empty()) return false;
  std::unique_lock lock(pool_->mutex);
  pool_->messageArrived.wait(lock, [&] { return !pool_->messages.empty(); });
  const Pool::Message message = std::move(pool_->messages.front());
  pool_->messages.pop_front();
  lock.unlock();

  if (message.ticket->isCancelled) return true;
  const Submission& submission = message.ticket->submission;
  if (message.kind != Pool::Kind::Progress) std::erase(pool_->unfinished, message.ticket);
  if (message.kind == Pool::Kind::Progress) submission.onProgress(message.bytes);
  if (message.kind == Pool::Kind::Result) submission.onResult(message.bytes);
  if (message.kind == Pool::Kind::Failure) submission.onFailure(message.bytes);
  return true;
}

}  // namespace toplab
