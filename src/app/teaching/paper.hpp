#pragma once

/// Macros, so that they join the sentences around them.
#define TOPLAB_PAPER "the paper by Alkhazaleh et al."
#define TOPLAB_PAPER_IN_FULL                                                          \
  "H. A. Alkhazaleh, M. Ayob, Z. Othman and Z. Ahmad, \"Constructive Heuristics for " \
  "Team Orienteering Problems\", Journal of Applied Sciences"
