# toplab::toplab, the one target that other projects link.
find_package(Threads REQUIRED)
target_link_libraries(toplab_jobs PUBLIC Threads::Threads)

add_library(toplab_library INTERFACE)
target_link_libraries(toplab_library INTERFACE toplab_jobs)
# Distances are inline functions, so the caller's code must round as ours does.
target_compile_options(toplab_library INTERFACE -ffp-contract=off)
set_target_properties(toplab_library PROPERTIES EXPORT_NAME toplab)
add_library(toplab::toplab ALIAS toplab_library)
