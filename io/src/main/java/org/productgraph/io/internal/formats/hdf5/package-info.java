/** HDF5 files, NetCDF 4 and AnnData among them. */
@NullMarked
package org.productgraph.io.internal.formats.hdf5;

import org.jspecify.annotations.NullMarked;
