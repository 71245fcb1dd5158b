/** The storage of HDF5 data sets, where jHDF would load them whole or misread them. */
@NullMarked
package org.productgraph.io.internal.formats.hdf5;

import org.jspecify.annotations.NullMarked;
