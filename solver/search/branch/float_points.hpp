#pragma once

namespace facet {

/// The value from `min` to `max` that search tries first: a short decimal, near the middle of a
/// modest range and of moderate size in a vast one.
double simplest_between(double min, double max);

/// A short decimal near the middle, at least `min` and below `max`. They must differ.
double split_between(double min, double max);

}  // namespace facet
