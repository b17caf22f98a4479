#pragma once

// Included ahead of every source file by FACET_NO_INLINE_VIEWS. It declares the integer views with
// inlining off, so that each of their operations is a call.

#include <type_traits>
#include <utility>
#include <vector>

#include "solver/iter/transforms.hpp"
#include "solver/view/concepts.hpp"

#ifdef __clang__
#pragma clang attribute push(__attribute__((noinline)), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC optimize("no-inline")
#endif

#include "solver/view/bool.hpp"
#include "solver/view/int_var.hpp"
#include "solver/view/minus.hpp"
#include "solver/view/offset.hpp"
#include "solver/view/scale.hpp"

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif
