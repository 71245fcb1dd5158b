/** NetCDF 3, read and written. */
@NullMarked
package org.productgraph.io.internal.formats.netcdf;

import org.jspecify.annotations.NullMarked;
