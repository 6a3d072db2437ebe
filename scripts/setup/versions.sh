# shellcheck shell=bash
# Reads versions.txt.
: "${project_dir:?}"

row_of() { grep "^$1 " "$project_dir/versions.txt"; }
column_of() { row_of "$1" | awk -v column="$2" '{ print $column }'; }
version_of() { column_of "$1" 2; }
pin_of() { column_of "$1" 3; }
address_of() { column_of "$1" 4; }
library_names() { awk '!/^#/ && NF > 4 { print $1 }' "$project_dir/versions.txt"; }

# A folder is named after its pin, so that no other version passes for it. CMake forms the same
# name in cmake/versions.cmake.
folder_of() { row_of "$1" | awk '{ print $1 "-" $2 "-" substr($3, 1, 12) }'; }

# shellcheck disable=SC2034 # for the scripts that source this one
llvm=$(version_of llvm)
