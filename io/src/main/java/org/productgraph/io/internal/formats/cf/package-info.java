/** The CF conventions for dimensions, times and packed values, which NetCDF and HDF5 share. */
@NullMarked
package org.productgraph.io.internal.formats.cf;

import org.jspecify.annotations.NullMarked;
