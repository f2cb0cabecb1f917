/** The city file, the open city, and searches. It leaves the meaning of edits to others. */
@org.jspecify.annotations.NullMarked
package org.insula.store;
