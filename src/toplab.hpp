#pragma once

// The library's interface. What these headers declare keeps working in later versions; the other
// headers are installed only because these need them.

#include "bound/upper_bound.hpp"
#include "construct/method.hpp"
#include "diversity/matrix.hpp"
#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "search/exact.hpp"
#include "search/optimise.hpp"
