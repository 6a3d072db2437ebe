# shellcheck shell=bash
# Refuses tools that are too old, before anything is downloaded.
: "${llvm:?}"

# require_version NAME FOUND: FOUND is any text whose first number is the version.
require_version() {
  local oldest
  oldest=$(version_of "$1")
  [[ $2 =~ [0-9]+(\.[0-9]+)* ]] || return 0
  printf '%s\n' "$oldest" "${BASH_REMATCH[0]}" | sort -C -t . -k 1,1n -k 2,2n ||
    fail "TOP Lab needs $1 $oldest or later, and this system has ${BASH_REMATCH[0]}." \
      "Install a newer one, or use the Dockerfile: see docs/building.md."
}

# Prints the kind and the version of the compiler that cmake/toolchain-native.cmake will pick.
native_compiler() {
  local compiler=${CXX:-$(command -v "clang++-$llvm" || echo c++)}
  $compiler -E -P -x c++ - 2>/dev/null <<'SOURCE' | grep .
#if defined(__apple_build_version__)
apple-clang __clang_major__
#elif defined(__clang__)
clang __clang_major__
#else
gcc __GNUC__
#endif
SOURCE
}

# Tools that are missing pass here: each route installs them, or lists them.
check_tool_versions() {
  local kind version
  if is_debian; then require_version debian "$(cat /etc/debian_version)"; fi
  require_version cmake "$(cmake --version 2>/dev/null)"
  require_version node "$(node --version 2>/dev/null)"
  require_version python "$(python3 --version 2>/dev/null)"
  if read -r kind version < <(native_compiler); then require_version "$kind" "$version"; fi
}
