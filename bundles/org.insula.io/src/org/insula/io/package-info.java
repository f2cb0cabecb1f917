/** What a reader is, and the files that it is given. It knows no format. */
@org.jspecify.annotations.NullMarked
package org.insula.io;
