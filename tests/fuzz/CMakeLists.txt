# The fuzzers link the sanitizer build's own libraries, so they cost little more than five links.
foreach(library toplab_io toplab_zlib)
  target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link -O1)
endforeach()

add_library(toplab_fuzz_checks STATIC EXCLUDE_FROM_ALL checks.cpp)
target_link_libraries(toplab_fuzz_checks PUBLIC toplab_io)
target_include_directories(toplab_fuzz_checks PUBLIC ..)

add_custom_target(toplab_fuzzers)
file(GLOB fuzz_sources CONFIGURE_DEPENDS *_fuzz.cpp)
foreach(source IN LISTS fuzz_sources)
  cmake_path(GET source STEM target)
  add_executable(${target} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${target} PRIVATE toplab_fuzz_checks -fsanitize=fuzzer)
  add_dependencies(toplab_fuzzers ${target})
endforeach()

target_link_libraries(formula_fuzz PRIVATE toplab_jobs)
target_compile_options(toplab_construct PRIVATE -fsanitize=fuzzer-no-link)
target_link_libraries(link_fuzz PRIVATE toplab_app)
target_compile_options(toplab_app PRIVATE -fsanitize=fuzzer-no-link)
target_link_libraries(hand_in_fuzz PRIVATE toplab_jobs)
