/** The steps that commands share: setting up, reading the input, and publishing the result. */
@NullMarked
package org.productgraph.app.session;

import org.jspecify.annotations.NullMarked;
