#pragma once

#include "jobs/compare/tables.hpp"

namespace toplab {

/// For a terminal: a line for each method, the notes and the verdict, within 80 columns.
std::string briefReport(const TableSource& source);
/// The tables of every instance, and those across them.
std::string fullReport(const TableSource& source, TableFormat format);

}  // namespace toplab
