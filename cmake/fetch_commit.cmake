# Puts the files of one commit into FOLDER, without the history, for the set-up and for CMake:
#   cmake -DADDRESS=... -DCOMMIT=... -DFOLDER=... -P fetch_commit.cmake
cmake_minimum_required(VERSION 3.25)
if(NOT ADDRESS OR NOT COMMIT OR NOT FOLDER)
  message(FATAL_ERROR "ADDRESS, COMMIT and FOLDER must all be given")
endif()
find_package(Git REQUIRED QUIET)
set(ENV{GIT_TERMINAL_PROMPT} 0)
# Inside a git hook, these would point every command below at the user's own repository.
foreach(variable GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE)
  unset(ENV{${variable}})
endforeach()

function(run_git seconds)
  execute_process(COMMAND "${GIT_EXECUTABLE}" -c core.autocrlf=false -c http.lowSpeedLimit=1000
                          -c http.lowSpeedTime=30 ${ARGN}
                  WORKING_DIRECTORY "${FOLDER}" TIMEOUT ${seconds} OUTPUT_QUIET
                  RESULT_VARIABLE result ERROR_VARIABLE reason)
  if(NOT result EQUAL 0)
    message(FATAL_ERROR "Could not fetch ${COMMIT} from ${ADDRESS}: ${reason} (${result})")
  endif()
endfunction()

file(REMOVE_RECURSE "${FOLDER}")
file(MAKE_DIRECTORY "${FOLDER}")
run_git(60 init)
# A firewall that drops packets would keep the fetch itself waiting for minutes.
run_git(15 ls-remote "${ADDRESS}" HEAD)
run_git(1800 fetch --depth 1 "${ADDRESS}" "${COMMIT}")
run_git(600 checkout --detach "${COMMIT}")
file(REMOVE_RECURSE "${FOLDER}/.git")
