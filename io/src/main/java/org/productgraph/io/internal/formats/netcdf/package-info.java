/** NetCDF 3, read and written. */
package org.productgraph.io.internal.formats.netcdf;
