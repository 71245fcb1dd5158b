/** The CF conventions for dimensions, times and packed values, which NetCDF and HDF5 share. */
package org.productgraph.io.internal.formats.cf;
