/** What reading and writing NetCDF share, and the times of the CF conventions. */
@NullMarked
package org.productgraph.io.internal.formats.netcdf;

import org.jspecify.annotations.NullMarked;
