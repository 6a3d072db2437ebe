#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// The smallest parts of a stored state. Each take function cuts what it reads off `bytes`, and
/// throws InputError when that is not there.
namespace toplab {

/// Before compression. It bounds the memory that a link can ask for.
inline constexpr size_t kMaxStateBytes = size_t{4} << 20;

[[noreturn]] void rejectDamagedLink();
[[noreturn]] void rejectNewerLink();
[[noreturn]] void rejectOversizedState();

/// Seven bits a byte, the lowest first.
void putVarint(std::string& bytes, std::uint64_t value);
std::uint64_t takeVarint(std::string_view& bytes);
/// The same for a value of either sign.
void putSigned(std::string& bytes, std::int64_t value);
std::int64_t takeSigned(std::string_view& bytes);
/// The lowest `count` bytes, the lowest first.
void putFixed(std::string& bytes, std::uint64_t value, size_t count);
std::uint64_t takeFixed(std::string_view& bytes, size_t count);
/// Bytes after their length.
void putBlock(std::string& bytes, std::string_view block);
std::string_view takeBlock(std::string_view& bytes);

/// Keeps every bit. Numbers with few decimals, as people write them, take few bytes.
std::string packNumbers(const std::vector<double>& values);
std::vector<double> unpackNumbers(std::string_view bytes);

}  // namespace toplab
