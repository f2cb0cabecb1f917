/** Turns features and blocks into bytes and back. It knows no file. */
@org.jspecify.annotations.NullMarked
package org.insula.store.codec;
