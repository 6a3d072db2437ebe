toplab_fetch(cli11 CLIUtils/CLI11 v2.4.1)
toplab_third_party(toplab_cli11 INCLUDE ${cli11_SOURCE_DIR}/include)
include(cmake/notices.cmake)

toplab_layer(cli USES jobs LIBRARIES toplab_cli11 OPTIMISE -O1)
target_compile_definitions(toplab_cli PRIVATE TOPLAB_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to compile, so the one file that includes it is kept out of the batches.
set_source_files_properties(src/cli/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(toplab src/main.cpp)
target_link_libraries(toplab PRIVATE toplab_cli)
