#pragma once

#include <cstdint>
#include <map>

#include "app/host/share_host.hpp"
#include "io/link/fields.hpp"
#include "model/instance_hash.hpp"

namespace toplab {

inline constexpr const char* kResultsNotStored =
    "Some results are too large for this browser's storage, so a reload would lose them. Use "
    "Export to keep them.";

/// Results that outlast a change of instance and a reload, by key. All tabs share them.
class ResultStore {
 public:
  static constexpr size_t kMostRecords = 500;
  /// Half of what browsers allow, which leaves the rest to autosave.
  static constexpr size_t kMostCharacters = 2'500'000;

  /// Minor records make room first.
  enum class Worth { Minor, Major };

  explicit ResultStore(ShareHost& host) : host_(host) {}

  /// False when there is no such record, or none that can be read.
  bool read(const std::string& key, const Fields::Describe& describe) const;
  /// Holds the record in memory until flush(). Throws InputError when it is too large.
  void write(const std::string& key, Worth worth, const Fields::Describe& describe);
  /// Moves what was written to the browser's storage. False when some of it has to stay in memory.
  bool flush();

  /// An embedded page sees nothing of what its reader has stored.
  bool readsStorage = true;

 private:
  struct Held {
    std::string record;
    Worth worth;
    std::uint64_t order;
    bool wasRefused = false;
  };

  bool store(const std::string& key, const std::string& line);
  void limitMemory();
  void limitStorage(size_t mostCharacters);

  ShareHost& host_;
  std::map<std::string, Held> held_;
  std::uint64_t writes_ = 0;
};

}  // namespace toplab
