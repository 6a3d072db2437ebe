toplab_fetch(catch2)
add_subdirectory(${catch2_SOURCE_DIR} catch2 EXCLUDE_FROM_ALL SYSTEM)
set_target_properties(Catch2 PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(Catch2 PRIVATE -O0 -w)

file(GLOB_RECURSE test_sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
     *_test.cpp support/*.cpp)
add_executable(toplab_tests)
toplab_add_batches(toplab_tests "${CMAKE_CURRENT_SOURCE_DIR}" ${TOPLAB_QUICK} ${test_sources})
toplab_own_code(toplab_tests)
# The time goes into the code under test, so optimising the tests would only slow the build.
target_compile_options(toplab_tests PRIVATE -O0)

target_link_libraries(toplab_tests PRIVATE toplab_app toplab_cli Catch2::Catch2WithMain)
set_target_properties(toplab_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(TOPLAB_SANITIZE)
  add_subdirectory(fuzz)
endif()
