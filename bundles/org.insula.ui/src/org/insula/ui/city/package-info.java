/** What every part shares of an open city: its document, scene, selection and viewpoint. */
@org.jspecify.annotations.NullMarked
package org.insula.ui.city;
