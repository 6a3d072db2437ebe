#pragma once

/// Functions whose last bit differs between maths libraries, rebuilt from arithmetic and square
/// roots alone. Use these wherever a result steers a search.
namespace toplab::portable {

double sin(double radians);
double cos(double radians);
/// For 0 <= value <= 1.
double asin(double value);
double exp(double value);
/// For value > 0.
double log(double value);

}  // namespace toplab::portable
