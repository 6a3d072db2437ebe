# HiGHS's simplex method alone. Its front end would bring presolve and three more solvers with it,
# and make the page too large.
toplab_fetch(highs)
set(highs_folder "${PROJECT_BINARY_DIR}/highs")
block()
  set(HIGHS_VERSION_MAJOR 1)
  set(HIGHS_VERSION_MINOR 10)
  set(HIGHS_VERSION_PATCH 0)
  set(HIGHS_HAVE_BUILTIN_CLZ ON)
  # The header would else name this checkout, and keep others from sharing its compiled files.
  foreach(name CMAKE_SOURCE_DIR CMAKE_INSTALL_PREFIX)
    set(${name} "")
  endforeach()
  configure_file("${highs_SOURCE_DIR}/src/HConfig.h.in" "${highs_folder}/HConfig.h")
endblock()

# highs_batch(NAME SOURCES...) joins sources, as batches.cmake does ours.
function(highs_batch name)
  list(TRANSFORM ARGN REPLACE ".+" "#include \"\\0.cpp\"\n")
  list(JOIN ARGN "" text)
  file(CONFIGURE OUTPUT "${highs_folder}/${name}.cpp" CONTENT "${text}")
endfunction()

highs_batch(inner_loops simplex/HEkk simplex/HEkkDual simplex/HEkkDualRHS simplex/HEkkDualRow
            simplex/HEkkPrimal simplex/HSimplexNla util/HFactor util/HSet util/HVectorBase
            util/HighsSort util/HighsSparseMatrix lp_data/HighsSolutionDebug)
highs_batch(rest simplex/HEkkControl simplex/HEkkDebug simplex/HEkkDualMulti simplex/HEkkInterface
            simplex/HSimplex simplex/HSimplexDebug simplex/HSimplexNlaDebug simplex/HSimplexNlaFreeze
            simplex/HSimplexNlaProductForm simplex/HSimplexReport simplex/HighsSimplexAnalysis
            util/HFactorDebug util/HFactorExtend util/HFactorRefactor util/HFactorUtils
            util/HighsHash util/HighsMatrixUtils util/HighsUtils util/stringutil io/HighsIO
            lp_data/HighsCallback lp_data/HighsDebug lp_data/HighsLp lp_data/HighsLpUtils
            lp_data/HighsModelUtils lp_data/HighsOptions
            lp_data/HighsSolution lp_data/HighsStatus model/HighsHessian model/HighsModel
            parallel/HighsTaskExecutor)
toplab_third_party(toplab_simplex
                   INCLUDE ${highs_SOURCE_DIR}/src ${highs_SOURCE_DIR}/extern ${highs_folder}
                   SOURCES ${highs_folder}/inner_loops.cpp ${highs_folder}/rest.cpp)
if(EMSCRIPTEN)
  set_source_files_properties(${highs_folder}/inner_loops.cpp PROPERTIES COMPILE_OPTIONS -Os)
  set_source_files_properties(${highs_folder}/rest.cpp PROPERTIES COMPILE_OPTIONS -Oz)
endif()
target_compile_definitions(toplab_simplex PRIVATE NDEBUG)
