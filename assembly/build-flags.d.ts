/** Set by the build, which compiles the kernels once for each kind of domain. */
declare const BUILD_DIMENSION: i32;
declare const BUILD_AXISYMMETRIC: i32;
