/**
 * The folders in which the Python package hands over its data: a description in JSON beside NumPy
 * files. They are private to the package, which always comes with its own jars.
 */
package org.productgraph.io.internal.formats.python;
