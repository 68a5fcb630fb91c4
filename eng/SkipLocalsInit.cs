// A vector formula has kilobytes of locals; zeroing them would cost as much as its arithmetic.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
