/** What a writer is. It knows no format. */
@org.jspecify.annotations.NullMarked
package org.insula.export;
