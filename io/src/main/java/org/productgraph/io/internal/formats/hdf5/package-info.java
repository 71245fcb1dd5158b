/** HDF5 files, NetCDF 4 and AnnData among them. */
package org.productgraph.io.internal.formats.hdf5;
