#pragma once

#include <span>
#include <string>
#include <vector>

/// What the path of an answer says: "alns/p5.2.r_run3.sol" is a run of alns on p5.2.r.
namespace toplab {

/// How well a path names the instance: 0 when it does not. A file's own name counts for more than
/// its folders, and a longer name for more than a part of it.
size_t namingOfInstance(std::string_view path, std::string_view instance);

/// Its folders and the rest of its file name, without the instance and the numbers of runs.
std::vector<std::string> methodWordsOfPath(std::string_view path, std::string_view instance);

/// A method's name for each path's words, without the folders that all of them share.
std::vector<std::string> methodsOfPaths(std::span<const std::vector<std::string>> words);

}  // namespace toplab
